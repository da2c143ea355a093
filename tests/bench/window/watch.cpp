#include "tests/bench/window/watch.h"

#include <QFile>
#include <QThread>
#include <QTimer>

namespace turnstone::bench {

bool WatchedApplication::notify(QObject* receiver, QEvent* event) {
    if (QThread::currentThread() != thread()) {
        return QApplication::notify(receiver, event);
    }
    const bool paints = event->type() == QEvent::UpdateRequest;
    const double start = millisecondsNow();
    ++depth_;
    const bool handled = QApplication::notify(receiver, event);
    if (--depth_ == 0) {
        longestEventMilliseconds = std::max(longestEventMilliseconds, millisecondsNow() - start);
    }
    if (paints && afterPainting) {
        afterPainting();
    }
    return handled;
}

void WatchedApplication::runFor(std::chrono::milliseconds time) {
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

void WatchedApplication::runUntil(const std::function<bool()>& condition) {
    while (!condition()) {
        processEvents(QEventLoop::WaitForMoreEvents);
    }
}

double millisecondsNow() {
    return std::chrono::duration<double, std::milli>(
               std::chrono::system_clock::now().time_since_epoch())
        .count();
}

double megabytes(const char* field) {
    QFile status("/proc/self/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section(field, 1).simplified().section(' ', 1, 1).toDouble() *
           1024 / 1e6;
}

} // namespace turnstone::bench
