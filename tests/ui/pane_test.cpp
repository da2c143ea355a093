#include "tests/support/mouse.h"
#include "tests/support/suite.h"
#include "ui/canvas/pane.h"

namespace turnstone::test {
namespace {

QImage stripes(int side) {
    QImage image(side, side, QImage::Format_RGB32);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            image.setPixel(x, y, x % 2 == 0 ? qRgb(255, 0, 0) : qRgb(0, 0, 255));
        }
    }
    return image;
}

QStringList zeroAt(Position /*pixel*/) {
    return {"0"};
}

} // namespace

/// CTest runs this at several screen scales.
class PaneTest : public QObject {
    Q_OBJECT

    ui::SharedView view_;
    std::optional<ui::Pane> pane_;

private slots:
    void init() {
        pane_.emplace(view_).resize(302, 202);
        view_.show({{10, 10}, 1});
    }

    void pixelsAreEqualCrispSquaresOfDevicePixels() {
        pane_->setContent({{stripes(20), {0, 0, 20, 20}}});
        for (const int zoom : {1, 2, 3, 8}) {
            view_.show({{10.3, 9.8}, 1.0 * zoom});
            QImage painted = pane_->grab().toImage();
            painted.setDevicePixelRatio(1);
            const QPoint corner = pane_->viewport().toDevice(QPointF()).toPoint();
            QCOMPARE(painted.copy(QRect(corner, QSize(20, 20) * zoom))
                         .convertToFormat(QImage::Format_RGB32),
                     stripes(20).scaled(20 * zoom, 20 * zoom));
        }
    }

    void theWheelZoomsAboutTheCursor() {
        const QPoint cursor(40, 170);
        const auto underCursor = [&] {
            return pane_->viewport().toSource(cursor * pane_->devicePixelRatioF());
        };
        const QPointF before = underCursor();
        turnWheel(*pane_, cursor, 3);
        QCOMPARE(view_.view().zoom, 4);
        QVERIFY(QLineF(before, underCursor()).length() < 1);
        turnWheel(*pane_, cursor, -5);
        QCOMPARE(view_.view().zoom, 0.5);
    }

    void aDragMovesEveryPaneThatSharesTheView() {
        const ui::Pane other(view_);
        drag(*pane_, {50, 50}, {70, 40});
        QCOMPARE(other.viewport().view.center,
                 QPointF(10, 10) - QPointF(20, -10) * pane_->devicePixelRatioF());
    }

    void fittingLeavesWholePixelsWhenItMagnifies() {
        QCOMPARE(ui::View::fitting({-5, 0, 30, 20}, {116, 216}), (ui::View{{10, 10}, 3}));
        QCOMPARE(ui::View::fitting({0, 0, 400, 100}, {116, 216}).zoom, 0.25);
    }

    void theGridAndTheNumbersAppearAtHighZoom() {
        QImage grey(4, 4, QImage::Format_RGB32);
        grey.fill(Qt::black);
        pane_->setContent({{grey,
                            {8, 8, 4, 4},
                            std::make_shared<Image>(Size{4, 4}, PixelFormat::Grey8),
                            zeroAt}});
        const auto brightestInOnePixel = [&](double zoom) {
            view_.show({{10.5, 10.5}, zoom});
            const QImage cell = pane_->grab().toImage().copy(
                pane_->viewport().toDevice(QRectF(10, 10, 1, 1)).toRect());
            const auto* pixels = reinterpret_cast<const QRgb*>(cell.constBits());
            return qGray(*std::max_element(pixels, pixels + cell.width() * cell.height()));
        };
        QCOMPARE(brightestInOnePixel(8), 0);
        const int grid = brightestInOnePixel(16 * pane_->devicePixelRatioF());
        QVERIFY(grid > 0 && grid < 128);
        QVERIFY(brightestInOnePixel(96) > 200);
    }

    void theNumbersStandOutFromAnOverlay() {
        view_.show({{10.5, 10.5}, 96});
        // White is dimmed where nothing differs, and black turns yellow where much does.
        for (const auto& [color, difference] : {std::pair(Qt::white, 0), {Qt::black, 255}}) {
            QImage picture(1, 1, QImage::Format_RGB32);
            picture.fill(color);
            const QRectF area(10, 10, 1, 1);
            pane_->setContent(
                {.frame = {picture, area, std::make_shared<Image>(Size{1, 1}, PixelFormat::Grey8),
                           zeroAt},
                 .differences = std::make_shared<ui::Differences>(
                     ui::Differences{{difference}, {1, 1}, area})});
            const QImage cell = pane_->grab().toImage().copy(
                pane_->viewport().toDevice(area).toRect().adjusted(4, 4, -4, -4));
            const auto* pixels = reinterpret_cast<const QRgb*>(cell.constBits());
            const auto [darkest, lightest] =
                std::ranges::minmax(std::span(pixels, cell.width() * cell.height()));
            QVERIFY(qGray(lightest) - qGray(darkest) > 128);
        }
    }
};

const bool paneTestAdded = addSuite<PaneTest>("pane");

} // namespace turnstone::test

#include "pane_test.moc"
