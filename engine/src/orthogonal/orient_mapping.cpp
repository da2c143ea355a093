#include "orthogonal/orient_mapping.h"

#include "image/row_writer.h"
#include "image/rows.h"
#include "orthogonal/transpose.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

constexpr int rowsPerCopyingTask = 128;

/// The side of a tile that is a few cache lines wide and fits in the first-level cache.
int turnedTileSide(int bitsPerPixel) {
    if (bitsPerPixel > 64) {
        return 32;
    }
    return bitsPerPixel == 1 ? 512 : bitsPerPixel < 8 ? 256 : bitsPerPixel <= 16 ? 128 : 64;
}

Orientation orientationOf(const Turn& turn) {
    return orientationOfQuarterTurns(turn.quarterTurns().value());
}

Rect pictureOf(const Turn& turn) {
    const Size size = turn.source();
    const Position sums = turn.quarterTurnSums();
    switch (orientationOf(turn)) {
    case Orientation::QuarterTurnClockwise:
        return Rect::of(size.transposed(), {sums.x - size.height, sums.y});
    case Orientation::QuarterTurnAnticlockwise:
        return Rect::of(size.transposed(), {-sums.y, sums.x - size.width});
    case Orientation::HalfTurn:
        return Rect::of(size, {nearestWhole(2 * turn.center().x) - size.width,
                               nearestWhole(2 * turn.center().y) - size.height});
    default: return Rect::of(size);
    }
}

Direction directionOf(const OrientSteps& steps) {
    return steps.mirrorsX ? Direction::Backwards : Direction::Forwards;
}

} // namespace

OrientMapping::OrientMapping(Size source, Orientation orientation)
    : steps_(stepsOf(orientation)), picture_(Rect::of(orientedSize(source, orientation))),
      home_(picture_) {}

OrientMapping::OrientMapping(const Turn& turn)
    : steps_(stepsOf(orientationOf(turn))), picture_(pictureOf(turn)),
      home_(pictureOf(turn.aboutMiddle())) {}

Rect OrientMapping::unmirrored(Rect rect) const {
    const Span columns = columnsOf(rect).shifted(-picture_.x);
    const Span rows = rowsOf(rect).shifted(-picture_.y);
    return rectOf(steps_.mirrorsX ? columns.mirrored(picture_.width) : columns,
                  steps_.mirrorsY ? rows.mirrored(picture_.height) : rows);
}

Span OrientMapping::touchedInRow(Span columns, int y) const {
    return (rowsOf(picture_).contains(y) ? columnsOf(picture_) : Span{}).within(columns);
}

Trace OrientMapping::trace(Position pixel) const {
    const Position from = unmirrored(Rect::of({1, 1}, pixel)).topLeft();
    return {{steps_.transposes ? Position{from.y, from.x} : from, pixel}};
}

std::optional<Position> OrientMapping::destinationOf(Position pixel) const {
    const Size source = steps_.transposes ? picture_.size().transposed() : picture_.size();
    const Point to = orientedPoint({pixel.x + 0.5, pixel.y + 0.5}, source, steps_.orientation);
    return Position{picture_.x + static_cast<int>(to.x), picture_.y + static_cast<int>(to.y)};
}

// The processor fetches ahead best when the source is read in one sweep, which for a half turn goes
// backwards. A left-right flip goes back along each row but on down the rows, so it needs help.
void OrientMapping::copyRows(ImageView source, Rect part, RowWriter& writer) const {
    const Rect from = unmirrored(part);
    const FormatInfo& format = info(source.format);
    const bool isHalfTurn = steps_.mirrorsX && steps_.mirrorsY;
    for (int i = 0; i < part.height; ++i) {
        const int row = isHalfTurn ? part.height - 1 - i : i;
        const std::uint8_t* pixels = source.row(from.y + row);
        if (steps_.mirrorsX && !isHalfTurn) {
            prefetch(pixels + from.x * format.bitsPerPixel() / 8, format.rowBytes(from.width));
        }
        const int y = steps_.mirrorsY ? part.bottom() - 1 - row : part.y + row;
        writer.write(pixels, columnsOf(from), {part.x, y}, directionOf(steps_));
    }
}

