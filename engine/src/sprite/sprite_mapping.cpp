#include "sprite/sprite_mapping.h"

#include "image/row_writer.h"
#include "sprite/patch.h"
#include "support/tasks.h"

#include <bit>

namespace turnstone {
namespace {

constexpr int spriteTileSide = 64;

/// Where a line passes through a pixel. The bend of a stair is eased towards its two neighbours,
/// which straightens it. A true corner stays where it is.
Point vertexOf(const SpritePatch& patch, Position pixel) {
    const Point center{pixel.x + 0.5, pixel.y + 0.5};
    const Directions links = patch.linksOf(pixel);
    if (!patch.isThin(pixel) || std::popcount(links) != 2) {
        return center;
    }
    Position bend;
    bool armsGoOn = true;
    for (int direction = 0; direction < 8; ++direction) {
        if ((links >> direction & 1U) != 0) {
            bend = neighbourOf(bend, direction);
            armsGoOn =
                armsGoOn && (patch.linksOf(neighbourOf(pixel, direction)) >> direction & 1U) != 0;
        }
    }
    const int sharpness = bend.x * bend.x + bend.y * bend.y;
    const bool isStair = sharpness == 1 || (sharpness == 2 && !armsGoOn);
    return isStair ? Point{center.x + bend.x / 4.0, center.y + bend.y / 4.0} : center;
}

/// Of the four pixels about a place, the one that shows there when no line does.
Position groundAt(const SpritePatch& patch, Point place) {
    const Position own{static_cast<int>(std::floor(place.x)),
                       static_cast<int>(std::floor(place.y))};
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
    const bool cutsStair = std::abs(off.x) + std::abs(off.y) > 0.5 && !patch.isThin(across) &&
                           patch.at(across) == patch.at(down) &&
                           (patch.at({across.x, own.y - step.y}) == patch.at(own) ||
                            patch.at({own.x - step.x, down.y}) == patch.at(own));
    return cutsStair ? across : own;
}

/// Chooses a pixel of the source for each pixel of a tile.
class SpriteTile {
public:
    SpriteTile(const SpritePatch& patch, const Turn& turn, Rect area)
        : patch_(patch), turn_(turn), area_(area) {
        const Turn back = turn.reversed();
        for (int y = area.y; y < area.bottom(); ++y) {
            for (int x = area.x; x < area.right(); ++x) {
                picks_.push_back({groundAt(patch, back.apply({x + 0.5, y + 0.5}))});
            }
        }
    }

    /// Each link is drawn once, from the pixel that comes first.
    void drawLinesFrom(Position pixel) {
        const Directions links = patch_.linksOf(pixel);
        const Point from = turn_.apply(vertexOf(patch_, pixel));
        const Pick own{pixel, patch_.rankOf(pixel)};
        if (std::popcount(links) < 2 || !patch_.isThin(pixel)) {
            plot({static_cast<int>(std::floor(from.x)), static_cast<int>(std::floor(from.y))}, own);
        }
        for (int direction = 0; direction < 4; ++direction) {
            const Position next = neighbourOf(pixel, direction);
            if ((links >> direction & 1U) != 0 && patch_.isOnLine(next)) {
                const Point to = turn_.apply(vertexOf(patch_, next));
                const Pick pick{pixel, std::max(own.rank, patch_.rankOf(next))};
                forEachCrossing(from, to, [&](int x, int y) { plot({x, y}, pick); });
                forEachCrossing({from.y, from.x}, {to.y, to.x}, [&](int y, int x) {
                    plot({x, y}, pick);
                });
            }
        }
    }

    void write(const RenderJob& job) const {
        const FormatInfo& format = info(job.target.format);
        const int bits = format.bitsPerPixel();
        auto pick = picks_.begin();
        for (int y = area_.y; y < area_.bottom(); ++y) {
            std::uint8_t* row = job.target.row(y - job.topLeft.y);
            for (int x = area_.x - job.topLeft.x; x < area_.right() - job.topLeft.x; ++x, ++pick) {
                const Pixel& value = patch_.at(pick->pixel);
                if (format.isPacked()) {
                    setPackedValue(row, x, bits, value[0]);
                } else {
                    std::memcpy(row + format.rowBytes(x), value.data(), bits / 8);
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
        for (auto x = static_cast<int>(std::ceil(std::min(a.x, b.x) - 0.5));
             a.x != b.x && x + 0.5 <= std::max(a.x, b.x); ++x) {
            const double y = a.y + (b.y - a.y) * (x + 0.5 - a.x) / (b.x - a.x);
            visit(x, static_cast<int>(std::floor(y)));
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
            SpriteTile tile(patch, grid().turn(), area);
            for (int y = near.y; y < near.bottom(); ++y) {
                for (int x = near.x; x < near.right(); ++x) {
                    if (patch.isOnLine({x, y})) {
                        tile.drawLinesFrom({x, y});
                    }
                }
            }
            tile.write(job);
        }
    });
}

} // namespace turnstone
