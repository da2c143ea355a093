// Rows are summed first, in whole vectors, so that only the few rows that remain are filtered
// across.
#include <turnstone/scale.h>

#include "image/checks.h"
#include "image/fill.h"
#include "image/row_converter.h"
#include "image/scratch.h"
#include "resample/scale_kernels.h"
#include "tasks.h"

namespace turnstone {
namespace {

constexpr int sourceRowsPerStrip = 64;

/// Neighbouring bands share source rows. At this height that is a few percent of the work.
constexpr int scaledRowsPerTask = 128;

/// Rows in any format, with the room that the kernels need after each.
class Strip {
public:
    Strip(Size size, PixelFormat format)
        : memory_(info(format).rowBytes(size.width + scaleOverrun), size.height),
          width_(size.width), format_(format) {}

    [[nodiscard]] MutableImageView rows(Span which) {
        return {memory_.row(which.begin), {width_, which.length()}, memory_.stride(), format_};
    }

private:
    Scratch memory_;
    int width_;
    PixelFormat format_;
};

/// Lines of sums. They are used in turn, round and round.
class Lines {
public:
    Lines(int samples, int count)
        : memory_(std::ptrdiff_t{samples + scaleOverrun} * std::ptrdiff_t{sizeof(float)}, count),
          count_(count) {}

    [[nodiscard]] float* operator[](int index) {
        return reinterpret_cast<float*>(memory_.row(index % count_));
    }

private:
    Scratch memory_;
    int count_;
};

class Scaler {
public:
    Scaler(const Rotation& rotation, Region part, MutableImageView target)
        : rotation_(rotation), target_(target), channels_(info(target.format).channels),
          across_(part.topLeft.x, part.bottomRight.x, target.size.width, rotation.size().width),
          down_(part.topLeft.y, part.bottomRight.y, target.size.height, rotation.size().height),
          columns_(across_.inputFor({0, target.size.width})),
          widener_(rotation.format(), rotation.palette(), target.format) {}

    void renderBand(Span rows, const Execution& execution) const {
        const int width = columns_.length();
        Strip narrow({width, widener_.onlyCopies() ? 0 : sourceRowsPerStrip}, rotation_.format());
        Strip wide({width, sourceRowsPerStrip}, target_.format);
        Lines sums((width + across_.weightsPerOutput()) * channels_,
                   std::min(down_.mostOutputsPerInput(), rows.length()));
        Lines filtered(target_.size.width * channels_, 1);

        const Span sourceRows = down_.inputFor(rows);
        for (int top = sourceRows.begin; top < sourceRows.end; top += sourceRowsPerStrip) {
            throwIfStopped(execution);
            const Span strip = sourceRows.pieceFrom(top, sourceRowsPerStrip);
            renderStrip(strip, narrow, wide);
            for (int y = rows.begin; y < rows.end && down_.inputOf(y).begin < strip.end; ++y) {
                const Span needed = down_.inputOf(y);
                const Span here = needed.within(strip);
                addRows(wide.rows(here.shifted(-top)),
                        down_.weightsOf(y) + (here.begin - needed.begin),
                        here.begin == needed.begin ? Sums::Fresh : Sums::Begun, sums[y]);
                if (here.end == needed.end) {
                    filterLine(sums[y], across_, channels_, filtered[0]);
                    roundLine(filtered[0], target_.size.width, target_.format, target_.row(y));
                    rows.begin = y + 1;
                }
            }
        }
    }

private:
    void renderStrip(Span rows, Strip& narrow, Strip& wide) const {
        const MutableImageView to = wide.rows({0, rows.length()});
        const MutableImageView from = widener_.onlyCopies() ? to : narrow.rows({0, rows.length()});
        rotation_.render(from, {columns_.begin, rows.begin});
        for (int y = 0; !widener_.onlyCopies() && y < rows.length(); ++y) {
            widener_.convert(from.row(y), {0, columns_.length()}, to.row(y), 0);
        }
    }

    const Rotation& rotation_;
    MutableImageView target_;
    int channels_;
    Tent across_;
    Tent down_;
    Span columns_;
    RowConverter widener_;
};

} // namespace

Image scaled(const Rotation& rotation, Region part, Size size, const Execution& execution,
             MemoryLimit limit) {
    checkSize(rotation.size());
    const auto isUsable = [](double from, double to) {
        return from < to && from >= -maxSide && to <= 2 * maxSide;
    };
    if (!isUsable(part.topLeft.x, part.bottomRight.x) ||
        !isUsable(part.topLeft.y, part.bottomRight.y)) {
        throw Error(ErrorCode::InvalidTarget,
                    "the part to scale is empty or far outside the result");
    }
    Image result(
        size, paintForBlending({.format = rotation.format(), .palette = rotation.palette()}).format,
        {}, limit);
    const Scaler scaler(rotation, part, result.mutableView());
    forEachPiece(execution, {0, size.height}, scaledRowsPerTask,
                 [&](Span rows) { scaler.renderBand(rows, execution); });
    return result;
}

Image scaled(ImageView image, Size size, const Execution& execution, MemoryLimit limit) {
    return scaled(Rotation(image, Request()),
                  {{}, {1.0 * image.size.width, 1.0 * image.size.height}}, size, execution, limit);
}

} // namespace turnstone
