#include "app/desktop/window/save_commands.h"

#include "app/desktop/dialogs/file_dialogs.h"
#include "app/desktop/dialogs/save_dialog.h"

#include <QMessageBox>
#include <QPointer>

namespace turnstone::desktop {
namespace {

/// Whoever has saved under another name may have meant to keep the original.
bool isSavedInPlace(const Document& document) {
    const io::ImageFile* file = document.source() ? document.source()->file() : nullptr;
    return !document.path().empty() && !document.savedAs() &&
           (file == nullptr || info(file->format()).canBeWritten());
}

std::filesystem::path otherPathFor(Document& document) {
    return document.savedAs().value_or(turnedPath(document.state()));
}

} // namespace

SaveCommands::SaveCommands(Session& session, const Actions& actions, QWidget& window)
    : session_(session), actions_(actions), window_(window) {
    using enum Command;
    // A run has no recipe to keep, so there the usual keys save the chosen pane's frame.
    const auto isRun = [this] { return session_.bench.options().mode == Mode::Diffusion; };
    actions.on(Save, [this, isRun] { isRun() ? savePane() : save(); });
    actions.on(SaveAs, [this] { saveAs(); });
    actions.on(SaveAll, [this] { saveAll(); });
    actions.on(SaveAllToFolder, [this] { saveAllToFolder(); });
    actions.on(SavePane, [this] { savePane(); });
    session.opener.setGuard([this](const Then& proceed) { guard(proceed); });
    connect(&session.bench, &Workbench::changed, this, &SaveCommands::enableActions);
    connect(&session.saver, &TaskRunner::busyChanged, this, &SaveCommands::enableActions);
    enableActions();
}

void SaveCommands::enableActions() {
    using enum Command;
    const DocumentPtr& document = session_.bench.document();
    const bool isIdle = !session_.saver.isBusy();
    for (const Command command : {Save, SaveAs, SavePane}) {
        actions_[command].setEnabled(isIdle && session_.bench.page());
    }
    for (const Command command : {SaveAll, SaveAllToFolder}) {
        actions_[command].setEnabled(isIdle && document &&
                                     session_.bench.pages().documents().size() > 1);
    }
}

SaveJob SaveCommands::jobFor(std::vector<SaveItem> items) const {
    return {std::move(items), {.time = session_.settings.fileTime}};
}

SaveJob SaveCommands::usualJob() const {
    Document& document = *session_.bench.document();
    return jobFor(
        {{document.state(), isSavedInPlace(document) ? document.path() : otherPathFor(document)}});
}

QString SaveCommands::nothingToSave(const Document& document) {
    return document.savedAs() ? tr("There are no changes since it was saved as %1.")
                                    .arg(io::shown(document.savedAs()->filename()))
                              : tr("There are no changes to save.");
}

void SaveCommands::guard(const Then& proceed) {
    const std::vector<DocumentPtr> modified = session_.bench.pages().modified();
    if (modified.empty()) {
        return proceed();
    }
    const bool isOne = modified.size() == 1;
    QMessageBox box(QMessageBox::Warning, tr("Unsaved changes"),
                    isOne ? tr("%1 has changes that are not saved.").arg(modified.front()->name())
                          : tr("%1 files have changes that are not saved.").arg(modified.size()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    // Enter must not replace a file unseen.
    box.setDefaultButton(QMessageBox::Cancel);
    const int answer = box.exec();
    if (answer == QMessageBox::Discard) {
        proceed();
    } else if (answer == QMessageBox::Save && session_.saver.isBusy()) {
        emit told({ui::Severity::Failure, tr("Another file is still being saved.")});
    } else if (answer == QMessageBox::Save) {
        // There may be new edits by the time that it is done.
        const Then then = [self = QPointer(this), proceed] {
            if (self) {
                self->guard(proceed);
            }
        };
        isOne&& modified.front() == session_.bench.document() && session_.bench.page()
            ? save(then)
            : saveAll(then);
    }
}

void SaveCommands::save(const Then& then) {
    const Document& document = *session_.bench.document();
    if (!document.isModified() && !document.hasChangedOnDisk() &&
        (isSavedInPlace(document) || document.savedAs())) {
        return emit told({ui::Severity::Done, nothingToSave(document)});
    }
    if (!isSavedInPlace(document)) {
        return saveAs(then);
    }
    run(usualJob(),
        session_.bench.options().mode == Mode::Adjust ? Asking::IfItMatters : Asking::Always, then);
}

void SaveCommands::saveAs(const Then& then) {
    const DocumentState document = session_.bench.document()->state();
    if (const auto target = askTarget(Command::SaveAs, otherPathFor(*session_.bench.document()))) {
        saveOne(document, *target, then);
    }
}

void SaveCommands::saveAll(const Then& then) {
    std::vector<SaveItem> items;
    for (const DocumentPtr& document : session_.bench.pages().modified()) {
        items.push_back({document->state(), document->path()});
    }
    if (items.empty()) {
        return emit told({ui::Severity::Done, tr("There are no changes to save.")});
    }
    run(jobFor(std::move(items)), Asking::Always, then);
}

void SaveCommands::saveAllToFolder() {
    const auto folder =
        FileDialogs::askForFolder(window_, actions_[Command::SaveAllToFolder].iconText(),
                                  session_.bench.document()->path().parent_path());
    if (!folder) {
        return;
    }
    SaveJob job = jobFor({});
    job.overwrite = app::Overwrite::No;
    for (const DocumentPtr& document : session_.bench.pages().documents()) {
        const auto named = io::formatForName(document->path());
        const bool canKeepFormat = !named || info(*named).canBeWritten();
        job.items.push_back(
            {document->state(), app::outputIn(*folder, document->path(),
                                              canKeepFormat ? named : io::FileFormat::Png)});
    }
    run(job, Asking::Always);
}

void SaveCommands::savePane() {
    const PaneId pane = session_.bench.chosenPane();
    session_.player.pause();
    const Scene scene = session_.bench.scene();
    const DocumentState document = session_.bench.document()->state();
    const auto target =
        askTarget(Command::SavePane, scene.moment ? spunPath(document) : turnedPath(document));
    if (target && scene.isRunning(pane)) {
        session_.saver.makeFrame(
            scene, pane, *target,
            [self = QPointer(this), document, target](const app::SourcePtr& frame) {
                if (self) {
                    self->saveOne({.name = document.name,
                                   .path = document.path,
                                   .source = frame,
                                   .stamp = document.stamp},
                                  *target);
                }
            });
    } else if (target) {
        saveOne(byMethod(document, scene.methods[pane]), *target);
    }
}

std::optional<std::filesystem::path>
SaveCommands::askTarget(Command command, const std::filesystem::path& suggested) {
    auto target = FileDialogs::askToSave(window_, actions_[command].iconText(), suggested,
                                         FileDialogs::imageFilters());
    if (target && !io::formatForName(*target)) {
        emit told({ui::Severity::Failure,
                   tr("Nothing was saved: the name must end in %1.").arg(io::suffixesInWords())});
        return std::nullopt;
    }
    return target;
}

void SaveCommands::saveOne(const DocumentState& document, const std::filesystem::path& target,
                           const Then& then) {
    SaveJob job = jobFor({{document, target}});
    const io::Holdings holds = info(io::formatForName(target).value()).holds;
    if (document.source->pageCount() > 1 && !holds.testFlag(io::Holds::Pages) &&
        !(document.edits.isShared && holds.testFlag(io::Holds::Animation))) {
        job.onlyPage = session_.bench.current().index;
    }
    run(job, Asking::Always, then);
}

void SaveCommands::run(const SaveJob& job, Asking asking, const Then& then) {
    session_.saver.plan(
        job, [self = QPointer(this), job, asking, then](const SaveSummary& summary) {
            // A change of language may have built a new window meanwhile.
            if (!self) {
                return;
            }
            Session& session = self->session_;
            if (asking == Asking::IfItMatters && summary.losses.isEmpty() &&
                !summary.choices.testFlag(SaveChoice::JpegEdges)) {
                return session.saver.save(job, then);
            }
            SaveDialog dialog(self->window_, job, summary, session.bench.current().index);
            if (dialog.exec() == QDialog::Accepted) {
                session.settings.fileTime = dialog.job().options.time;
                session.saver.save(dialog.job(), then);
            }
        });
}

} // namespace turnstone::desktop
