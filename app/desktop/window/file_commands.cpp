#include "app/desktop/window/file_commands.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/dialogs/file_dialogs.h"
#include "app/desktop/diffusion/animation_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace turnstone::desktop {
namespace {

/// Byte for byte, since a name need not be valid text.
std::vector<std::filesystem::path> localFilesIn(const QMimeData& data) {
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths.emplace_back(
                QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1())
                    .toStdString());
        }
    }
    return paths;
}

} // namespace

FileCommands::FileCommands(Session& session, const Actions& actions, QWidget& window)
    : session_(session), actions_(actions), window_(window) {
    using enum Command;
    actions.on(Open, [this] {
        if (const auto paths = FileDialogs::askToOpen(window_, lastFolder()); !paths.empty()) {
            session_.opener.open(paths);
        }
    });
    actions.on(OpenFolder, [this] {
        if (const auto folder =
                FileDialogs::askForFolder(window_, actions_[OpenFolder].iconText(), lastFolder())) {
            session_.opener.open({*folder});
        }
    });
    actions.on(UnwindFile, [this] { session_.opener.unwind(); });
    // A run has no recipe to keep, so there the usual commands copy the chosen pane's frame.
    const auto usualPane = [&bench = session.bench] {
        return bench.options().mode == Mode::Diffusion ? std::optional(bench.chosenPane())
                                                       : std::nullopt;
    };
    actions.on(Copy, [this, usualPane] { copy(usualPane()); });
    actions.on(CopyCommand, [this, usualPane] { copyCommandLine(usualPane()); });
    actions.on(CopyPane, [this] { copy(session_.bench.chosenPane()); });
    actions.on(CopyPaneCommand, [this] { copyCommandLine(session_.bench.chosenPane()); });
    actions.on(Paste, [this] {
        if (const QMimeData* data = QGuiApplication::clipboard()->mimeData();
            data != nullptr && canOpen(*data)) {
            open(*data);
        } else {
            emit told({ui::Severity::Failure, tr("The clipboard holds no image.")});
        }
    });
    actions.on(ExportAnimation, [this] { exportAnimation(); });
    actions.on(ExportPlot, [this] {
        if (const auto path =
                askExportPath(actions_[ExportPlot].iconText(), "-run.csv", "CSV (*.csv)")) {
            session_.saver.exportPlot(session_.bench.scene(), *path);
        }
    });
    addOpeningMenus();
    connect(&session.bench, &Workbench::changed, this, &FileCommands::enableActions);
    connect(&session.previewer, &Previewer::previewChanged, this, &FileCommands::enableActions);
    connect(&session.saver, &TaskRunner::busyChanged, this, &FileCommands::enableActions);
    enableActions();
}

void FileCommands::addOpeningMenus() {
    QMenu& file = actions_[Menu::File];
    QAction* afterOpen = file.actions().at(2);
    auto* recent = new QMenu(tr("Open r&ecent"), &file);
    recent->setObjectName("recent");
    file.insertMenu(afterOpen, recent);
    connect(&file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const std::filesystem::path& path : session_.settings.recentFiles) {
            // In a menu, "&" marks a key and a tab starts the shortcut.
            const QString text = recent->fontMetrics()
                                     .elidedText(io::shown(path).simplified(), Qt::ElideMiddle, 600)
                                     .replace('&', "&&");
            recent->addAction(text, this, [this, path] { session_.opener.open({path}); });
        }
        recent->setEnabled(!recent->isEmpty());
        recent->addSeparator();
        recent->addAction(tr("Clear this list"), this,
                          [this] { session_.settings.recentFiles.clear(); });
    });

    auto* menu = new QMenu(tr("Open sa&mple"), &file);
    menu->setObjectName("samples");
    file.insertMenu(afterOpen, menu);
    for (const SampleInfo& each : samples) {
        menu->addAction(each.title(), this, [this, each] { session_.opener.open(each.sample); });
    }
}

