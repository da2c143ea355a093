#include "resample/sampled_mapping.h"

#include "image/row_writer.h"
#include "support/tasks.h"

#include <vector>

namespace turnstone {
namespace {

/// A tile's diagonal, and the widest footprint.
constexpr int maxPatchSide = tileSide * 3 / 2 + 4;

/// Kernels keep offsets into a patch in 32 bits.
constexpr std::ptrdiff_t maxPatchStride = INT32_MAX / maxPatchSide;

/// How much of each row of the target is asked for at a time.
constexpr int stretchBytes = 768;
constexpr std::ptrdiff_t mostTilesPerStretch = 8;

class TermTable {
public:
    template <class Function>
    TermTable(Span lines, Function termOf) : first_(lines.begin) {
        const auto count = static_cast<int>(roundedUp(lines.length(), tileSide));
        x_.reserve(count);
        y_.reserve(count);
        for (int i = 0; i < count; ++i) {
            const Place term = termOf(std::min(lines.begin + i, lines.last()));
            x_.push_back(static_cast<std::uint32_t>(term.x));
            y_.push_back(static_cast<std::uint32_t>(term.y));
        }
    }

    [[nodiscard]] Terms from(int line) const { return {&x_[line - first_], &y_[line - first_]}; }

private:
    int first_;
    std::vector<std::uint32_t> x_;
    std::vector<std::uint32_t> y_;
};

/// A kernel can stream only if it stores each row once and in one go. Grey is stored in blocks, and
/// the borders of real arithmetic are filled afterwards.
Stores storesOfKernel(ImageView target, Arithmetic arithmetic) {
    return info(target.format).bitsPerPixel() > 8 && arithmetic == Arithmetic::Whole
               ? storesForTiles(target, Rect::of(target.size))
               : Stores::Cached;
}

class TileRenderer {
public:
    TileRenderer(const RenderJob& job, const SampleGrid& grid, const Sampler& sampler)
        : job_(asLevels(job)), grid_(grid), sampler_(sampler),
          format_(workingFormat(job.target.format)),
          intoPatch_(job_.source.format, job_.source.palette, format_),
          patchFiller_(job.fill, format_), intoTarget_(format_, {}, job_.target.format),
          targetFiller_(job.fill, job_.target.format),
          columns_(columnsOf(job.area()), [&](int x) { return grid.columnTerm(x); }),
          rows_(rowsOf(job.area()), [&](int y) { return grid.rowTerm(y); }),
          stores_(storesOfKernel(job_.target, sampler.arithmetic)) {}

    void renderBand(Span rows) const;

private:
    struct Piece {
        Rect area;
        Rect patch;
    };

    [[nodiscard]] std::vector<Piece> piecesWithPicture(Span rows) const;
    void lookAhead(std::span<const Piece> stretch, Lookahead& lookahead) const;
    [[nodiscard]] bool canReadDirectly(Rect patch) const;
    [[nodiscard]] ImageView staged(Rect patch, Scratch& scratch) const;
    [[nodiscard]] Rect sourceRect() const { return Rect::of(job_.source.size); }

