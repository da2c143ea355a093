#include "app/desktop/jobs/job_queue.h"

#include "app/io/messages.h"
#include "app/operations/threads.h"
#include "app/text/wording.h"

#include <QtConcurrentRun>

namespace turnstone::desktop {

std::exception_ptr failureOf(const std::function<void()>& work) {
    try {
        work();
        return nullptr;
    } catch (...) {
        if (app::isCancellation(std::current_exception())) {
            throw;
        }
        return std::current_exception();
    }
}

JobQueue::JobQueue() {
    pool_.setMaxThreadCount(1);
    connect(&watcher_, &QFutureWatcherBase::finished, this, &JobQueue::finish);
}

JobQueue::~JobQueue() {
    stop();
    pool_.waitForDone();
}

void JobQueue::submit(Job job, OnFailure onFailure) {
    waiting_ = {std::move(job), std::move(onFailure)};
    if (!isRunning_) {
        startWaiting();
        emit busyChanged();
    }
}

void JobQueue::stop() {
    stop_.request_stop();
    if (waiting_) {
        waiting_->stop.request_stop();
    }
}

void JobQueue::abandon() {
    waiting_.reset();
    isAbandoned_ = true;
    stop();
}

void JobQueue::startWaiting() {
    isRunning_ = true;
    isAbandoned_ = false;
    stop_ = waiting_.value().stop;
    progress_ = 0;
    Execution execution = app::onAllThreads(stop_.get_token());
    execution.progress = [this](double fraction) { progress_ = fraction; };
    watcher_.setFuture(QtConcurrent::run(
        &pool_, [this, execution, work = std::exchange(waiting_, std::nullopt).value()] {
            try {
                io::throwIfStopped(execution.stop);
                delivery_ = work.job(execution);
            } catch (...) {
                delivery_ = [onFailure = work.onFailure, failure = std::current_exception()] {
                    onFailure(failure);
                };
            }
        }));
}

// The next job starts first, so that it runs while this one's result is being shown.
void JobQueue::finish() {
    const Delivery delivery = std::exchange(delivery_, nullptr);
    const bool isWanted = !isAbandoned_;
    isRunning_ = false;
    if (waiting_) {
        startWaiting();
    }
    if (isWanted) {
        delivery();
    }
    if (!isRunning_) {
        emit busyChanged();
    }
}

} // namespace turnstone::desktop
