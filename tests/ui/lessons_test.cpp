#include "tests/support/images.h"
#include "tests/support/suite.h"
#include "ui/lessons/area_stage.h"
#include "ui/lessons/shear_stage.h"

#include <QTest>

namespace turnstone::test {

/// What the lessons show is what the engine does.
class LessonsTest : public QObject {
    Q_OBJECT

    static QImage greyOf(int width, int height) {
        QImage image(width, height, QImage::Format_RGB32);
        image.fill(Qt::gray);
        return image;
    }

private slots:
    void rowsAndThenColumnsSlideSmoothlyToTheTrueResult() {
        ui::ShearStage stage;
        stage.setPicture(greyOf(40, 30), degrees(-35));
        const Position pixel{2, 3};
        const Image source({40, 30}, PixelFormat::Grey8);
        const Rotation rotation(source.view(), {degrees(-35), Method::Shear3});
        const std::vector<Position> path =
            rotation.trace(rotation.destinationOf(pixel).value()).path;
        for (int act = 0; act < ui::ShearStage::acts; ++act) {
            const QPointF from(path[act].x, path[act].y);
            const QPointF to(path[act + 1].x, path[act + 1].y);
            QVERIFY(act == 1 ? from.x() == to.x() : from.y() == to.y());
            stage.setTime(act + 0.5);
            QCOMPARE(stage.placeOf(pixel), (from + to) / 2);
            stage.setTime(act + 1);
            QCOMPARE(stage.placeOf(pixel), to);
        }
    }

    void theWeightsAtEachStopAreTheEnginesOwn() {
        constexpr int side = ui::AreaStage::patchSide;
        const Image source({side, side}, PixelFormat::Grey8);
        for (const double angle : {10.0, 30.0, -47.0, 80.0}) {
            ui::AreaStage stage;
            stage.setPatch(greyOf(side, side), degrees(angle));
            const Rotation rotation(source.view(), {degrees(angle), Method::Area, Canvas::Same});
            for (int stop = 0; stop <= ui::AreaStage::acts; ++stop) {
                stage.setTime(stop);
                const auto [x, y] = ui::AreaStage::firstStop;
                const Trace trace = rotation.trace({x + stop, y});
                for (std::size_t index = 0; index < trace.shares.size(); ++index) {
                    QCOMPARE(stage.shares()[index].weight, trace.shares[index].weight);
                    QCOMPARE(stage.shares()[index].pixel, trace.shares[index].pixel);
                    QVERIFY(Rect::of(source.size()).contains(trace.shares[index].pixel));
                }
            }
        }
    }
};

const bool lessonsTestAdded = addSuite<LessonsTest>("lessons");

} // namespace turnstone::test

#include "lessons_test.moc"
