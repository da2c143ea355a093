#include "reversible/reversible_mapping.h"

#include "image/result_format.h"
#include "orthogonal/orientation.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

/// Beyond the picture's corners, for the ripples beside its edges.
constexpr int rippleMargin = 8;

/// Loading, three shears and storing.
constexpr int sheetPhases = 5;

/// A sheet is about as large as the result. Only a long, thin image on its own canvas needs far
/// more, and that is refused rather than left to exhaust the memory.
MemoryLimit limitForSheet(const RenderJob& job) {
    const auto bytesFor = [&](Size size) {
        return static_cast<std::uint64_t>(info(job.target.format).rowBytes(size.width)) *
               size.height;
    };
    return {MemoryLimit().bytes + bytesFor(job.target.size) + 4 * bytesFor(job.source.size)};
}

} // namespace

// With wrapped edges, an anticlockwise turn undoes the clockwise one, so each undoes the other.
ReversibleMapping::ReversibleMapping(const Turn& turn, Edges edges, Color fill)
    : GridMapping(turn, {.steps = static_cast<int>(SubPixels::Sixteen)}), edges_(edges),
      fill_(fill), sheet_(Rect::of(turn.source())), picture_(sheet_) {
    if (edges != Edges::Wrap) {
        makeRoom(turn);
    } else if (turn.angle().degrees() < 0) {
        shears_ = threeShears(turn.reversed());
        sense_ = Sense::Undo;
    } else {
        shears_ = threeShears(turn);
    }
}

// The picture is laid as near as whole pixels allow to where it will end, and is turned about its
// own middle. The shears make up the fraction. Saved files depend on the sheet's size and place.
void ReversibleMapping::makeRoom(const Turn& turn) {
    const Angle rest = Angle::fromDegrees(std::remainder(turn.angle().degrees(), 90));
    quarterTurns_ = nearestWhole((turn.angle().degrees() - rest.degrees()) / 90);
    const Size size = orientedSize(turn.source(), orientationOfQuarterTurns(quarterTurns_));
    const Point half = size.middle();
    const double lean = tangent(rest * 0.5);
    const double rise = sine(rest);
    const double shrink = cosine(rest) - 1;
    const auto marginFor = [](double a, double b) {
        return static_cast<int>(std::ceil(std::max(a, b))) + rippleMargin;
    };
    picture_ = Rect::of(
        size, {marginFor(std::abs(lean) * half.y, std::abs(rise) * half.y + shrink * half.x),
               marginFor(0, std::abs(rise) * half.x + shrink * half.y)});

    const Point middle = turn.apply(turn.source().middle());
    const Position corner{nearestWhole(middle.x - half.x), nearestWhole(middle.y - half.y)};
    sheet_ = {corner.x - picture_.x, corner.y - picture_.y, size.width + 2 * picture_.x,
              size.height + 2 * picture_.y};
    const Point pivot = sheet_.size().middle();
    const Point fraction{middle.x - half.x - corner.x, middle.y - half.y - corner.y};
    shears_ = {
        {-lean, pivot.y}, {rise, pivot.x, fraction.y}, {-lean, pivot.y + fraction.y, fraction.x}};
}

bool ReversibleMapping::isPicture(Position pixel) const {
    return edges_ == Edges::Wrap ? sheet_.contains(pixel) : GridMapping::isPicture(pixel);
}

Span ReversibleMapping::touchedInRow(Span columns, int y) const {
    return edges_ == Edges::Wrap ? columns : GridMapping::touchedInRow(columns, y);
}

Trace ReversibleMapping::trace(Position pixel) const {
    return {.place = grid().turn().reversed().apply({pixel.x + 0.5, pixel.y + 0.5})};
}

// Before the first shear, the rows above and below the picture are fill, which it would not change.
void ReversibleMapping::applyShears(Sheet& sheet, Sense sense, const Execution& execution) const {
    const std::array slides{shears_.first, shears_.second, shears_.third};
    const std::array lines{rowsOf(picture_), Span{0, sheet_.width}, Span{0, sheet_.height}};
    if (shears_.halfTurn && sense == Sense::Undo) {
        sheet.turnByHalf(withoutProgress(execution));
    }
    for (int pass = 0; pass < 3; ++pass) {
        const int index = sense == Sense::Do ? pass : 2 - pass;
        sheet.shear(slides[index], index == 1 ? Axis::Vertical : Axis::Horizontal, lines[index],
                    sense, phaseOf(execution, 1 + pass, sheetPhases));
    }
    if (shears_.halfTurn && sense == Sense::Do) {
        sheet.turnByHalf(withoutProgress(execution));
    }
}

Sheet ReversibleMapping::turned(const RenderJob& job) const {
    Sheet sheet(sheet_.size(), job.target.format, fill_, limitForSheet(job));
    sheet.load(job.source, orientationOfQuarterTurns(quarterTurns_), picture_.topLeft(),
               phaseOf(job.execution, 0, sheetPhases));
    applyShears(sheet, sense_, job.execution);
    return sheet;
}

void ReversibleMapping::render(const RenderJob& job) const {
    std::shared_ptr<const Sheet> sheet;
    if (job.area().contains(sheet_) || job.area() == home()) {
        sheet = std::make_shared<const Sheet>(turned(job));
    } else {
        const std::scoped_lock lock(mutex_);
        if (!shared_) {
            shared_ = std::make_shared<const Sheet>(turned(job));
        }
        sheet = shared_;
    }
    sheet->store(job.target, {job.topLeft.x - sheet_.x, job.topLeft.y - sheet_.y},
                 phaseOf(job.execution, sheetPhases - 1, sheetPhases));
}

Image ReversibleMapping::undo(ImageView result, Position topLeft, const Execution& execution,
                              MemoryLimit limit) const {
    const PixelFormat format = inSixteenBits(unpackedFormat(result.format, result.palette));
    Sheet sheet(sheet_.size(), format, fill_, limit);
    sheet.load(result, Orientation::Unchanged, {topLeft.x - sheet_.x, topLeft.y - sheet_.y},
               phaseOf(execution, 0, sheetPhases));
    applyShears(sheet, sense_ == Sense::Do ? Sense::Undo : Sense::Do, execution);
    Image picture(picture_.size(), format, {}, limit);
    sheet.store(picture.mutableView(), picture_.topLeft(),
                phaseOf(execution, sheetPhases - 1, sheetPhases));
    if (quarterTurns_ == 0) {
        return picture;
    }
    return orient(picture.view(), orientationOfQuarterTurns(-quarterTurns_),
                  withoutProgress(execution));
}

} // namespace turnstone
