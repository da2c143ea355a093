#include "spin/silhouette.h"

#include "geometry/turn.h"
#include "image/row_writer.h"
#include "support/tasks.h"

#include <bit>
#include <map>

namespace turnstone {
namespace {

void whiten(Image& silhouette, int y, Span columns) {
    static const RowFiller white({0xFF}, PixelFormat::Grey1);
    white.fill(silhouette.mutableView().row(y), columns);
}

Image silhouetteOn(Size canvas, Rect home, MemoryLimit limit) {
    Image silhouette(canvas, PixelFormat::Grey1, {}, limit);
    for (int y = home.y; y < home.bottom(); ++y) {
        whiten(silhouette, y, {home.x, home.right()});
    }
    return silhouette;
}

Image afterSteps(Image silhouette, Request step, int steps, const Execution& execution,
                 MemoryLimit limit) {
    Image spare(silhouette.size(), PixelFormat::Grey1, {}, limit);
    step.fill = Color::black();
    const std::array turns{Rotation(silhouette.view(), step), Rotation(spare.view(), step)};
    const std::array targets{spare.mutableView(), silhouette.mutableView()};
    const Execution quietly = withoutProgress(execution);
    for (int i = 0; i < steps; ++i) {
        turns[i % 2].render(targets[i % 2], {}, quietly);
    }
    return steps % 2 == 0 ? std::move(silhouette) : std::move(spare);
}

/// The turns that a run passes through. Of those within a tenth of a degree, one stands for all.
std::vector<Turn> turnsPassed(Size source, const SpinRequest& request) {
    std::map<int, Angle> angles;
    for (int step = 1; step <= request.steps; ++step) {
        const Angle angle = (request.step.angle.reduced() * step).reduced();
        angles[nearestWhole(10 * angle.degrees())] = angle;
    }
    std::vector<Turn> turns;
    turns.reserve(angles.size());
    for (const auto& [tenths, angle] : angles) {
        turns.emplace_back(source, angle, request.step.center);
    }
    return turns;
}

/// Narrows `columns` to those x for which start + x·slope is within [0, side].
Span withinSide(Span columns, double start, double slope, int side) {
    if (std::abs(slope) < 1e-12) {
        return start >= 0 && start <= side ? columns : Span{};
    }
    const double a = -start / slope;
    const double b = (side - start) / slope;
    const auto column = [&](double x) {
        return static_cast<int>(std::clamp<double>(x, columns.begin, columns.end));
    };
    return {column(std::ceil(std::min(a, b))), column(std::floor(std::max(a, b)) + 1)};
}

/// Where pixels are not moved one for one, a pixel stays if its true place does.
Image placesThatStay(Size source, const SpinRequest& request, const Execution& execution,
                     MemoryLimit limit) {
    constexpr int rowsAtOnce = 64;
    const std::vector<Turn> turns = turnsPassed(source, request);
    Image silhouette(source, PixelFormat::Grey1, {}, limit);
    forEachPiece(withoutProgress(execution), {0, source.height}, rowsAtOnce, [&](Span rows) {
        for (int y = rows.begin; y < rows.end; ++y) {
            Span columns{0, source.width};
            for (const Turn& turn : turns) {
                const Point first = turn.apply({0.5, y + 0.5});
                columns = withinSide(columns, first.x, turn.cos(), source.width);
                columns = withinSide(columns, first.y, turn.sin(), source.height);
            }
            whiten(silhouette, y, columns);
        }
    });
    return silhouette;
}

} // namespace

// Unwinding only retraces the walk, so it loses nothing more.
bool keepsEveryPixel(Size canvas, Rect home, const SpinRequest& request, const Execution& execution,
                     MemoryLimit limit) {
    const Image wound = afterSteps(silhouetteOn(canvas, home, limit), request.step, request.steps,
                                   execution, limit);
    return countWhite(wound.view()) == std::int64_t{home.width} * home.height;
}

Image wholeSilhouette(Size source, MemoryLimit limit) {
    return silhouetteOn(source, Rect::of(source), limit);
}

Image pixelsThatStay(Size source, const SpinRequest& request, const Execution& execution,
                     MemoryLimit limit) {
    Request step = request.step;
    if (step.angle.isMultipleOf90()) {
        step.method = Method::Shear; // Every method makes the same exact turn.
    }
    if (info(step.method.value()).kind != MethodKind::Shears) {
        return placesThatStay(source, request, execution, limit);
    }
    Image wound = afterSteps(wholeSilhouette(source, limit), step, request.steps, execution, limit);
    step.angle = -step.angle;
    return afterSteps(std::move(wound), step, request.steps, execution, limit);
}

std::int64_t countWhite(ImageView silhouette) {
    const std::ptrdiff_t rowBytes = info(silhouette.format).rowBytes(silhouette.size.width);
    std::int64_t count = 0;
    for (int y = 0; y < silhouette.size.height; ++y) {
        for (const std::uint8_t byte : std::span(silhouette.row(y), rowBytes)) {
            count += std::popcount(byte);
        }
    }
    return count;
}

} // namespace turnstone
