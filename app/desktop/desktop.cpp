#include "app/desktop/desktop.h"

#include "app/desktop/window/icons.h"

#include <QApplication>

namespace turnstone::desktop {

Desktop::Desktop(QString settingsFile, const Launch& launch)
    : settingsFile_(std::move(settingsFile)) {
    Settings& settings = session_.settings = Settings::readFrom(settingsFile_);
    ViewOptions options = settings.view;
    RunSettings run = settings.run;
    for (const PaneId pane : allPanes) {
        if (const auto& method = launch.methods[pane]) {
            options.methods.set(pane, *method);
            run.methods.set(pane, *method);
        }
    }
    options.mode = launch.mode.value_or(options.mode);
    session_.bench.restore({.request = settings.request}, run, options);
    connect(&session_.opener, &Opener::opened, this,
            [this](const std::filesystem::path& path) { session_.settings.addRecent(path); });
    connect(&session_.saver, &TaskRunner::busyChanged, this,
            [this] { session_.loader.setSaving(session_.saver.isBusy()); });

    QApplication::setApplicationDisplayName("Turnstone");
    QApplication::setWindowIcon(iconNamed("turnstone"));
    appearance_.apply(settings);
    openFirstImage(launch);
    showNewWindow();
}

Desktop::~Desktop() {
    saveSettings();
}

void Desktop::openFirstImage(const Launch& launch) {
    session_.opener.setLimit(launch.limit);
    if (launch.files.empty()) {
        session_.opener.open(Sample::Text, launch.angle.value_or(tellingAngle).reduced());
    } else {
        session_.opener.open(launch.files, launch.angle.value_or(Angle()).reduced(), launch.mode);
    }
    if (launch.mode == Mode::Diffusion) {
        connect(&session_.bench, &Workbench::pageChanged, &session_.player, &Player::play,
                Qt::SingleShotConnection);
    }
}

void Desktop::showNewWindow() {
    // The old one goes only afterwards, or the program would end with its last window.
    const std::unique_ptr<MainWindow> old =
        std::exchange(window_, std::make_unique<MainWindow>(session_));
    window_->show();
    connect(
        window_.get(), &MainWindow::appearanceChosen, this,
        [this] {
            saveSettings();
            appearance_.apply(session_.settings);
            showNewWindow();
        },
        Qt::QueuedConnection);
}

void Desktop::saveSettings() {
    window_->rememberLayout();
    session_.settings.request = session_.bench.recipe().request;
    session_.settings.run = session_.bench.run();
    session_.settings.view = session_.bench.options();
    session_.settings.writeTo(settingsFile_);
}

} // namespace turnstone::desktop
