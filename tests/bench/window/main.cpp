// Drives the real window at 1920 × 1080. Each trial is a process of its own, so that its peak
// memory is its own:
//   window-bench start MILLISECONDS_SINCE_1970
//   window-bench drag FILE
//   window-bench four FILE
//   window-bench adjust FILE
//   window-bench browse FILE|FOLDER
//   window-bench play FILE
//   window-bench scrub FILE STEPS
#include "app/desktop/adjust/adjust_pane.h"
#include "app/desktop/desktop.h"
#include "tests/bench/window/watch.h"
#include "tests/support/mouse.h"
#include "ui/controls/angle_ruler.h"

#include <QSlider>
#include <QTemporaryDir>

#include <deque>

namespace turnstone::bench {
namespace {

using namespace std::chrono_literals;
using desktop::Command;

class Trial {
public:
    Trial(WatchedApplication& application, const desktop::Launch& launch)
        : application_(application), desktop_(settings_.filePath("settings.ini"), launch) {
        desktop_.window().resize(1920, 1080);
        waitForTruePicture();
    }

    void dragSlider() {
        const Size size = session_.bench.pageSize();
        const double decoded = 3e-6 * size.width * size.height;
        dragAndLetGo("at fit", 500);
        const double halfWay = megabytes("VmRSS");
        dragAndLetGo("at fit, again", 500);
        const double afterwards = megabytes("VmRSS");
        desktop_.window().commands()[Command::ActualSize].trigger();
        waitForTruePicture();
        dragAndLetGo("at 100%", 500);
        std::printf("Memory: %.0f MB after 500 moves, %.0f MB after 1000, peak %.0f MB; the image "
                    "is %.0f MB\n",
                    halfWay, afterwards, megabytes("VmHWM"), decoded);
        const std::clock_t before = std::clock();
        WatchedApplication::runFor(2s);
        std::printf("Idle: %.1f ms of processor time in 2 s\n",
                    1e3 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC);
    }

    void fourPanes() {
        desktop::Workbench& bench = session_.bench;
        bench.addPane();
        bench.addPane();
        auto& slider = *desktop_.window().findChild<QSlider*>("angleSlider");
        auto& pane = *desktop_.window().findChild<ui::Pane*>("paneA");
        for (const double zoom : {0.0, 0.25, 0.5, 0.71, 0.95, 1.0, 4.0}) {
            const bool fits = zoom == 0;
            fits ? bench.view().fit() : bench.view().show({bench.bounds().center(), zoom});
            waitForTruePicture();
            std::printf("Four panes with loupes, at %.0f%%\n", 100 * bench.view().view().zoom);
            countFrames("the slider", slider, {slider.width() / 2 + 8, 8}, {1, 0},
                        [&] { return session_.previewer.preview().scene.angle().degrees(); });
            waitForTruePicture();
            if (!fits) {
                countFrames("the picture", pane, {20, pane.height() - 20}, {1, 0},
                            [&] { return session_.previewer.preview().view.center.x(); });
            }
        }
    }

    void adjust() {
        desktop_.window().commands()[Command::Crop].trigger();
        auto& pane = *desktop_.window().findChild<desktop::AdjustPane*>();
        countFrames(
            "the ruler", *desktop_.window().findChild<ui::AngleRuler*>(), {900, 9}, {-1, 0},
            [&] { return session_.previewer.preview().scene.edit.recipe.request.angle.degrees(); });
        const QPoint corner = pane.viewport().toDevice(pane.cropTool().frame().topLeft()).toPoint();
        countFrames("the crop frame", pane, corner, {1, 1},
                    [&] { return pane.cropTool().frame().left(); });
    }

