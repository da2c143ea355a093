#include "app/desktop/jobs/results.h"

#include "app/operations/command_line.h"

#include <QDir>

namespace turnstone::desktop {

io::Page resultOf(const Scene& scene, PaneId pane, const Execution& execution) {
    if (scene.isRunning(pane)) {
        return runsOf(scene, {&pane, 1}, execution)
            .front()
            .pageAt(scene.moment.value().step, execution);
    }
    const LoadedPage& page = *scene.page;
    return app::render(page.pixels, app::planFor(page.info, scene.recipeFor(scene.methods[pane])),
                       execution, page.source->limit());
}

std::vector<app::Run> runsOf(const Scene& scene, std::span<const PaneId> panes,
                             const Execution& execution) {
    const io::PagePtr page = scene.runPage(execution);
    std::vector<app::Run> runs;
    for (const PaneId pane : panes) {
        if (const auto method = scene.methods[pane]) {
            runs.emplace_back(page, scene.runFor(*method), execution,
                              app::withoutCheckpoints(scene.page->source->limit()));
        }
    }
    if (runs.empty()) {
        throw io::FileError(QCoreApplication::translate("Results", "no pane has a method to run"));
    }
    return runs;
}

DocumentState byMethod(DocumentState document, std::optional<Method> method) {
    document.document.reset();
    document.edits.usual = document.edits.usual.byMethod(method);
    for (auto& [page, edit] : document.edits.ofPage) {
        edit = edit.byMethod(method);
    }
    return document;
}

QString commandLineFor(const DocumentState& document) {
    return app::commandLineFor(document.path,
                               requestFor({}, {document, turnedPath(document)}, *document.source));
}

QString commandLineFor(const DocumentState& document, const Scene& scene, PaneId pane) {
    const bool hasPages = document.source->pageCount() > 1;
    return app::commandLineFor(
        document.path, hasPages ? std::optional(scene.page->index) : std::nullopt,
        scene.runFor(scene.methods[pane].value()), scene.moment.value().step, spunPath(document));
}

std::filesystem::path pathBeside(const DocumentState& document, const std::string& ending) {
    const std::filesystem::path stem =
        document.path.empty() ? io::toPath(QDir::current().filePath(document.name))
                              : std::filesystem::path(document.path).replace_extension();
    return stem.native() + ending;
}

std::filesystem::path turnedPath(const DocumentState& document) {
    const io::ImageFile* file = document.source->file();
    if (file == nullptr || !info(file->format()).canBeWritten()) {
        return pathBeside(document, "-turned.png");
    }
    return pathBeside(document,
                      "-turned" +
                          (io::formatForName(file->path()) == file->format()
                               ? file->path().extension().native()
                               : '.' + info(file->format()).suffixList().front().toStdString()));
}

} // namespace turnstone::desktop
