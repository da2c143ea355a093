#include "app/desktop/desktop.h"

#include "app/desktop/window/icons.h"

#include <QApplication>

namespace turnstone::desktop {

Desktop::Desktop(QString settingsFile, const Launch& launch)
    : settingsFile_(std::move(settingsFile)) {
    Preferences& preferences = studio_.preferences = Preferences::readFrom(settingsFile_);
    Turning turning = preferences.turning;
    for (const Side side : bothSides) {
        turning.methods[side] = launch.methods[side].value_or(turning.methods[side]);
    }
    studio_.bench.start(nullptr, turning);
    studio_.bench.adjust([&](ViewOptions& options) { options = preferences.view; });
    connect(&studio_.opener, &Opener::opened, this,
            [this](const std::filesystem::path& path) { studio_.preferences.addRecent(path); });

    connect(&studio_.saver, &Saver::wrote, &studio_.opener, &Opener::noteSaved);

    QApplication::setApplicationDisplayName("Turnstone");
    QApplication::setWindowIcon(iconNamed("turnstone"));
    appearance_.apply(preferences);
    openFirstImage(launch);
    showNewWindow();
}

Desktop::~Desktop() {
    saveSettings();
}

void Desktop::openFirstImage(const Launch& launch) {
    studio_.opener.setLimit(launch.limit);
    if (launch.file) {
        return studio_.opener.open(*launch.file, launch.angle.value_or(Angle()).reduced());
    }
    studio_.opener.open(Sample::Text, launch.angle.value_or(Opener::tellingAngle).reduced());
    // Close enough to see the difference at once.
    connect(
        &studio_.bench, &Workbench::documentChanged, this,
        [this] {
            if (studio_.bench.document()->sample() == Sample::Text) {
                const Point middle = studio_.bench.sourceSize().middle();
                studio_.bench.view().show(
                    {{middle.x, middle.y}, std::round(2 * window_->devicePixelRatioF())});
            }
        },
        Qt::SingleShotConnection);
}

void Desktop::showNewWindow() {
    // The old one goes only afterwards, or the program would end with its last window.
    const std::unique_ptr<MainWindow> old =
        std::exchange(window_, std::make_unique<MainWindow>(studio_));
    window_->show();
    connect(
        window_.get(), &MainWindow::appearanceChosen, this,
        [this] {
            saveSettings();
            appearance_.apply(studio_.preferences);
            showNewWindow();
        },
        Qt::QueuedConnection);
}

void Desktop::saveSettings() {
    window_->rememberLayout();
    studio_.preferences.turning = studio_.bench.turning();
    studio_.preferences.view = studio_.bench.options();
    studio_.preferences.writeTo(settingsFile_);
}

} // namespace turnstone::desktop
