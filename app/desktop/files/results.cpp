#include "app/desktop/files/results.h"

#include "app/shared/spin_record.h"

#include <list>

namespace turnstone::desktop {
namespace {

class Results {
    Q_DECLARE_TR_FUNCTIONS(Results)
};

bool isRunning(const Scene& scene, Side side) {
    return scene.moment && scene.turning.methods[side];
}

io::Page frameAsPage(const Scene& scene, Side side, const Execution& execution) {
    io::Metadata metadata = scene.document->metadata();
    metadata.orient(scene.turning.orientation);
    std::optional<io::Page> page;
    withRuns(scene, {&side, 1}, execution, [&](std::span<Spin* const> runs) {
        page = app::pageOfFrame(*runs.front(), scene.moment.value().step, metadata, execution);
    });
    page->notices = scene.document->notices() + page->notices;
    return std::move(*page);
}

app::EditedPage editedPage(const Scene& scene, Side side, const Execution& execution) {
    const Document& document = *scene.document;
    if (isRunning(scene, side)) {
        return {frameAsPage(scene, side, execution),
                Results::tr("step %1").arg(scene.moment->step)};
    }
    return app::applyEdit(
        {Image::copyOf(document.image()), document.metadata(), document.notices()},
        {scene.turning.orientation, scene.turning.requestFor(scene.turning.methods[side])},
        execution, document.limit());
}

} // namespace

app::Edit editFor(const Scene& scene, Side side) {
    const Turning& turning = scene.turning;
    app::Edit edit{turning.orientation, turning.requestFor(turning.methods[side])};
    if (auto& center = edit.request.center) {
        const Size stored = orientedSize(scene.document->storedSize(), turning.orientation);
        const Size shown = orientedSize(scene.document->image().size, turning.orientation);
        center = {center->x * stored.width / shown.width, center->y * stored.height / shown.height};
    }
    return edit;
}

io::Page resultPage(const Scene& scene, Side side, const Execution& execution) {
    return editedPage(scene, side, execution).page;
}

app::Saved saveResult(const Scene& scene, Side side, Pages pages,
                      const io::Destination& destination, const Execution& execution) {
    const std::optional<FilePage>& page = scene.document->page();
    if (!page || isRunning(scene, side)) {
        app::EditedPage result = editedPage(scene, side, execution);
        return {result.done, io::writeImageFile(destination, std::move(result.page))};
    }
    app::Edit edit = editFor(scene, side);
    if (pages == Pages::TurnThisOne) {
        edit.onlyPage = page->index;
    }
    return app::saveEdited(*page->file,
                           pages == Pages::OnlyThisOne ? std::optional(page->index) : std::nullopt,
                           {scene.document->limit(), execution.stop}, edit, destination, execution);
}

void withRuns(const Scene& scene, std::span<const Side> sides, const Execution& execution,
              const std::function<void(std::span<Spin* const>)>& use) {
    const auto source = scene.document->source(scene.turning.orientation, execution);
    std::list<Spin> spins;
    std::vector<Spin*> runs;
    for (const Side side : sides) {
        if (const auto method = scene.turning.methods[side]) {
            runs.push_back(&spins.emplace_back(source->full().image->view(),
                                               scene.turning.runFor(*method), execution,
                                               app::withoutCheckpoints(scene.document->limit())));
        }
    }
    if (runs.empty()) {
        throw io::FileError(Results::tr("no pane has a method to run"));
    }
    use(runs);
}

} // namespace turnstone::desktop