    /// Looks at each of the first pages for a moment, as a person would, and then jumps about.
    void browse(double startedAt) {
        const double first = millisecondsNow() - startedAt;
        const int count = session_.bench.pages().size();
        std::vector<double> delays;
        for (int visit = 1; visit <= 40; ++visit) {
            WatchedApplication::runFor(300ms);
            const double start = millisecondsNow();
            session_.loader.goTo(visit <= 20 ? visit : (count - 1) * (visit - 20) / 20);
            bool isUp = false;
            application_.afterPainting = [&] {
                isUp = !session_.loader.isWaiting() &&
                       session_.previewer.preview().scene.page == session_.bench.page();
            };
            WatchedApplication::runUntil([&] { return isUp; });
            application_.afterPainting = nullptr;
            if (visit <= 20) {
                delays.push_back(millisecondsNow() - start);
            }
        }
        std::ranges::sort(delays);
        std::printf("%d pages: first picture after %.0f ms; the next after %.0f ms (median) and at "
                    "most %.0f ms; peak memory %.0f MB\n",
                    count, first, delays[delays.size() / 2], delays.back(), megabytes("VmHWM"));
    }

    void play(const desktop::PaneMethods& methods, int speed) {
        const int steps = session_.bench.run().steps;
        session_.bench.editRun([&](desktop::RunSettings& run) { run.methods = methods; });
        session_.bench.set(&desktop::ViewOptions::stepsPerSecond, speed);
        int painted = 0;
        int last = -1;
        application_.afterPainting = [&] {
            painted += std::exchange(last, shownStep()) != shownStep() ? 1 : 0;
        };
        desktop_.window().commands()[Command::DiffusionMode].trigger();
        WatchedApplication::runUntil([&] { return last >= 0; });
        double start = millisecondsNow();
        WatchedApplication::runUntil([&] { return last == steps; });
        std::printf(
            "Playing %d panes at %d steps a second: %.1f reached, with %d of %d frames painted\n",
            methods.count(), speed, 1e3 * steps / (millisecondsNow() - start), painted, steps + 1);
        start = millisecondsNow();
        for (int step = steps + 1; step <= 2 * steps; ++step) {
            session_.player.goTo(step);
            WatchedApplication::runUntil([&] { return last == step; });
        }
        std::printf("Stepping as fast as frames are painted: %.0f steps a second\n",
                    1e3 * steps / (millisecondsNow() - start));
        application_.afterPainting = nullptr;
    }

    void scrub(int steps) {
        const double before = megabytes("VmHWM");
        session_.bench.editRun([&](desktop::RunSettings& run) {
            run.steps = steps / 2;
            run.canvas = Canvas::Same;
        });
        session_.bench.set(&desktop::ViewOptions::fullSize, true);
        desktop_.window().commands()[Command::DiffusionMode].trigger();
        const auto secondsTo = [&](int step) {
            const double start = millisecondsNow();
            session_.player.goTo(step);
            waitForTruePicture();
            return (millisecondsNow() - start) / 1e3;
        };
        const double toEnd = secondsTo(steps);
        const double back = secondsTo(steps - 1);
        const Size size = session_.bench.pageSize();
        std::printf("%d steps on %d x %d: %.1f s to the end, %.2f s for one step back; peak memory "
                    "%.0f MB, from %.0f MB\n",
                    steps, size.width, size.height, toEnd, back, megabytes("VmHWM"), before);
    }

private:
    /// The pointer moves 60 times a second. A frame counts if what it shows has changed.
    void countFrames(const char* label, QWidget& widget, QPoint from, QPoint step,
                     const std::function<double()>& shown) {
        constexpr int moves = 300;
        constexpr int pastWobble = 4;
        int frames = 0;
        double last = shown();
        application_.afterPainting = [&] {
            frames += std::exchange(last, shown()) != shown() ? 1 : 0;
        };
        QTest::mousePress(&widget, Qt::LeftButton, {}, from);
        const double start = millisecondsNow();
        for (int move = 1; move <= moves; ++move) {
            test::moveMouse(widget, from + step * (move + pastWobble), Qt::LeftButton);
            WatchedApplication::runFor(std::chrono::milliseconds(
                std::max(0L, std::lround(start + move * 1000.0 / 60 - millisecondsNow()))));
        }
        std::printf("Dragging %s: %.1f frames a second\n", label,
                    1e3 * frames / (millisecondsNow() - start));
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, from + step * (moves + pastWobble));
        WatchedApplication::runFor(1s);
        application_.afterPainting = nullptr;
    }

    [[nodiscard]] int shownStep() const {
        const auto& moment = session_.previewer.preview().scene.moment;
        return moment ? moment->step : -1;
    }

