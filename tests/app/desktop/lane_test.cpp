#include "app/desktop/render/lane.h"
#include "app/io/messages.h"
#include "app/shared/threads.h"
#include "app/shared/wording.h"
#include "tests/support/suite.h"

#include <QTest>

#include <latch>

namespace turnstone::test {

/// The scheduler on its own.
class LaneTest : public QObject {
    Q_OBJECT

    /// Notes its name when it is delivered.
    void submit(
        desktop::Lane& lane, const QString& name,
        std::function<void(const Execution&)> work = [](const Execution&) {}) {
        lane.submit(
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
        desktop::Lane lane;
        submit(lane, "endless", [&](const Execution& execution) {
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
        desktop::Lane lane;
        submit(lane, "first", [&](const Execution&) { gate.wait(); });
        submit(lane, "second");
        submit(lane, "third");
        gate.count_down();
        QTRY_VERIFY(!lane.isBusy());
        QCOMPARE(heard_, QStringList({"first", "third"}));
    }

    void nothingIsHeardOfAnAbandonedJobEvenIfItFinished() {
        std::latch finished(1);
        desktop::Lane lane;
        submit(lane, "stale", [&](const Execution&) { finished.count_down(); });
        finished.wait();
        lane.abandon();
        submit(lane, "fresh");
        QTRY_VERIFY(!lane.isBusy());
        QCOMPARE(heard_, QStringList("fresh"));
    }

    void failureAndCancellationAreDelivered() {
        desktop::Lane lane;
        submit(lane, "", [](const Execution&) { throw std::bad_alloc(); });
        submit(lane, "", untilStopped);
        QTRY_COMPARE(heard_.size(), 1);
        lane.stop();
        QTRY_VERIFY(!lane.isBusy());
        QCOMPARE(heard_, QStringList({"there is not enough memory", "cancelled"}));
    }

    void aJobRunsOffThisThreadAndItsLoopDoesEveryTask() {
        desktop::Lane lane;
        std::vector<int> visits(1000);
        QThread* worker = nullptr;
        submit(lane, "done", [&](const Execution& execution) {
            worker = QThread::currentThread();
            execution.parallelFor(1000, [&](int index) { ++visits[index]; });
        });
        QTRY_COMPARE(heard_.size(), 1);
        QVERIFY(worker != thread());
        QCOMPARE(visits, std::vector<int>(1000, 1));
    }

    void destroyingALaneStopsItsJob() {
        {
            desktop::Lane lane;
            submit(lane, "", untilStopped);
        }
        QCoreApplication::processEvents();
        QCOMPARE(heard_, QStringList());
    }
};

const bool laneTestAdded = addSuite<LaneTest>("lane");

} // namespace turnstone::test

#include "lane_test.moc"
