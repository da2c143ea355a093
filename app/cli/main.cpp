#include "app/cli/guards.h"
#include "app/cli/help.h"
#include "app/io/system/signals.h"
#include "app/operations/values.h"
#include "app/text/wording.h"

#include <QLocale>

namespace turnstone::cli {
namespace {

enum ExitStatus { Done = 0, Failed = 1, WrongUsage = 2 };

/// How long cancelled work may take to wind up.
constexpr std::chrono::seconds patience(2);

void runCommand(std::span<const std::string> words, const std::stop_token& stop) {
    if (words.empty()) {
        throw UsageError("a command is needed: " + app::namesIn(commands()));
    }
    if (words[0] == "--help" || words[0] == "-h" || words[0] == "help") {
        return Console().result(generalHelp());
    }
    if (words[0] == "--version") {
        return Console().result(QString("turnstone-cli " TURNSTONE_VERSION));
    }
    const auto command = std::ranges::find(commands(), words[0], &Command::name);
    if (command == commands().end()) {
        throw UsageError(QString("there is no command '%1'; there are %2")
                             .arg(io::shown(words[0]), app::namesIn(commands())));
    }
    const Arguments arguments(words.subspan(1), command->options, stop);
    Console console(arguments.has(Option::Quiet) ? Console::Voice::Quiet : Console::Voice::Full);
    if (arguments.wantsHelp()) {
        return console.result(helpFor(*command));
    }
    if (arguments.files().empty() ||
        (command->fileCount > 0 && std::ssize(arguments.files()) != command->fileCount)) {
        throw UsageError(QString("usage: turnstone-cli %1 %2").arg(command->name, command->usage));
    }
    // Checked even by commands that have no use for threads.
    std::ignore = arguments.execution();
    console.notices(arguments.files()[0], idleTurningOptions(arguments));
    command->run(arguments, console);
}

} // namespace
} // namespace turnstone::cli

int main(int argc, char** argv) {
    using namespace turnstone;
    QLocale::setDefault(QLocale::c());
    try {
        cli::runCommand(std::vector<std::string>(argv + 1, argv + argc),
                        io::stopOnSignals(cli::patience));
        return cli::Done;
    } catch (const cli::UsageError& error) {
        cli::Console().error(error.what() + QString("\nTry 'turnstone-cli --help'."));
        return cli::WrongUsage;
    } catch (...) {
        cli::Console().error(app::causeOf(std::current_exception()));
        return cli::Failed;
    }
}
