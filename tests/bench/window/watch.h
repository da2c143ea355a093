#pragma once

#include <QApplication>
#include <QElapsedTimer>

#include <functional>

namespace turnstone::bench {

/// Times every event that the GUI thread handles, painting included.
class WatchedApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;

    /// Handles events as the program does, sleeping between them.
    static void runFor(std::chrono::milliseconds time);
    static void runUntil(const std::function<bool()>& condition);

    /// Called when a window has been painted and handed to the screen.
    std::function<void()> afterPainting;
    double longestEventMilliseconds = 0;

private:
    int depth_ = 0;
};

[[nodiscard]] double millisecondsNow();

/// A line of /proc/self/status, such as "VmRSS".
[[nodiscard]] double megabytes(const char* field);

} // namespace turnstone::bench
