#include "app/operations/run.h"

#include "app/operations/spin_record.h"
#include "app/operations/square_pixels.h"

namespace turnstone::app {
namespace {

Image cutOut(const Image& frame, Rect part) {
    return renderPart(Rotation(frame.view(), Request()), part, {}, {UINT64_MAX});
}

/// Why turning back cannot give the original, if it cannot.
io::Notices lossesIn(const SpinRecord& record, const Report& step) {
    if (onlyRemaps(step) && !record.pixelShape) {
        return {};
    }
    if (info(record.step.method.value()).kind != MethodKind::Shears) {
        return {io::Text::tr("This is not the original: only shears can be undone exactly.")};
    }
    if (record.step.canvas == Canvas::Same && record.home.size() == record.size) {
        return {io::Text::tr(
            "Anything that left the canvas is gone. The canvases embed and wrap lose nothing.")};
    }
    return {};
}

} // namespace

Run::Run(io::PagePtr page, const RunRecipe& recipe, const Execution& execution, SpinMemory memory)
    : page_(std::move(page)), plan_(planFor(page_->info(), recipe.step)),
      start_(prepared(page_, plan_.preparation, execution, memory.frame)),
      spin_(start_->view(), {plan_.request, recipe.steps, recipe.unwind}, execution, memory) {}

bool Run::isWoundAt(int step) const {
    return step % (2 * spin_.request().steps) != 0;
}

io::Page Run::pageAt(int step, const Execution& execution) {
    const ImagePtr frame = spin_.frame(step, execution);
    io::PageInfo page = page_->info();
    page.orient(plan_.preparation.orientation);
    forgetSpin(page);
    io::omitBands(page.metadata);
    if (!isWoundAt(step)) {
        return {stretched(cutOut(*frame, spin_.home()).view(), plan_.orientedSize,
                          plan_.preparation, execution, {UINT64_MAX}),
                page.metadata, page.notices};
    }
    SpinRecord record{spin_.request().step, std::min(step, 2 * spin_.request().steps - step),
                      spin_.home(), frame->size()};
    if (auto& resolution = page.metadata.resolution; plan_.preparation.stretchedSize) {
        record.pixelShape = {resolution->x, resolution->y};
        resolution = resolution->squared();
    }
    page.move(std::nullopt, frame->size());
    record.writeTo(page.metadata);
    return {Image::copyOf(frame->view()), page.metadata, page.notices};
}

Unwound unwind(const io::Page& page, const Execution& execution, MemoryLimit limit) {
    const SpinRecord record = SpinRecord::readFrom(page.info());
    SpinRequest back{record.step, record.steps};
    back.step.angle = -record.step.angle;
    Spin spin(page.image.view(), back, execution, withoutCheckpoints(limit));
    io::Page result{cutOut(*spin.frame(record.steps, execution), record.home), page.metadata,
                    page.notices + lossesIn(record, spin.report())};
    SpinRecord::removeFrom(result.metadata);
    if (const auto shape = record.pixelShape) {
        const double finer = std::max(shape->x, shape->y);
        const Size size{std::max(1, qRound(record.home.width * shape->x / finer)),
                        std::max(1, qRound(record.home.height * shape->y / finer))};
        const Preparation how{.interpolates = info(*record.step.method).kind == MethodKind::Blends};
        result.image = stretched(result.image.view(), size, how, execution, limit);
        const io::Resolution square = page.metadata.resolution.value_or(
            io::Resolution{finer, finer, io::Resolution::Unit::None});
        result.metadata.resolution = {square.x * shape->x / finer, square.x * shape->y / finer,
                                      square.unit};
    }
    io::PageInfo moved{page.image.size(), {}, {}, std::move(result.metadata)};
    moved.move(std::nullopt, result.image.size());
    result.metadata = std::move(moved.metadata);
    io::omitBands(result.metadata);
    return {std::move(result), {record.step, record.steps}};
}

} // namespace turnstone::app
