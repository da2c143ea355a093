#include "app/shared/threads.h"

#include <QThreadPool>
#include <QtConcurrentRun>

#include <atomic>

namespace turnstone::app {
namespace {

/// Not Qt's global pool: painting hands work to that one and waits, so the window would stand still
/// for as long as a job filled it.
struct Helpers {
    QThreadPool pool;
    std::atomic<int> threadCount = 1;

    Helpers() { resize(QThread::idealThreadCount()); }

    void resize(int count) {
        threadCount = count;
        pool.setMaxThreadCount(std::max(1, count - 1));
    }
};

Helpers& sharedHelpers() {
    static Helpers helpers;
    return helpers;
}

// Tasks are handed out one at a time, since they differ in length. Waiting for a helper that has
// not started runs it here, so loops can nest without waiting for a free thread.
void parallelFor(int count, const std::function<void(int)>& task) {
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int index = next++; index < count; index = next++) {
            task(index);
        }
    };
    QThreadPool& pool = sharedHelpers().pool;
    QList<QFuture<void>> helpers;
    while (helpers.size() + 1 < std::min(count, threadCount())) {
        helpers << QtConcurrent::run(&pool, work);
    }
    work();
    // While this thread only waits, another may take its place and help with a loop inside a task.
    for (QFuture<void>& helper : helpers) {
        pool.releaseThread();
        helper.waitForFinished();
        pool.reserveThread();
    }
}

} // namespace

Execution onAllThreads(std::stop_token stop) {
    return {parallelFor, std::move(stop)};
}

void setThreadCount(int count) {
    sharedHelpers().resize(count);
}

int threadCount() {
    return sharedHelpers().threadCount;
}

void forEachInParallel(int count, const std::function<void(int)>& task) {
    std::vector<std::exception_ptr> failures(count);
    parallelFor(count, [&](int index) {
        try {
            task(index);
        } catch (...) {
            failures[index] = std::current_exception();
        }
    });
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

} // namespace turnstone::app
