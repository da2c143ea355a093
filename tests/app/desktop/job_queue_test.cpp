#include "app/desktop/jobs/job_queue.h"
#include "app/io/messages.h"
#include "app/operations/threads.h"
#include "app/text/wording.h"
#include "tests/support/suite.h"

#include <QTest>

#include <latch>

namespace turnstone::test {

/// The scheduler on its own.
class JobQueueTest : public QObject {
    Q_OBJECT

    /// Notes its name when it is delivered.
    void submit(
        desktop::JobQueue& queue, const QString& name,
        std::function<void(const Execution&)> work = [](const Execution&) {}) {
        queue.submit(
            [this, name, work = std::move(work)](const Execution& execution) {
                work(execution);
                return [this, name] {
                    heard_ << (QThread::currentThread() == thread() ? name : "on the wrong thread");
                };
            },
            [this](const std::exception_ptr& failure) { heard_ << app::causeOf(failure); });
    }

    static void untilStopped(const Execution& execution) {
        for (;; std::this_thread::yield()) {
            io::throwIfStopped(execution.stop);
        }
    }

    QStringList heard_;

private slots:
    void init() { heard_.clear(); }

    void paintingNeverWaitsForAJob() {
        std::atomic<int> begun = 0;
        desktop::JobQueue queue;
        submit(queue, "endless", [&](const Execution& execution) {
            app::forEachInParallel(app::threadCount(), [&](int) {
                ++begun;
                untilStopped(execution);
            });
        });
        QTRY_COMPARE(begun.load(), app::threadCount());
        // Qt paints large areas through this pool.
        QCOMPARE(QThreadPool::globalInstance()->activeThreadCount(), 0);
    }

    void theRunningJobFinishesAndOnlyTheNewestFollows() {
        std::latch gate(1);
        desktop::JobQueue queue;
        submit(queue, "first", [&](const Execution&) { gate.wait(); });
        submit(queue, "second");
        submit(queue, "third");
        gate.count_down();
        QTRY_VERIFY(!queue.isBusy());
        QCOMPARE(heard_, QStringList({"first", "third"}));
    }

    void nothingIsHeardOfAnAbandonedJobEvenIfItFinished() {
        std::latch finished(1);
        desktop::JobQueue queue;
        submit(queue, "stale", [&](const Execution&) { finished.count_down(); });
        finished.wait();
        queue.abandon();
        submit(queue, "fresh");
        QTRY_VERIFY(!queue.isBusy());
        QCOMPARE(heard_, QStringList("fresh"));
    }

    void failureAndCancellationAreDelivered() {
        desktop::JobQueue queue;
        submit(queue, "", [](const Execution&) { throw std::bad_alloc(); });
        submit(queue, "", untilStopped);
        QTRY_COMPARE(heard_.size(), 1);
        queue.stop();
        QTRY_VERIFY(!queue.isBusy());
        QCOMPARE(heard_, QStringList({"there is not enough memory", "cancelled"}));
    }

    void stoppingAlsoCancelsTheJobThatWaits() {
        desktop::JobQueue queue;
        submit(queue, "", untilStopped);
        submit(queue, "waiting");
        queue.stop();
        QTRY_VERIFY(!queue.isBusy());
        QCOMPARE(heard_, QStringList({"cancelled", "cancelled"}));
    }

    void aJobRunsOffThisThreadAndItsLoopDoesEveryTask() {
        desktop::JobQueue queue;
        std::vector<int> visits(1000);
        QThread* worker = nullptr;
        submit(queue, "done", [&](const Execution& execution) {
            worker = QThread::currentThread();
            execution.parallelFor(1000, [&](int index) { ++visits[index]; });
        });
        QTRY_COMPARE(heard_.size(), 1);
        QVERIFY(worker != thread());
        QCOMPARE(visits, std::vector<int>(1000, 1));
    }

    void destroyingAQueueStopsItsJob() {
        {
            desktop::JobQueue queue;
            submit(queue, "", untilStopped);
        }
        QCoreApplication::processEvents();
        QCOMPARE(heard_, QStringList());
    }
};

const bool jobQueueTestAdded = addSuite<JobQueueTest>("job_queue");

} // namespace turnstone::test

#include "job_queue_test.moc"
