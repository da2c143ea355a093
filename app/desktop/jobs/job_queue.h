#pragma once

#include <turnstone/execution.h>

#include <QFutureWatcher>
#include <QThreadPool>

#include <atomic>

namespace turnstone::desktop {

/// What `work` throws, if anything. Cancellation is thrown on.
[[nodiscard]] std::exception_ptr failureOf(const std::function<void()>& work);

/// Runs jobs one at a time on a worker thread. At most one waits, and the newest wins. A job gets
/// values, never pointers into the window; what it gives back is then run on the queue's own
/// thread.
class JobQueue : public QObject {
    Q_OBJECT

public:
    using Delivery = std::function<void()>;
    using Job = std::function<Delivery(const Execution&)>;
    using OnFailure = std::function<void(const std::exception_ptr&)>;

    JobQueue();
    /// Stops the running job and waits for it.
    ~JobQueue() override;

    /// The running job finishes first. `onFailure` is told of cancellation too.
    void submit(Job job, OnFailure onFailure);
    /// Asks the running job and the waiting one to stop. Whichever way they end, that is delivered.
    void stop();
    /// Stops them too, but nothing more is heard of any job so far.
    void abandon();

    [[nodiscard]] bool isBusy() const { return isRunning_; }
    [[nodiscard]] double progress() const { return progress_; }

signals:
    void busyChanged();

private:
    struct Entry {
        Job job;
        OnFailure onFailure;
        std::stop_source stop{};
    };

    void startWaiting();
    void finish();

    std::optional<Entry> waiting_;
    bool isRunning_ = false;
    bool isAbandoned_ = false;
    std::stop_source stop_;
    std::atomic<double> progress_ = 0;
    Delivery delivery_; ///< The worker's, until it has finished.
    QThreadPool pool_;
    QFutureWatcher<void> watcher_;
};

} // namespace turnstone::desktop
