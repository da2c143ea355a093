#include "app/desktop/jobs/results.h"

#include "app/operations/command_line.h"

#include <QDir>

namespace turnstone::desktop {

io::Page resultOf(const Scene& scene, Side side, const Execution& execution) {
    if (scene.isRunning(side)) {
        return runsOf(scene, {&side, 1}, execution)
            .front()
            .pageAt(scene.moment.value().step, execution);
    }
    const LoadedPage& page = *scene.page;
    return app::render(page.pixels, app::planFor(page.info, scene.recipeFor(scene.methods[side])),
                       execution, page.source->limit());
}

std::vector<app::Run> runsOf(const Scene& scene, std::span<const Side> sides,
                             const Execution& execution) {
    std::vector<app::Run> runs;
    for (const Side side : sides) {
        if (const auto method = scene.methods[side]) {
            runs.emplace_back(scene.page->pixels, scene.runFor(*method), execution,
                              app::withoutCheckpoints(scene.page->source->limit()));
        }
    }
    if (runs.empty()) {
        throw io::FileError(QCoreApplication::translate("Results", "no pane has a method to run"));
    }
    return runs;
}

app::SaveRequest requestFor(const Document& document, const Scene& scene, Side side,
                            const io::Destination& destination) {
    app::SaveRequest request{destination};
    if (scene.isRunning(side)) {
        return request; // The frame is saved as it is.
    }
    const int count = scene.page->source->pageCount();
    Scene each = scene;
    for (int page = 0; page < count; ++page) {
        each.recipe = document.recipes()[page];
        (page == 0 ? request.recipes.usual : request.recipes.ofPage[page]) =
            each.recipeFor(scene.methods[side]);
    }
    const io::Holds needed =
        scene.page->info.metadata.frame ? io::Holds::Animation : io::Holds::Pages;
    if (count > 1 && !info(destination.format).holds.testFlag(needed)) {
        request.onlyPage = scene.page->index;
    }
    return request;
}

QString commandLineFor(const Document& document, const Scene& scene, Side side) {
    const std::filesystem::path output = suggestedPath(document, scene);
    if (!scene.isRunning(side)) {
        const io::Destination destination{output, io::formatForName(output).value()};
        return app::commandLineFor(document.path(), requestFor(document, scene, side, destination));
    }
    const bool hasPages = scene.page->source->pageCount() > 1;
    return app::commandLineFor(
        document.path(), hasPages ? std::optional(scene.page->index) : std::nullopt,
        scene.runFor(scene.methods[side].value()), scene.moment.value().step, output);
}

std::filesystem::path pathBeside(const Document& document, const std::string& ending) {
    const std::filesystem::path stem =
        document.path().empty() ? io::toPath(QDir::current().filePath(document.name()))
                                : std::filesystem::path(document.path()).replace_extension();
    return stem.native() + ending;
}

std::filesystem::path suggestedPath(const Document& document, const Scene& scene) {
    const io::ImageFile* file = scene.page->source->file();
    if (file == nullptr || scene.moment || !info(file->format()).canBeWritten()) {
        return pathBeside(document, scene.moment ? "-spun.png" : "-turned.png");
    }
    return pathBeside(document,
                      "-turned" +
                          (io::formatForName(file->path()) == file->format()
                               ? file->path().extension().native()
                               : '.' + info(file->format()).suffixList().front().toStdString()));
}

} // namespace turnstone::desktop
