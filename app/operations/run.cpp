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
    if (step.technique == Technique::ReversibleShears &&
        info(step.sourceFormat).bitsPerSample != 16) {
        return {
            io::Text::tr("This is not the original: the file no longer has 16 bits a channel.")};
    }
    if (!info(record.step.method.value()).isReversible()) {
        return {io::Text::tr("This is not the original: only shears can be undone exactly.")};
    }
    if (record.step.canvas == Canvas::Same && record.home.size() == record.size) {
        return {io::Text::tr(
            "Anything that left the canvas is gone. The canvases embed and wrap lose nothing.")};
    }
    return {};
}

/// A palette cannot be had again, so its colours get 8 bits a channel.
Image inOwnFormat(Image image, PixelFormat own) {
    const FormatInfo& has = info(image.format());
    if (has.format == own || has.hasPalette()) {
        return image;
    }
    return convert(image.view(),
                   info(own).hasPalette() ? pixelFormatWith(has.model, 8).value() : own,
                   {UINT64_MAX});
}

Orientation inverseOf(Orientation orientation) {
    // Four times over, every orientation changes nothing.
    return combine(orientation, combine(orientation, orientation));
}

io::Page unrotated(const io::Page& page, const SpinRecord& record, const Execution& execution,
                   MemoryLimit limit) {
    io::Page result{unrotate(page.image.view(), record.home.size(), record.step, execution, limit),
                    page.metadata, page.notices};
    const Report report = Rotation(page.image.view(), record.step).report();
    if (auto& resolution = result.metadata.resolution;
        resolution && report.technique == Technique::QuarterTurn) {
        std::swap(resolution->x, resolution->y);
    }
    result.notices += lossesIn(record, report);
    return result;
}

io::Page turnedBack(const io::Page& page, const SpinRecord& record, const Execution& execution,
                    MemoryLimit limit) {
    try {
        if (record.changesCanvas()) {
            return unrotated(page, record, execution, limit);
        }
        SpinRequest back{record.step, record.steps};
        back.step.angle = -record.step.angle;
        Spin spin(page.image.view(), back, execution, withoutCheckpoints(limit));
        return {cutOut(*spin.frame(record.steps, execution), record.home), page.metadata,
                page.notices + lossesIn(record, spin.report())};
    } catch (const Error& error) {
        if (error.code() == ErrorCode::FormatNotOffered) {
            throw io::FileError(io::Text::tr("its pixels have been changed since it was turned"));
        }
        if (error.code() == ErrorCode::InvalidTarget) {
            throw damagedRecord();
        }
        throw;
    }
}

} // namespace

Phase RunStatus::phase() const {
    if (step % run.steps == 0) {
        return std::array{Phase::Start, Phase::Wound, Phase::Unwound}.at(step / run.steps);
    }
    return step < run.steps ? Phase::Winding : Phase::Unwinding;
}

Run::Run(io::PagePtr page, const RunRecipe& recipe, const Execution& execution, SpinMemory memory)
    : page_(std::move(page)), plan_(planFor(page_->info(), recipe.step)),
      start_(prepared(page_, plan_.preparation, execution, memory.frame)),
      spin_(start_->view(), {plan_.request, recipe.steps, recipe.unwind}, execution, memory) {}

bool Run::isWoundAt(int step) const {
    return step % (2 * spin_.request().steps) != 0;
}

RunStatus Run::statusAt(int step, const Execution& execution) {
    std::ignore = spin_.frame(step, execution);
    return {spin_.request(),
            step,
            spin_.angleAt(step),
            spin_.scores()[step],
            spin_.lostShare(),
            step == spin_.lastStep() ? std::optional(spin_.recovery(execution)) : std::nullopt};
}

io::Page Run::pageAt(int step, const Execution& execution) {
    const ImagePtr frame = spin_.frame(step, execution);
    io::PageInfo page = page_->info();
    page.orient(plan_.preparation.orientation);
    forgetSpin(page);
    io::omitBands(page.metadata);
    const bool isReversible = plan_.request.method == Method::Reversible;
    if (!isWoundAt(step)) {
        Image home = cutOut(*frame, spin_.home());
        if (isReversible) {
            home = inOwnFormat(std::move(home), page.format);
        }
        return {
            stretched(home.view(), plan_.orientedSize, plan_.preparation, execution, {UINT64_MAX}),
            page.metadata, page.notices};
    }
    SpinRecord record{spin_.request().step, std::min(step, 2 * spin_.request().steps - step),
                      spin_.home(), frame->size()};
    if (isReversible) {
        record.format = page.format;
        page.notices += notRestoredOf(page, spin_.report());
    }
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
    io::Page result = turnedBack(page, record, execution, limit);
    SpinRecord::removeFrom(result.metadata);
    if (record.format) {
        result.image = inOwnFormat(std::move(result.image), *record.format);
    }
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
    if (record.orientation != Orientation::Unchanged) {
        const Orientation back = inverseOf(record.orientation);
        moved.orient(back);
        result.image = orient(result.image.view(), back, {execution.parallelFor, execution.stop});
    }
    result.metadata = std::move(moved.metadata);
    io::omitBands(result.metadata);
    return {std::move(result), {record.step, record.steps}};
}

} // namespace turnstone::app
