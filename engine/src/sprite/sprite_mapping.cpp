#include "sprite/sprite_mapping.h"

#include "image/row_writer.h"
#include "sprite/patch.h"
#include "support/constant.h"
#include "support/tasks.h"

#include <bit>

namespace turnstone {
namespace {

constexpr int spriteTileSide = 96;

/// Without a call into the library, which the oldest x86 processors would need.
int roundedDown(double value) {
    const auto whole = static_cast<int>(value);
    return whole - static_cast<int>(value < whole);
}

Position pixelUnder(Point place) {
    return {roundedDown(place.x), roundedDown(place.y)};
}

/// Where a line passes through a pixel. The bend of a stair is eased towards its two neighbours,
/// which straightens it. A true corner stays where it is.
Point vertexOf(const SpritePatch& patch, Position pixel) {
    const Point center{pixel.x + 0.5, pixel.y + 0.5};
    const Directions links = patch.linksOf(pixel);
    const Directions rest = withoutFirst(links);
    if (!patch.isThin(pixel) || rest == 0 || withoutFirst(rest) != 0) {
        return center;
    }
    Position bend;
    bool armsGoOn = true;
    for (const int direction : {std::countr_zero(links), std::countr_zero(rest)}) {
        bend = neighbourOf(bend, direction);
        armsGoOn = armsGoOn && includes(patch.linksOf(neighbourOf(pixel, direction)), direction);
    }
    const int sharpness = bend.x * bend.x + bend.y * bend.y;
    const bool isStair = sharpness == 1 || (sharpness == 2 && !armsGoOn);
    return isStair ? Point{center.x + bend.x / 4.0, center.y + bend.y / 4.0} : center;
}

/// Of the four pixels about a place, the one that shows there when no line does.
Position groundAt(const SpritePatch& patch, Point place) {
    const Position own = pixelUnder(place);
    const Point off{place.x - own.x - 0.5, place.y - own.y - 0.5};
    const Position step{off.x < 0 ? -1 : 1, off.y < 0 ? -1 : 1};
    const Position across{own.x + step.x, own.y};
    const Position down{own.x, own.y + step.y};
    if (patch.isThin(own)) {
        const bool acrossIsNearer = std::abs(off.x) >= std::abs(off.y);
        for (const Position next : {acrossIsNearer ? across : down, acrossIsNearer ? down : across,
                                    Position{across.x, down.y}}) {
            if (!patch.isThin(next)) {
                return next;
            }
        }
        return own;
    }
    // A stair goes on along the diagonal. A true corner does not, and is kept.
    const bool cutsStair =
        patch.isLike(across, {-step.x, step.y}) && std::abs(off.x) + std::abs(off.y) > 0.5 &&
        !patch.isThin(across) &&
        (patch.isLike(own, {step.x, -step.y}) || patch.isLike(own, {-step.x, step.y}));
    return cutsStair ? across : own;
}

/// Chooses a pixel of the source for each pixel of a tile.
class SpriteTile {
public:
    /// `back` is the opposite of `turn`.
    SpriteTile(const SpritePatch& patch, const Turn& turn, const Turn& back, Rect area)
        : patch_(patch), turn_(turn), area_(area),
          picks_(static_cast<std::size_t>(area.width) * area.height) {
        auto pick = picks_.begin();
        for (int y = area.y; y < area.bottom(); ++y) {
            for (int x = area.x; x < area.right(); ++x, ++pick) {
                pick->pixel = groundAt(patch, back.apply({x + 0.5, y + 0.5}));
            }
        }
    }

