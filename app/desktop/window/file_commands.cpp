#include "app/desktop/window/file_commands.h"

#include "app/desktop/dialogs/file_dialogs.h"
#include "app/desktop/dialogs/save_dialog.h"
#include "app/desktop/diffusion/animation_dialog.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace turnstone::desktop {
namespace {

/// Byte for byte, since a name need not be valid text.
std::optional<std::filesystem::path> localFileIn(const QMimeData& data) {
    const QUrl url = data.urls().value(0);
    if (!url.isLocalFile()) {
        return std::nullopt;
    }
    return QByteArray::fromPercentEncoding(url.path(QUrl::FullyEncoded).toLatin1()).toStdString();
}

} // namespace

FileCommands::FileCommands(Session& session, const Actions& actions, QWidget& window)
    : session_(session), actions_(actions), window_(window) {
    using enum Command;
    actions.on(Open, [this] { chooseFile(); });
    actions.on(UnwindFile, [this] { session_.opener.unwind(); });
    actions.on(SaveLeft, [this] { save(Side::Left); });
    actions.on(SaveRight, [this] { save(Side::Right); });
    actions.on(CopyLeft, [this] { session_.saver.copy(session_.bench.scene(), Side::Left); });
    actions.on(CopyRight, [this] { session_.saver.copy(session_.bench.scene(), Side::Right); });
    actions.on(CopyLeftCommand, [this] { copyCommandLine(Side::Left); });
    actions.on(CopyRightCommand, [this] { copyCommandLine(Side::Right); });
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
    QAction* afterOpen = file.actions().at(1);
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
            recent->addAction(text, this, [this, path] { session_.opener.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
        recent->addSeparator();
        recent->addAction(tr("Clear this list"), this,
                          [this] { session_.settings.recentFiles.clear(); });
    });

    auto* menu = new QMenu(tr("Open &sample"), &file);
    menu->setObjectName("samples");
    file.insertMenu(afterOpen, menu);
    for (const SampleInfo& each : samples) {
        menu->addAction(each.title(), this, [this, each] { session_.opener.open(each.sample); });
    }
}

void FileCommands::enableActions() {
    using enum Command;
    const DocumentPtr& document = session_.bench.document();
    const bool canSave = document && !session_.saver.isBusy();
    for (const Command command : {SaveLeft, SaveRight, CopyLeft, CopyRight}) {
        actions_[command].setEnabled(canSave);
    }
    actions_[ExportView].setEnabled(canSave && session_.previewer.preview().scene.page);
    actions_[UnwindFile].setEnabled(session_.opener.canUnwind());
    actions_[Scoreboard].setEnabled(document != nullptr);
    for (const Command command : {ExportAnimation, ExportPlot}) {
        actions_[command].setEnabled(canSave && session_.bench.options().mode == Mode::Diffusion);
    }
    for (const Command command : {CopyLeftCommand, CopyRightCommand}) {
        actions_[command].setEnabled(document && !document->path().empty() &&
                                     !document->source()->file()->hasChangedOnDisk());
    }
}

bool FileCommands::canOpen(const QMimeData& data) {
    return localFileIn(data) || data.hasImage();
}

void FileCommands::open(const QMimeData& data) {
    if (const auto path = localFileIn(data)) {
        session_.opener.open(*path);
    } else {
        session_.opener.open(data.imageData().value<QImage>());
    }
}

void FileCommands::chooseFile() {
    const auto& recent = session_.settings.recentFiles;
    if (const auto path =
            FileDialogs::askToOpen(window_, recent.empty() ? "." : recent.front().parent_path())) {
        session_.opener.open(*path);
    }
}

void FileCommands::save(Side side) {
    session_.player.pause();
    const Scene scene = session_.bench.scene();
    const DocumentPtr document = session_.bench.document();
    const QString title =
        actions_[side == Side::Left ? Command::SaveLeft : Command::SaveRight].iconText();
    const auto path = FileDialogs::askToSave(window_, title, suggestedPath(*document, scene),
                                             FileDialogs::imageFilters());
    if (!path) {
        return;
    }
    const auto format = io::formatForName(*path);
    if (!format) {
        return emit told(
            {ui::Severity::Failure,
             tr("Nothing was saved: the name must end in %1.").arg(io::suffixesInWords())});
    }
    const SaveJob job{document, document->recipes(), scene, side,
                      requestFor(*document, scene, side, {*path, *format})};
    session_.saver.plan(job, [this, job](const app::SavePlan& plan) { confirmSave(job, plan); });
}

void FileCommands::confirmSave(const SaveJob& job, const app::SavePlan& plan) {
    SaveDialog dialog(window_, plan, job.request, job.scene.page->index);
    if (!dialog.hasSomethingToAsk() || dialog.exec() == QDialog::Accepted) {
        SaveJob chosen = job;
        chosen.request = dialog.request();
        session_.saver.save(chosen, plan.source);
    }
}

std::optional<std::filesystem::path>
FileCommands::askExportPath(const QString& title, const QString& ending, const QString& filter) {
    return FileDialogs::askToSave(
        window_, title, pathBeside(*session_.bench.document(), ending.toStdString()), {filter});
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
        session_.saver.exportAnimation(scene, dialog.sides(), dialog.options(*path));
    }
}

void FileCommands::copyCommandLine(Side side) {
    const QString line = commandLineFor(*session_.bench.document(), session_.bench.scene(), side);
    QGuiApplication::clipboard()->setText(line);
    emit told({ui::Severity::Done, tr("Copied: %1").arg(line)});
}

} // namespace turnstone::desktop
