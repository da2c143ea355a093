// Rows are summed first, in whole vectors, so that only the few rows that remain are filtered
// across.
#include <turnstone/scale.h>

#include "image/checks.h"
#include "image/result_format.h"
#include "image/row_converter.h"
#include "resample/planes.h"
#include "scale/scale_kernels.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

constexpr int sourceRowsPerStrip = 64;

/// Neighbouring bands share source rows. At this height that is a few percent of the work.
constexpr int scaledRowsPerTask = 128;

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
        Scratch narrow(widener_.from().rowBytes(width),
                       widener_.onlyCopies() ? 0 : sourceRowsPerStrip);
        Scratch wide(widener_.to().rowBytes(width + scaleOverrun), sourceRowsPerStrip);
        // Lines of sums are used in turn, round and round.
        const int lineCount = std::min(down_.mostOutputsPerInput(), rows.length());
        Planes sums({(width + across_.weightsPerOutput()) * channels_ + scaleOverrun, lineCount},
                    1);
        Planes filtered({target_.size.width * channels_ + scaleOverrun, 1}, 1);

        const Span sourceRows = down_.inputFor(rows);
        for (int top = sourceRows.begin; top < sourceRows.end; top += sourceRowsPerStrip) {
            throwIfStopped(execution);
            const Span strip = sourceRows.pieceFrom(top, sourceRowsPerStrip);
            const ImageView pixels = renderStrip(strip, narrow, wide);
            for (int y = rows.begin; y < rows.end && down_.inputOf(y).begin < strip.end; ++y) {
                const Span needed = down_.inputOf(y);
                const Span here = needed.within(strip);
                float* const line = sums.row(y % lineCount)[0];
                addRows(partOf(pixels, rectOf({0, width}, here.shifted(-top))),
                        down_.weightsOf(y) + (here.begin - needed.begin),
                        here.begin == needed.begin ? LineSums::Fresh : LineSums::Begun, line);
                if (here.end == needed.end) {
                    filterLine(line, across_, target_.format, filtered.row()[0]);
                    roundLine(filtered.row()[0], target_.size.width, target_.format,
                              target_.row(y));
                    rows.begin = y + 1;
                }
            }
        }
    }

private:
    ImageView renderStrip(Span rows, Scratch& narrow, Scratch& wide) const {
        const MutableImageView to = wide.view({columns_.length(), rows.length()}, target_.format);
        const MutableImageView from =
            widener_.onlyCopies() ? to : narrow.view(to.size, rotation_.format());
        rotation_.render(from, {columns_.begin, rows.begin});
        for (int y = 0; !widener_.onlyCopies() && y < rows.length(); ++y) {
            widener_.convert(from.row(y), {0, columns_.length()}, to.row(y), 0);
        }
        return to;
    }

    const Rotation& rotation_;
    MutableImageView target_;
    int channels_;
    TentFilter across_;
    TentFilter down_;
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
    Image result(size, unpackedFormat(rotation.format(), rotation.palette()), {}, limit);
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