    /// Each link is drawn once, from the pixel that comes first.
    void drawLinesFrom(Position pixel) {
        // No link is as long as this, so a line from further away does not reach the tile.
        constexpr int reach = 3;
        if (!grown(area_, reach)
                 .contains(pixelUnder(turn_.apply({pixel.x + 0.5, pixel.y + 0.5})))) {
            return;
        }
        const Directions links = patch_.linksOf(pixel);
        const Point from = turn_.apply(vertexOf(patch_, pixel));
        const Pick own{pixel, patch_.rankOf(pixel)};
        if (withoutFirst(links) == 0 || !patch_.isThin(pixel)) {
            plot(pixelUnder(from), own);
        }
        for (Directions onwards = links & 0b1111; onwards != 0; onwards = withoutFirst(onwards)) {
            const Position next = neighbourOf(pixel, std::countr_zero(onwards));
            if (patch_.isOnLine(next)) {
                const Point to = turn_.apply(vertexOf(patch_, next));
                const Pick pick{pixel, std::max(own.rank, patch_.rankOf(next))};
                forEachCrossing(from, to, [&](int x, int y) { plot({x, y}, pick); });
                forEachCrossing({from.y, from.x}, {to.y, to.x}, [&](int y, int x) {
                    plot({x, y}, pick);
                });
            }
        }
    }

    template <int Bits>
    void write(const RenderJob& job) const {
        auto pick = picks_.begin();
        for (int y = area_.y; y < area_.bottom(); ++y) {
            std::uint8_t* row = job.target.row(y - job.topLeft.y);
            const Span columns = columnsOf(area_).shifted(-job.topLeft.x);
            for (int x = columns.begin; x < columns.end; ++x, ++pick) {
                if constexpr (Bits < 8) {
                    setPackedValue(row, x, Bits, *patch_.at(pick->pixel));
                } else {
                    std::memcpy(row + x * (Bits / 8), patch_.at(pick->pixel), Bits / 8);
                }
            }
        }
    }

private:
    struct Pick {
        Position pixel;
        int rank = 0;
    };

    /// Gives the pixel in which a segment crosses each column of pixel centres.
    template <class Visit>
    static void forEachCrossing(Point a, Point b, Visit visit) {
        for (int x = -roundedDown(0.5 - std::min(a.x, b.x));
             a.x != b.x && x + 0.5 <= std::max(a.x, b.x); ++x) {
            const double y = a.y + (b.y - a.y) * (x + 0.5 - a.x) / (b.x - a.x);
            visit(x, roundedDown(y));
        }
    }

    void plot(Position at, Pick pick) {
        if (area_.contains(at)) {
            Pick& held = picks_[(at.y - area_.y) * area_.width + at.x - area_.x];
            held = pick.rank > held.rank ? pick : held;
        }
    }

    const SpritePatch& patch_;
    const Turn& turn_;
    Rect area_;
    std::vector<Pick> picks_;
};

} // namespace

// It picks among the four pixels that area mapping would blend, at a place that is not rounded.
SpriteMapping::SpriteMapping(const Turn& turn)
    : GridMapping(turn, {.steps = static_cast<int>(SubPixels::Sixteen), .margin = 1.0 / 16}) {}

Trace SpriteMapping::trace(Position pixel) const {
    return {.place = grid().turn().reversed().apply({pixel.x + 0.5, pixel.y + 0.5})};
}

void SpriteMapping::render(const RenderJob& job) const {
    const RowFiller filler(job.fill, job.target.format);
    const Span columns = columnsOf(job.area());
    const Turn back = grid().turn().reversed();
    forEachPiece(job.execution, rowsOf(job.area()), spriteTileSide, [&](Span rows) {
        for (int left = columns.begin; left < columns.end; left += spriteTileSide) {
            const Rect area = rectOf(columns.pieceFrom(left, spriteTileSide), rows);
            // A line can reach the tile from a little further than a sample does.
            const Rect near = grown(grid().patchFor(area), 2);
            if (near.intersected(home()).empty()) {
                for (int y = rows.begin; y < rows.end; ++y) {
                    filler.fill(job.target.row(y - job.topLeft.y),
                                columnsOf(area).shifted(-job.topLeft.x));
                }
                continue;
            }
            const SpritePatch patch(job, grown(near, SpritePatch::border));
            SpriteTile tile(patch, grid().turn(), back, area);
            for (int y = near.y; y < near.bottom(); ++y) {
                for (int x = near.x; x < near.right(); ++x) {
                    if (patch.isOnLine({x, y})) {
                        tile.drawLinesFrom({x, y});
                    }
                }
            }
            withPixelBits(info(job.target.format).bitsPerPixel(),
                          [&](auto bits) { tile.write<bits>(job); });
        }
    });
}

} // namespace turnstone
