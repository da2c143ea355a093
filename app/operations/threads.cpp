#include "app/operations/threads.h"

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

/// Each thread starts on a run of neighbouring tasks, since neighbours read the same pixels and
/// these are slow to pass between cores. Then it helps with the others' runs.
class Shares {
public:
    Shares(int taskCount, int threads) : shares_(threads) {
        for (std::int64_t thread = 0; thread < threads; ++thread) {
            shares_[thread].next = static_cast<int>(taskCount * thread / threads);
            shares_[thread].end = static_cast<int>(taskCount * (thread + 1) / threads);
        }
    }

    void work(int thread, const std::function<void(int)>& task) {
        for (std::size_t i = 0; i < shares_.size(); ++i) {
            Share& share = shares_[(thread + i) % shares_.size()];
            for (int index = share.next++; index < share.end; index = share.next++) {
                task(index);
            }
        }
    }

private:
    /// Each has a cache line to itself.
    struct alignas(64) Share {
        std::atomic<int> next = 0;
        int end = 0;
    };

    std::vector<Share> shares_;
};

// Waiting for a helper that has not started runs it here, so loops can nest without waiting for a
// free thread.
void parallelFor(int count, const std::function<void(int)>& task) {
    const int threads = std::min(count, threadCount());
    Shares shares(count, threads);
    QThreadPool& pool = sharedHelpers().pool;
    QList<QFuture<void>> helpers;
    for (int thread = 1; thread < threads; ++thread) {
        helpers << QtConcurrent::run(&pool, [&, thread] { shares.work(thread, task); });
    }
    shares.work(0, task);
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
    std::atomic<int> next = 0;
    parallelFor(count, [&](int /*anyIndex*/) {
        const int index = next++;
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