    RenderJob job_;
    const SampleGrid& grid_;
    const Sampler& sampler_;
    PixelFormat format_; ///< What the kernel reads and writes.
    RowConverter intoPatch_;
    RowFiller patchFiller_;
    RowConverter intoTarget_;
    RowFiller targetFiller_;
    TermTable columns_;
    TermTable rows_;
    Stores stores_;
};

/// Side by side, with no gaps.
std::vector<TileRenderer::Piece> TileRenderer::piecesWithPicture(Span rows) const {
    const auto isAllFill = [&](const Piece& piece) {
        return piece.patch.intersected(sourceRect()).empty();
    };
    const Span columns = columnsOf(job_.area());
    std::vector<Piece> pieces;
    for (int x = columns.begin; x < columns.end; x += tileSide) {
        const Rect area = rectOf(columns.pieceFrom(x, tileSide), rows);
        const Piece piece{area, grid_.patchFor(area)};
        if (!pieces.empty() || !isAllFill(piece)) {
            pieces.push_back(piece);
        }
    }
    while (!pieces.empty() && isAllFill(pieces.back())) {
        pieces.pop_back();
    }
    return pieces;
}

void TileRenderer::lookAhead(std::span<const Piece> stretch, Lookahead& lookahead) const {
    if (stretch.empty()) {
        return;
    }
    const Rect area =
        rectOf({stretch.front().area.x, stretch.back().area.right()}, rowsOf(stretch.front().area));
    std::array corners = cornersOf(area);
    for (Position& corner : corners) {
        corner = grid_.at(corner).pixel();
    }
    lookahead.add(job_.source, corners);
    if (stores_ == Stores::Cached) {
        lookahead.add(job_.target, job_.inTarget(area));
    }
}

bool TileRenderer::canReadDirectly(Rect patch) const {
    patch.width += patchOverread;
    return intoPatch_.onlyCopies() && std::abs(job_.source.stride) <= maxPatchStride &&
           sourceRect().contains(patch);
}

ImageView TileRenderer::staged(Rect patch, Scratch& scratch) const {
    const MutableImageView copy = scratch.view(patch.size(), format_);
    RowWriter writer(copy, patch.topLeft(), intoPatch_, patchFiller_);
    const Span inside = columnsOf(sourceRect()).within(columnsOf(patch));
    for (int y = patch.y; y < patch.bottom(); ++y) {
        if (rowsOf(sourceRect()).contains(y)) {
            writer.write(job_.source.row(y), inside, {inside.begin, y});
            writer.fillAround(inside, y);
        } else {
            writer.fill(columnsOf(patch), y);
        }
    }
    return copy;
}

void TileRenderer::renderBand(Span rows) const {
    const FormatInfo& format = info(format_);
    const bool writesDirectly = intoTarget_.onlyCopies();
    Scratch patchScratch(format.rowBytes(maxPatchSide) + patchOverread, maxPatchSide);
    Scratch unpacked(tileSide, writesDirectly ? 0 : tileSide);
    Planes planes({maxPatchSide, maxPatchSide},
                  sampler_.arithmetic == Arithmetic::Real ? format.channels : 0);
    RowWriter writer(job_.target, job_.topLeft, intoTarget_, targetFiller_, stores_);

    const std::vector<Piece> pieces = piecesWithPicture(rows);
    Span made{job_.topLeft.x, job_.topLeft.x};
    const std::size_t tilesPerStretch =
        std::min(mostTilesPerStretch, (stretchBytes - 1) / format.rowBytes(tileSide) + 1);
    const auto stretchFrom = [&](std::size_t first) {
        const std::span rest = std::span(pieces).subspan(std::min(first, pieces.size()));
        return rest.first(std::min(tilesPerStretch, rest.size()));
    };
    Lookahead lookahead;
    lookAhead(stretchFrom(0), lookahead);
    for (std::size_t index = 0; index < pieces.size(); ++index) {
        if (index % tilesPerStretch == 0) {
            lookahead.finish();
            lookAhead(stretchFrom(index + tilesPerStretch), lookahead);
            lookahead.spreadOver(static_cast<int>(tilesPerStretch) * rows.length());
        }
        const auto [area, patch] = pieces[index];
        Tile tile{canReadDirectly(patch) ? partOf(job_.source, patch) : staged(patch, patchScratch),
                  patch.topLeft(),
                  writesDirectly ? partOf(job_.target, job_.inTarget(area))
                                 : unpacked.view(area.size(), format_),
                  columns_.from(area.x),
                  rows_.from(area.y),
                  &planes,
                  &lookahead,
                  stores_};
        sampler_.kernel(tile);
        for (int y = 0; !writesDirectly && y < area.height; ++y) {
            writer.write(unpacked.row(y), {0, area.width}, {area.x, area.y + y});
        }
        made = made.hull(columnsOf(area));
    }
    // A sum of fill in floating point may miss it by a rounding, and would show where tiles end.
    const bool rounds = sampler_.arithmetic == Arithmetic::Real;
    for (int y = rows.begin; y < rows.end; ++y) {
        writer.fillAround(rounds ? grid_.touchedInRow(made, y) : made, y);
    }
}

} // namespace

RenderJob asLevels(RenderJob job) {
    if (const FormatInfo& format = info(job.target.format); format.isPacked()) {
        job.source.format = pixelFormatWith(ColorModel::Grey, format.bitsPerSample).value();
        job.target.format = job.source.format;
    }
    return job;
}

PixelFormat workingFormat(PixelFormat target) {
    return info(target).isPacked() ? PixelFormat::Grey8 : target;
}

void SampledMapping::render(const RenderJob& job) const {
    const TileRenderer renderer(job, grid(), sampler_);
    forEachPiece(job.execution, rowsOf(job.area()), tileSide,
                 [&](Span rows) { renderer.renderBand(rows); });
}

} // namespace turnstone