// Mirroring costs nothing here: it is only the order in which a tile's rows are read and written.
void OrientMapping::copyTiles(ImageView source, Rect part, RowWriter& writer) const {
    const FormatInfo& format = info(source.format);
    const int bits = format.bitsPerPixel();
    const int side = turnedTileSide(bits);
    // Columns of the unmirrored picture are rows of the source, and the other way about.
    const Rect from = unmirrored(part);
    const auto sourceRow = [&](int x) {
        return source.row(steps_.mirrorsX ? from.right() - 1 - x : from.x + x);
    };
    Scratch tile(format.rowBytes(side) + transposeOverrun, side);
    Scratch turned(format.rowBytes(side) + transposeOverrun, side);
    for (int left = 0; left < part.width; left += side) {
        const int width = std::min(side, part.width - left);
        if (const int firstBit = from.y * bits; firstBit % 8 == 0) {
            copyRectangle(sourceRow(left) + firstBit / 8,
                          steps_.mirrorsX ? -source.stride : source.stride, tile.row(),
                          tile.stride(), {static_cast<int>(format.rowBytes(part.height)), width});
        } else {
            for (int x = 0; x < width; ++x) {
                copyBits(sourceRow(left + x), firstBit, tile.row(x), 0, part.height * bits);
            }
        }
        const Rect to{part.x + left, part.y, width, part.height};
        if (!format.isPacked()) {
            writer.prefetchPart(to);
        }
        transpose(tile, {part.height, width}, bits, turned);
        writer.writeRows(turned, to, steps_.mirrorsY ? Direction::Backwards : Direction::Forwards);
    }
}

void OrientMapping::render(const RenderJob& job) const {
    const RowConverter converter(job.source.format, job.source.palette, job.target.format);
    const RowFiller filler(job.fill, job.target.format);
    const Rect area = job.area();
    const int bandHeight =
        steps_.transposes ? turnedTileSide(converter.from().bitsPerPixel()) : rowsPerCopyingTask;
    forEachPiece(job.execution, rowsOf(area), bandHeight, [&](Span rows) {
        RowWriter writer(job.target, job.topLeft, converter, filler);
        const Rect part =
            rectOf(columnsOf(picture_).within(columnsOf(area)), rowsOf(picture_).within(rows));
        for (int y = rows.begin; y < rows.end && !picture_.contains(area); ++y) {
            writer.fillAround(touchedInRow(columnsOf(area), y), y);
        }
        if (part.empty()) {
            return;
        }
        if (steps_.transposes) {
            copyTiles(job.source, part, writer);
        } else {
            copyRows(job.source, part, writer);
        }
    });
}

void flipInPlace(MutableImageView image, Orientation orientation, const Execution& execution) {
    const OrientSteps& steps = stepsOf(orientation);
    const RowConverter converter(image.format, image.palette, image.format);
    const RowFiller filler({}, image.format);
    const Span columns{0, image.size.width};
    const int height = image.size.height;
    const Span firstOfPairs{0, steps.mirrorsY ? (height + 1) / 2 : height};
    forEachPiece(execution, firstOfPairs, rowsPerCopyingTask, [&](Span rows) {
        RowWriter writer(image, {}, converter, filler);
        Scratch spare(converter.from().rowBytes(columns.end));
        for (int y = rows.begin; y < rows.end; ++y) {
            const int partner = steps.mirrorsY ? height - 1 - y : y;
            converter.convert(image.row(y), columns, spare.row(), 0);
            if (partner != y) {
                writer.write(image.row(partner), columns, {0, y}, directionOf(steps));
            }
            writer.write(spare.row(), columns, {0, partner}, directionOf(steps));
        }
    });
}

} // namespace turnstone