void FileCommands::enableActions() {
    using enum Command;
    const bool hasPage = session_.bench.page() != nullptr;
    const bool canExport = hasPage && !session_.saver.isBusy();
    for (const Command command : {Copy, CopyPane, ExportAnimation, ExportPlot}) {
        actions_[command].setEnabled(canExport);
    }
    actions_[ExportView].setEnabled(canExport && session_.previewer.preview().scene.page);
    actions_[UnwindFile].setEnabled(session_.opener.canUnwind());
    for (const Command command : {CopyCommand, CopyPaneCommand}) {
        actions_[command].setEnabled(hasPage && !session_.bench.document()->path().empty());
    }
}

bool FileCommands::canOpen(const QMimeData& data) {
    return !localFilesIn(data).empty() || data.hasImage();
}

void FileCommands::open(const QMimeData& data) {
    if (const auto paths = localFilesIn(data); !paths.empty()) {
        session_.opener.open(paths);
    } else {
        session_.opener.open(data.imageData().value<QImage>());
    }
}

std::filesystem::path FileCommands::lastFolder() const {
    const auto& recent = session_.settings.recentFiles;
    return recent.empty() ? "." : recent.front().parent_path();
}

std::optional<std::filesystem::path>
FileCommands::askExportPath(const QString& title, const QString& ending, const QString& filter) {
    return FileDialogs::askToSave(
        window_, title, pathBeside(session_.bench.document()->state(), ending.toStdString()),
        {filter});
}

void FileCommands::exportView(const QImage& image) {
    if (const auto path =
            askExportPath(actions_[Command::ExportView].iconText(), "-view.png", "PNG (*.png)")) {
        session_.saver.exportPng(image, *path);
    }
}

void FileCommands::exportScoreboard(const QByteArray& csv) {
    if (session_.saver.isBusy()) {
        emit told({ui::Severity::Failure, tr("Another file is still being saved.")});
    } else if (const auto path = askExportPath(actions_[Command::Scoreboard].iconText(),
                                               "-scores.csv", "CSV (*.csv)")) {
        session_.saver.exportBytes(csv, *path);
    }
}

void FileCommands::exportAnimation() {
    session_.player.pause();
    const Scene scene = session_.bench.scene();
    AnimationDialog dialog(window_, scene);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString suffix = dialog.suffix();
    if (const auto path = askExportPath(dialog.windowTitle(), "-run." + suffix,
                                        QString("%1 (*.%2)").arg(suffix.toUpper(), suffix))) {
        session_.saver.exportAnimation(scene, dialog.panes(), dialog.options(*path));
    }
}

void FileCommands::copy(std::optional<PaneId> pane) {
    session_.saver.copy(pane ? session_.bench.scene() : session_.bench.resultScene(),
                        pane.value_or(PaneId::A));
}

void FileCommands::copyCommandLine(std::optional<PaneId> pane) {
    if (!session_.bench.document()->matchesDisk()) {
        return emit told(
            {ui::Severity::Failure, tr("No command can give this result, because the file no "
                                       "longer holds the picture that was opened.")});
    }
    const Scene scene = session_.bench.scene();
    if (scene.reducedSize) {
        return emit told({ui::Severity::Failure,
                          tr("No command gives this frame, because the run is on a reduced copy."),
                          tr("Run at full size"),
                          [&bench = session_.bench] { bench.set(&ViewOptions::fullSize, true); }});
    }
    const DocumentState document = session_.bench.document()->state();
    QString line;
    if (const std::exception_ptr failure = failureOf([&] {
            line = pane && scene.isRunning(*pane)
                       ? commandLineFor(document, scene, *pane)
                       : commandLineFor(pane ? byMethod(document, scene.methods[*pane]) : document);
        })) {
        return emit told({ui::Severity::Failure, Captions::failure(failure)});
    }
    QGuiApplication::clipboard()->setText(line);
    emit told({ui::Severity::Done,
               tr("Copied: %1").arg(window_.fontMetrics().elidedText(line, Qt::ElideRight, 1400))});
}

} // namespace turnstone::desktop
