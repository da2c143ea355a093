#include "tests/support/images.h"
#include "tests/support/suite.h"

#include <turnstone/spin.h>

#include <QTest>

namespace turnstone::test {

class SpinTest : public QObject {
    Q_OBJECT

private slots:
    void everyPixelComesBackOnEmbedAndWrap() {
        Random random;
        for (const FormatInfo& format : pixelFormats()) {
            for (const Canvas canvas : {Canvas::Embed, Canvas::Wrap}) {
                for (const double angle : {0.7, 12.0, -41.0, 90.0, 155.0}) {
                    const Image source = withOddFloats(
                        random, randomImage(random, {random.between(1, 50), random.between(1, 50)},
                                            format.format));
                    Spin spin(source.view(),
                              {{degrees(angle), Method::Shear, canvas}, 40, Unwind::Yes});
                    COMPARE_IMAGES(spin.frame(80)->view(), spin.frame(0)->view());
                    QCOMPARE(spin.verdict().imageRestored, 1.0);
                }
            }
        }
    }

    void theClassicRunScramblesAndUnwinds() {
        const Image source = numberedImage({640, 480});
        Spin shear(source.view(), {{degrees(12), Method::Shear, Canvas::Same}, 180, Unwind::Yes});
        const Verdict verdict = shear.verdict();
        QVERIFY(verdict.circleRestored > 0.96 && verdict.imageRestored < 0.9);
        QVERIFY(std::abs(shear.scores()[180].distance.value() - 10) < 3);
        QCOMPARE(shear.angleAt(180), degrees(2160));
        QCOMPARE(shear.angleAt(360), degrees(0));
    }

    void onlyWhatCanComeBackIsScored() {
        const Image source = numberedImage({90, 60});
        Spin spin(source.view(), {{degrees(12), Method::Shear, Canvas::Same}, 60, Unwind::Yes});
        const std::shared_ptr<const Image> last = spin.frame(120);
        int lost = 0;
        forEachPixel(source.size(), [&](Position at) {
            const bool isBack = pixelAt(last->view(), at) == pixelAt(source.view(), at);
            QCOMPARE(pixelAt(spin.staying(), at)[0] == 1, isBack);
            lost += isBack ? 0 : 1;
        });
        QCOMPARE(spin.lostShare(), lost / 5400.0);
        QVERIFY(spin.verdict().circleRestored < 1 && spin.recovery().isExact);
        QVERIFY(spin.scores()[60].error > 0);
        QCOMPARE(spin.scores()[120].error, 0.0);
    }

    void aBlendLosesWhatTheTurnItselfCutsOff() {
        const Image source = flatImage({300, 200}, PixelFormat::Grey8, {7});
        const auto lostBy = [&](double angle, int steps, Canvas canvas) {
            return Spin(source.view(), {{degrees(angle), Method::Area, canvas}, steps}).lostShare();
        };
        QVERIFY(std::abs(lostBy(1, 360, Canvas::Same) - (1 - std::numbers::pi / 6)) < 0.002);
        QCOMPARE(lostBy(90, 4, Canvas::Same), 1 / 3.0);
        QVERIFY(lostBy(0.01, 100, Canvas::Same) < 0.02);
        QCOMPARE(lostBy(1, 360, Canvas::Embed), 0.0);
    }

    void blankPaperCannotFlatterAVerdict() {
        const auto detailOnPageOf = [](int side, Method method) {
            Random random;
            const Image page = drawImage({side, side}, PixelFormat::Grey8, [&](Position at) {
                const bool isPrint =
                    std::abs(at.x - side / 2) < 20 && std::abs(at.y - side / 2) < 20;
                return Samples{isPrint && random.oneIn(4) ? 40 : 255};
            });
            return Spin(page.view(), {{degrees(24), method, Canvas::Embed}, 15}).recovery().detail;
        };
        const double melted = detailOnPageOf(80, Method::Area);
        QVERIFY(melted < 0.1 && detailOnPageOf(80, Method::Sinc) > melted + 0.3);
        QVERIFY(std::abs(detailOnPageOf(400, Method::Area) - melted) < 0.01);
    }

    void unwindingABlendBlursFurther() {
        Random random;
        const Image source = randomImage(random, {64, 64}, PixelFormat::Grey8);
        Spin area(source.view(), {{degrees(24), Method::Area, Canvas::Same}, 15, Unwind::Yes});
        QVERIFY(area.verdict().circleRestored < 0.1);
        QVERIFY(area.scores()[30].error > area.scores()[15].error);
        QVERIFY(!area.scores()[30].distance);
    }

