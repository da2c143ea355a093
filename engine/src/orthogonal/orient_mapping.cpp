#include "orthogonal/orient_mapping.h"

#include "image/lookahead.h"
#include "image/row_writer.h"
#include "image/rows.h"
#include "orthogonal/transpose.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

constexpr int rowsPerCopyingTask = 128;

struct TurnedSides {
    int tile;    ///< It fits in the first-level cache.
    int stretch; ///< Of a square of tiles. Two of those fit in the second-level cache.
};

TurnedSides turnedSidesFor(int bitsPerPixel) {
    constexpr std::array<std::pair<int, TurnedSides>, 6> upToBits{{{1, {512, 512}},
                                                                   {4, {256, 256}},
                                                                   {8, {128, 384}},
                                                                   {32, {64, 192}},
                                                                   {64, {64, 128}},
                                                                   {128, {32, 96}}}};
    return std::ranges::find_if(upToBits, [&](auto row) { return bitsPerPixel <= row.first; })
        ->second;
}

template <class View>
View upsideDownIf(bool flips, View view) {
    view.pixels = flips ? view.row(view.size.height - 1) : view.pixels;
    view.stride = flips ? -view.stride : view.stride;
    return view;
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

Direction orderOfRows(const OrientSteps& steps) {
    return steps.mirrorsY ? Direction::Backwards : Direction::Forwards;
}

} // namespace

struct OrientMapping::Workspace {
    Scratch tile;
    Scratch turned;
    RowWriter& writer;
    Lookahead lookahead{};
};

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
    if (!steps_.mirrorsX && from.x * format.bitsPerPixel() % 8 == 0) {
        return writer.writeRows(partOf(source, from), part, orderOfRows(steps_));
    }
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

// Columns of the unmirrored picture are rows of the source, and the other way about. Mirroring
// costs nothing here: it is only the order in which a tile's rows are read and written.
void OrientMapping::copyTile(ImageView source, Rect part, Workspace& work) const {
    const FormatInfo& format = info(source.format);
    const int bits = format.bitsPerPixel();
    const Rect from = unmirrored(part);
    const std::uint8_t* const first = source.row(steps_.mirrorsX ? from.right() - 1 : from.x);
    const std::ptrdiff_t stride = steps_.mirrorsX ? -source.stride : source.stride;
    if (const int firstBit = from.y * bits; firstBit % 8 == 0) {
        copyRectangle(first + firstBit / 8, stride, work.tile.row(), work.tile.stride(),
                      {static_cast<int>(format.rowBytes(part.height)), part.width});
    } else {
        for (int x = 0; x < part.width; ++x) {
            copyBits(first + x * stride, firstBit, work.tile.row(x), 0, part.height * bits);
        }
    }
    transpose(work.tile, part.size().transposed(), bits, work.turned);
    work.writer.writeRows(work.turned.view(part.size(), source.format), part, orderOfRows(steps_));
}

/// False if the tile needs converting, is not whole, or lies where the kernel would overrun.
bool OrientMapping::tryDirectly(const RenderJob& job, Rect tile, int partRight,
                                Workspace& work) const {
    const int bits = info(job.source.format).bitsPerPixel();
    const int step = directTransposeStep(bits);
    const int overrun = bits % 3 == 0 ? (8 * transposeOverrun + bits - 1) / bits : 0;
    const Rect unturned = unmirrored(tile);
    if (job.source.format != job.target.format || step == 0 || tile.width % step != 0 ||
        tile.height % step != 0 || tile.right() + overrun > partRight ||
        unturned.bottom() + overrun > job.source.size.width) {
        return false;
    }
    const ImageView from = upsideDownIf(
        steps_.mirrorsX, partOf(job.source, rectOf(rowsOf(unturned), columnsOf(unturned))));
    if (work.writer.streams()) {
        const MutableImageView turned = work.turned.view(tile.size(), from.format);
        transposeDirectly(from, turned, work.lookahead);
        work.writer.writeRows(turned, tile, orderOfRows(steps_));
    } else {
        transposeDirectly(from,
                          upsideDownIf(steps_.mirrorsY, partOf(job.target, job.inTarget(tile))),
                          work.lookahead);
    }
    return true;
}

void OrientMapping::copyTiles(const RenderJob& job, Rect part, RowWriter& writer) const {
    const FormatInfo& format = info(job.source.format);
    const int side = turnedSidesFor(format.bitsPerPixel()).tile;
    const int stretchSide = turnedSidesFor(format.bitsPerPixel()).stretch;
    const std::ptrdiff_t rowBytes = format.rowBytes(side) + transposeOverrun;
    Workspace work{Scratch(rowBytes, side), Scratch(rowBytes, side), writer};
    Lookahead& lookahead = work.lookahead;
    const auto lookAhead = [&](Span columns) {
        const Rect from = unmirrored(rectOf(columns, rowsOf(part)));
        lookahead.add(job.source, rectOf(rowsOf(from), columnsOf(from)));
        if (!writer.streams()) {
            lookahead.add(job.target, job.inTarget(rectOf(columns, rowsOf(part))));
        }
        lookahead.spreadOver(stretchSide * part.height / pixelsPerTransposeStep);
    };
    lookAhead(columnsOf(part).pieceFrom(part.x, stretchSide));
    for (int left = part.x; left < part.right(); left += stretchSide) {
        const Span columns = columnsOf(part).pieceFrom(left, stretchSide);
        lookahead.finish();
        lookAhead(columnsOf(part).pieceFrom(columns.end, stretchSide));
        for (int y = part.y; y < part.bottom(); y += side) {
            for (int x = columns.begin; x < columns.end; x += side) {
                const Rect piece =
                    rectOf(columns.pieceFrom(x, side), rowsOf(part).pieceFrom(y, side));
                if (!tryDirectly(job, piece, part.right(), work)) {
                    lookahead.step(piece.width * piece.height / pixelsPerTransposeStep);
                    copyTile(job.source, piece, work);
                }
            }
        }
    }
}

void OrientMapping::render(const RenderJob& job) const {
    const RowConverter converter(job.source.format, job.source.palette, job.target.format);
    const RowFiller filler(job.fill, job.target.format);
    const Rect area = job.area();
    const int bandHeight = steps_.transposes
                               ? turnedSidesFor(converter.from().bitsPerPixel()).stretch
                               : rowsPerCopyingTask;
    const Stores stores = steps_.transposes
                              ? storesForTiles(job.target, job.inTarget(picture_.intersected(area)))
                              : storesFor(job.target);
    forEachPiece(job.execution, rowsOf(area), bandHeight, [&](Span rows) {
        RowWriter writer(job.target, job.topLeft, converter, filler, stores);
        const Rect part =
            rectOf(columnsOf(picture_).within(columnsOf(area)), rowsOf(picture_).within(rows));
        for (int y = rows.begin; y < rows.end && !picture_.contains(area); ++y) {
            writer.fillAround(touchedInRow(columnsOf(area), y), y);
        }
        if (part.empty()) {
            return;
        }
        if (steps_.transposes) {
            copyTiles(job, part, writer);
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
