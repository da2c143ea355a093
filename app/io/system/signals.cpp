#include "app/io/system/signals.h"

#include "app/io/system/hidden_path.h"

#include <csignal>
#include <thread>

namespace turnstone::io {

std::stop_token stopOnSignals(std::chrono::milliseconds patience) {
    // A closed pipe or a size limit is then an error to report, not the end.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    sigset_t handled{};
    sigemptyset(&handled);
    sigaddset(&handled, SIGINT);
    sigaddset(&handled, SIGTERM);
    // Under nohup the work is meant to go on.
    if (struct sigaction now{};
        sigaction(SIGHUP, nullptr, &now) == 0 && now.sa_handler != SIG_IGN) {
        sigaddset(&handled, SIGHUP);
    }
    pthread_sigmask(SIG_BLOCK, &handled, nullptr);
    const std::stop_source source;
    std::thread([source, handled, patience] {
        int number = 0;
        sigwait(&handled, &number);
        source.request_stop();
        std::this_thread::sleep_for(patience);
        HiddenPath::removeAllAndExit(EXIT_FAILURE);
    }).detach();
    return source.get_token();
}

} // namespace turnstone::io