    void inksAreComparedAsInks() {
        // Under full black, the other inks make no difference to RGB.
        Random random;
        const Image source = drawImage({64, 64}, PixelFormat::Cmyk8, [&](Position) {
            return Samples{random.between(0, 255), 0, 0, 255};
        });
        Spin spin(source.view(), {{degrees(12), Method::Shear, Canvas::Wrap}, 30});
        const Verdict verdict = spin.verdict();
        const std::shared_ptr<const Image> last = spin.frame(30);
        int same = 0;
        forEachPixel(source.size(), [&](Position at) {
            same += pixelAt(last->view(), at) == pixelAt(source.view(), at) ? 1 : 0;
        });
        QVERIFY(same < 2048);
        QCOMPARE(verdict.imageRestored, same / 4096.0);
        // Two random levels differ by 104 (RMS), and this is one ink of four.
        QVERIFY(std::abs(spin.scores()[30].error - 48) < 8);
        QVERIFY(std::abs(verdict.circlePsnr - 20 * std::log10(255 / spin.scores()[30].error)) <
                0.01);
    }

    void floatsAreComparedBeyondWhite() {
        const Image source = drawImage({64, 64}, PixelFormat::GreyFloat32, [](Position at) {
            return Samples{bitsOf(static_cast<float>(1000 + at.y * 64 + at.x))};
        });
        Spin spin(source.view(), {{degrees(12), Method::Shear, Canvas::Wrap}, 30});
        QVERIFY(spin.verdict().imageRestored < 0.5);
        QVERIFY(spin.scores()[30].error > 255);
    }

    void aFrameIsTheSameWhicheverWayItIsReached() {
        Random random;
        const Image source = randomImage(random, {50, 40}, PixelFormat::Rgb8);
        for (const Method method : {Method::Shear, Method::Area}) {
            std::vector<Image> played;
            played.push_back(Image::copyOf(source.view()));
            for (int step = 1; step <= 60; ++step) {
                played.push_back(rotate(played.back().view(),
                                        {degrees(step > 30 ? -12 : 12), method, Canvas::Same})
                                     .image);
            }
            for (const SpinMemory checkpoints : {SpinMemory{0}, SpinMemory{40'000}, SpinMemory{}}) {
                Spin spin(source.view(), {{degrees(12), method, Canvas::Same}, 30, Unwind::Yes}, {},
                          checkpoints);
                for (int i = 0; i < 25; ++i) {
                    const int step = random.between(0, 60);
                    COMPARE_IMAGES(spin.frame(step)->view(), played[step].view());
                }
            }
        }
    }

    void checkpointsStayWithinTheirBudget() {
        const Image source = flatImage({256, 256}, PixelFormat::Grey8, {7});
        Spin spin(source.view(), {{degrees(12), Method::Shear, Canvas::Same}, 500}, {},
                  SpinMemory{1 << 20});
        std::vector<std::weak_ptr<const Image>> frames;
        for (int step = 1; step <= 500; ++step) {
            frames.emplace_back(spin.frame(step));
        }
        const auto kept =
            std::ranges::count_if(frames, [](const auto& frame) { return !frame.expired(); });
        QVERIFY(kept >= 8 && kept <= 17);
    }

    void aPathFollowsItsPixel() {
        const Image source = numberedImage({60, 60});
        Spin spin(source.view(), {{degrees(12), Method::Shear, Canvas::Same}, 20, Unwind::Yes});
        const std::vector<Position> path = spin.pathOf({35, 22});
        QCOMPARE(path.size(), 41U);
        for (int step = 0; step <= 40; ++step) {
            QCOMPARE(pixelAt(spin.frame(step)->view(), path[step]),
                     pixelAt(source.view(), {35, 22}));
        }
    }

    void aCancelledRunStaysUsable() {
        const Image source = numberedImage({30, 30});
        Spin spin(source.view(), {{degrees(12), Method::Shear, Canvas::Wrap}, 20, Unwind::Yes});
        const std::stop_source stop;
        const Execution halfway{{}, stop.get_token(), [&](double fraction) {
                                    std::ignore = fraction > 0.5 && stop.request_stop();
                                }};
        QCOMPARE(errorFrom([&] { std::ignore = spin.frame(40, halfway); }), ErrorCode::Cancelled);
        COMPARE_IMAGES(spin.frame(40)->view(), source.view());
    }

    void impossibleRunsAreRefused() {
        const Image source = numberedImage({30, 30});
        const auto errorOf = [&](Canvas canvas, int steps) {
            return errorFrom([&] {
                const Spin spin(source.view(), {{degrees(12), {}, canvas}, steps});
            });
        };
        QCOMPARE(errorOf(Canvas::Same, 0), ErrorCode::StepsOutOfRange);
        QCOMPARE(errorOf(Canvas::Same, maxSteps + 1), ErrorCode::StepsOutOfRange);
        QCOMPARE(errorOf(Canvas::Expand, 5), ErrorCode::CanvasNotOffered);
    }
};

const bool spinTestAdded = addSuite<SpinTest>("spin");

} // namespace turnstone::test

#include "spin_test.moc"
