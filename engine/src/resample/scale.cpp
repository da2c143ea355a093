// Rows are summed first, in whole vectors, so that only the few rows that remain are filtered
// across.
#include <turnstone/scale.h>

#include "image/checks.h"
#include "image/fill.h"
#include "image/row_converter.h"
#include "resample/tent.h"
#include "tasks.h"

namespace turnstone {
namespace {

constexpr int sourceRowsPerStrip = 64;

/// Neighbouring bands share source rows. At this height that is a few percent of the work.
constexpr int scaledRowsPerTask = 64;

class Scaler {
public:
    Scaler(const Rotation& rotation, Area part, MutableImageView target)
        : rotation_(rotation), target_(target), channels_(info(target.format).channels),
          across_(part.topLeft.x, part.bottomRight.x, target.size.width, rotation.size().width),
          down_(part.topLeft.y, part.bottomRight.y, target.size.height, rotation.size().height),
          columns_(across_.inputFor({0, target.size.width})),
          widener_(rotation.format(), rotation.palette(), target.format) {}

    void renderBand(Span rows, const Execution& execution) const {
        const int width = columns_.length();
        const Span sourceRows = down_.inputFor(rows);
        const int open = std::min(down_.mostOutputsPerInput(), rows.length());
        Image strip({width, sourceRowsPerStrip}, rotation_.format(), rotation_.palette(),
                    noMemoryLimit);
        Scratch widened(info(target_.format).rowBytes(width));
        Planes line({width, 1}, channels_);
        Planes sums({width + across_.overread(), open}, channels_);
        Planes made({target_.size.width, 1}, channels_);

        int next = rows.begin; // The first row that is not finished.
        for (int y = sourceRows.begin; y < sourceRows.end; ++y) {
            const int inStrip = (y - sourceRows.begin) % sourceRowsPerStrip;
            if (inStrip == 0) {
                throwIfStopped(execution);
                const int height = sourceRows.pieceFrom(y, sourceRowsPerStrip).length();
                rotation_.render(partOf(strip.mutableView(), {0, 0, width, height}),
                                 {columns_.begin, y});
            }
            const std::uint8_t* pixels = strip.view().row(inStrip);
            if (!widener_.onlyCopies()) {
                widener_.convert(pixels, {0, width}, widened.row(), 0);
                pixels = widened.row();
            }
            decodeRow(pixels, width, target_.format, Light::Stored, line.row());
            for (int row = next; row < rows.end && down_.inputOf(row).begin <= y; ++row) {
                for (int channel = 0; channel < channels_; ++channel) {
                    down_.accumulate(row, y, line.row()[channel], width,
                                     sums.row(row % open)[channel]);
                }
            }
            for (; next < rows.end && down_.inputOf(next).end == y + 1; ++next) {
                finishRow(sums.row(next % open), made.row(), next);
            }
        }
    }

private:
    void finishRow(PlaneRow sums, PlaneRow made, int y) const {
        for (int channel = 0; channel < channels_; ++channel) {
            across_.filter(sums[channel], made[channel]);
        }
        encodeRow(made, target_.size.width, target_.format, Light::Stored, target_.row(y));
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

Image scaled(const Rotation& rotation, Area part, Size size, const Execution& execution,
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