    void waitForTruePicture() {
        bool isUp = false;
        desktop_.window().update();
        application_.afterPainting = [&] {
            isUp = session_.bench.page() && session_.previewer.isSettled();
        };
        WatchedApplication::runUntil([&] { return isUp; });
        application_.afterPainting = nullptr;
    }

    /// The pointer moves 60 times a second, over the whole range. A move is answered by the first
    /// painting of its angle or a later one.
    void dragAndLetGo(const char* label, int moves) {
        auto& slider = *desktop_.window().findChild<QSlider*>("angleSlider");
        std::deque<std::pair<Angle, double>> unanswered;
        std::vector<double> delays;
        application_.afterPainting = [&] {
            const auto shown = std::ranges::find(
                unanswered, session_.previewer.preview().scene.edit.recipe.request.angle,
                &std::pair<Angle, double>::first);
            for (auto count = shown == unanswered.end() ? 0 : shown - unanswered.begin() + 1;
                 count > 0; --count) {
                delays.push_back(millisecondsNow() - unanswered.front().second);
                unanswered.pop_front();
            }
        };
        const auto placeOf = [&](int move) {
            return QPoint(slider.width() * (move + 10) / (moves + 20), 8);
        };
        QTest::mousePress(&slider, Qt::LeftButton, {}, placeOf(0));
        application_.longestEventMilliseconds = 0;
        const double start = millisecondsNow();
        double due = start;
        for (int move = 1; move <= moves; ++move) {
            due = start + move * 1000.0 / 60;
            WatchedApplication::runFor(
                std::chrono::milliseconds(std::max(0L, std::lround(due - millisecondsNow()))));
            // From when it was due, so that a busy GUI thread counts against it.
            due = std::min(due, millisecondsNow());
            test::moveMouse(slider, placeOf(move), Qt::LeftButton);
            unanswered.emplace_back(session_.bench.recipe().request.angle, due);
        }
        test::moveMouse(slider, placeOf(moves * 8 / 15), Qt::LeftButton);
        QTest::mouseRelease(&slider, Qt::LeftButton, {}, placeOf(moves * 8 / 15));
        waitForTruePicture();
        const double settling = millisecondsNow() - due;
        WatchedApplication::runUntil([&] { return !session_.measurer.isStale(); });
        WatchedApplication::runFor(100ms);
        std::ranges::sort(delays);
        std::printf("Dragging %s: median %.1f ms, 95th percentile %.1f ms; true result after %.0f "
                    "ms; longest event %.1f ms\n",
                    label, delays[delays.size() / 2], delays[delays.size() * 95 / 100], settling,
                    application_.longestEventMilliseconds);
    }

    WatchedApplication& application_;
    QTemporaryDir settings_;
    desktop::Desktop desktop_;
    desktop::Session& session_ = desktop_.session();
};

} // namespace
} // namespace turnstone::bench

int main(int argc, char** argv) {
    using namespace turnstone::bench;
    const double startedAt = millisecondsNow();
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    WatchedApplication application(argc, argv);
    const QStringList words = QApplication::arguments();
    const QString name = words.value(1);
    if (name == "start") {
        const Trial trial(application, {});
        std::printf("First picture: %.0f ms after starting\n",
                    millisecondsNow() - words.value(2).toDouble());
    } else if (name == "drag") {
        Trial(application, {{argv[2]}}).dragSlider();
    } else if (name == "four") {
        Trial(application, {{argv[2]}}).fourPanes();
    } else if (name == "adjust") {
        Trial(application, {.files = {argv[2]}, .mode = turnstone::desktop::Mode::Adjust}).adjust();
    } else if (name == "browse") {
        Trial(application, {.files = {argv[2]}, .mode = turnstone::desktop::Mode::Adjust})
            .browse(startedAt);
    } else if (name == "play") {
        using enum turnstone::Method;
        Trial(application, {{argv[2]}}).play({Shear, Area}, 60);
        Trial(application, {{argv[2]}}).play({Shear, Area, Reversible}, 30);
    } else if (name == "scrub") {
        Trial(application, {{argv[2]}}).scrub(words.value(3).toInt());
    } else {
        std::puts("Use tests/bench/run.");
        return 2;
    }
}
