#include "app/desktop/window/file_commands.h"

#include "app/desktop/dialogs/animation_dialog.h"
#include "app/desktop/dialogs/file_dialogs.h"
#include "app/desktop/dialogs/save_dialog.h"
#include "app/desktop/files/command_line.h"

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

FileCommands::FileCommands(Studio& studio, const Actions& actions, QWidget& window)
    : studio_(studio), actions_(actions), window_(window) {
    using enum Command;
    actions.on(Open, [this] { chooseFile(); });
    actions.on(UnwindFile, [this] { studio_.opener.unwind(); });
    actions.on(SaveLeft, [this] { save(Side::Left); });
    actions.on(SaveRight, [this] { save(Side::Right); });
    actions.on(CopyLeft, [this] { studio_.saver.copy(studio_.bench.scene(), Side::Left); });
    actions.on(CopyRight, [this] { studio_.saver.copy(studio_.bench.scene(), Side::Right); });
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
            studio_.saver.exportPlot(studio_.bench.scene(), *path);
        }
    });
    addOpeningMenus();
    connect(&studio.bench, &Workbench::changed, this, &FileCommands::enableActions);
    connect(&studio.previewer, &Previewer::previewChanged, this, &FileCommands::enableActions);
    connect(&studio.saver, &Errands::busyChanged, this, &FileCommands::enableActions);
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
        for (const std::filesystem::path& path : studio_.preferences.recentFiles) {
            // In a menu, "&" marks a key and a tab starts the shortcut.
            const QString text = recent->fontMetrics()
                                     .elidedText(io::shown(path).simplified(), Qt::ElideMiddle, 600)
                                     .replace('&', "&&");
            recent->addAction(text, this, [this, path] { studio_.opener.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
        recent->addSeparator();
        recent->addAction(tr("Clear this list"), this,
                          [this] { studio_.preferences.recentFiles.clear(); });
    });

    auto* samples = new QMenu(tr("Open &sample"), &file);
    samples->setObjectName("samples");
    file.insertMenu(afterOpen, samples);
    for (const Sample sample : Samples::all) {
        samples->addAction(Samples::title(sample), this,
                           [this, sample] { studio_.opener.open(sample); });
    }
}

void FileCommands::enableActions() {
    using enum Command;
    const DocumentPtr& document = studio_.bench.document();
    const bool canSave = document && !studio_.saver.isBusy();
    for (const Command command : {SaveLeft, SaveRight, CopyLeft, CopyRight}) {
        actions_[command].setEnabled(canSave);
    }
    actions_[ExportView].setEnabled(canSave && studio_.previewer.preview().scene.document);
    actions_[UnwindFile].setEnabled(studio_.opener.canUnwind());
    actions_[Scoreboard].setEnabled(document != nullptr);
    for (const Command command : {ExportAnimation, ExportPlot}) {
        actions_[command].setEnabled(canSave && studio_.bench.options().mode == Mode::Diffusion);
    }
    for (const Command command : {CopyLeftCommand, CopyRightCommand}) {
        actions_[command].setEnabled(document && document->page());
    }
}

bool FileCommands::canOpen(const QMimeData& data) {
    return localFileIn(data) || data.hasImage();
}

void FileCommands::open(const QMimeData& data) {
    if (const auto path = localFileIn(data)) {
        studio_.opener.open(*path);
    } else {
        studio_.opener.open(data.imageData().value<QImage>());
    }
}

void FileCommands::chooseFile() {
    const auto& recent = studio_.preferences.recentFiles;
    if (const auto path =
            FileDialogs::askToOpen(window_, recent.empty() ? "." : recent.front().parent_path())) {
        studio_.opener.open(*path);
    }
}

void FileCommands::save(Side side) {
    studio_.player.pause();
    const Scene scene = studio_.bench.scene();
    const QString title =
        actions_[side == Side::Left ? Command::SaveLeft : Command::SaveRight].iconText();
    const auto path =
        FileDialogs::askToSave(window_, title, suggestedPath(scene), FileDialogs::imageFilters());
    if (!path) {
        return;
    }
    const auto format = io::formatForName(*path);
    if (!format) {
        return emit told({ui::Severity::Failure, tr("Nothing was saved: the name must end in .png, "
                                                    ".jpg, .tif, .webp, .gif, .bmp or .pnm.")});
    }
    SaveDialog dialog(window_, scene, side, {*path, *format});
    if (!dialog.hasSomethingToAsk() || dialog.exec() == QDialog::Accepted) {
        studio_.saver.save(scene, side, dialog.pages(), dialog.destination());
    }
}

std::optional<std::filesystem::path>
FileCommands::askExportPath(const QString& title, const QString& ending, const QString& filter) {
    return FileDialogs::askToSave(
        window_, title, pathBeside(*studio_.bench.document(), ending.toStdString()), {filter});
}

void FileCommands::exportView(const QImage& image) {
    if (const auto path =
            askExportPath(actions_[Command::ExportView].iconText(), "-view.png", "PNG (*.png)")) {
        studio_.saver.exportPng(image, *path);
    }
}

void FileCommands::exportScoreboard(const QByteArray& csv) {
    if (studio_.saver.isBusy()) {
        emit told({ui::Severity::Failure, tr("Another file is still being saved.")});
    } else if (const auto path = askExportPath(actions_[Command::Scoreboard].iconText(),
                                               "-scores.csv", "CSV (*.csv)")) {
        studio_.saver.exportBytes(csv, *path);
    }
}

void FileCommands::exportAnimation() {
    studio_.player.pause();
    const Scene scene = studio_.bench.scene();
    AnimationDialog dialog(window_, scene);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QString suffix = dialog.suffix();
    if (const auto path = askExportPath(dialog.windowTitle(), "-run." + suffix,
                                        QString("%1 (*.%2)").arg(suffix.toUpper(), suffix))) {
        studio_.saver.exportAnimation(scene, dialog.sides(), dialog.options(*path));
    }
}

void FileCommands::copyCommandLine(Side side) {
    const QString line = commandLineFor(studio_.bench.scene(), side);
    QGuiApplication::clipboard()->setText(line);
    emit told({ui::Severity::Done, tr("Copied: %1").arg(line)});
}

} // namespace turnstone::desktop
