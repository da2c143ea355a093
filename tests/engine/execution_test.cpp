#include "tests/engine/parallel_for.h"
#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <QTest>

namespace turnstone::test {

class ExecutionTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<Request>("request");
        for (const MethodInfo& row : methods()) {
            QTest::newRow(row.name) << Request{degrees(-33), row.method};
        }
        QTest::newRow("quarter turn") << Request{degrees(90)};
    }

    void threadsAndOrderDoNotChangeTheBytes() {
        QFETCH_GLOBAL(Request, request);
        Random random;
        for (const PixelFormat format : {PixelFormat::Grey1, PixelFormat::Rgb8}) {
            const Image source = randomImage(random, {701, 333}, format);
            COMPARE_IMAGES(rotate(source.view(), request, {shuffledParallelFor}).image.view(),
                           rotate(source.view(), request).image.view());
        }
    }

    void progressRisesToOne() {
        QFETCH_GLOBAL(Request, request);
        const Image source({700, 600}, PixelFormat::Rgb8);
        std::vector<double> fractions;
        const Execution execution{
            shuffledParallelFor, {}, [&](double fraction) { fractions.push_back(fraction); }};
        (void)rotate(source.view(), request, execution);
        QVERIFY(fractions.size() > 2);
        QVERIFY(std::ranges::is_sorted(fractions));
        QCOMPARE(fractions.back(), 1.0);
    }

    void stopsAtTheNextTaskOnceAsked() {
        QFETCH_GLOBAL(Request, request);
        const Image source({700, 600}, PixelFormat::Rgb8);
        std::stop_source stop;
        int tasksDone = 0;
        const Execution execution{{}, stop.get_token(), [&](double) {
                                      ++tasksDone;
                                      stop.request_stop();
                                  }};
        QCOMPARE(errorFrom([&] { (void)rotate(source.view(), request, execution); }),
                 ErrorCode::Cancelled);
        QCOMPARE(tasksDone, 1);
    }
};

const bool executionTestAdded = addSuite<ExecutionTest>("execution");

} // namespace turnstone::test

#include "execution_test.moc"
