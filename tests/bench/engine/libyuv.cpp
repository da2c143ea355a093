#include "tests/bench/engine/job.h"

#include <libyuv.h>

#include <cstring>

namespace turnstone::bench {
namespace {

using YuvCall = std::function<void(ImageView from, MutableImageView to)>;

/// For a function that takes both images, and then the source's size and any other arguments.
template <class Function, class... Rest>
YuvCall calling(Function function, Rest... rest) {
    return [=](ImageView from, MutableImageView to) {
        function(from.pixels, static_cast<int>(from.stride), to.pixels, static_cast<int>(to.stride),
                 from.size.width, from.size.height, rest...);
    };
}

YuvCall yuvOrienting(Orientation orientation, PixelFormat format) {
    if (orientation == Orientation::FlipLeftRight && format == PixelFormat::Rgb8) {
        return calling(libyuv::RGB24Mirror);
    }
    if (orientation == Orientation::QuarterTurnClockwise && format == PixelFormat::Grey8) {
        return calling(libyuv::RotatePlane90);
    }
    if (orientation == Orientation::QuarterTurnClockwise && format == PixelFormat::Rgba8) {
        return calling(libyuv::ARGBRotate, libyuv::kRotate90);
    }
    return {};
}

/// It picks nearest pixels along one line, and leaves the borders to its caller.
void sampleRows(const Job& job, ImageView from, MutableImageView to) {
#ifdef HAS_ARGBAFFINEROW_SSE2
    const auto sampleRow = libyuv::ARGBAffineRow_SSE2;
#else
    const auto sampleRow = libyuv::ARGBAffineRow_C;
#endif
    for (int y = 0; y < to.size.height; ++y) {
        const Point start = placeInSource(job, {0, 1.0 * y});
        const Point next = placeInSource(job, {1, 1.0 * y});
        const Point step{next.x - start.x, next.y - start.y};
        double first = 0;
        double last = to.size.width;
        const auto clip = [&](double at, double along, int side) {
            // Its sums of floats drift, so it is kept well within the source.
            const double a = (1 - at) / along;
            const double b = (side - 3 - at) / along;
            first = std::clamp(std::min(a, b), first, last);
            last = std::clamp(std::max(a, b), first, last);
        };
        clip(start.x, step.x, from.size.width);
        clip(start.y, step.y, from.size.height);
        const auto begin = static_cast<std::ptrdiff_t>(first);
        const auto end = static_cast<std::ptrdiff_t>(last);
        const std::array line{static_cast<float>(start.x + first * step.x + 0.5),
                              static_cast<float>(start.y + first * step.y + 0.5),
                              static_cast<float>(step.x), static_cast<float>(step.y)};
        std::memset(to.row(y), 255, 4 * begin);
        sampleRow(from.pixels, static_cast<int>(from.stride), to.row(y) + 4 * begin, line.data(),
                  static_cast<int>(end - begin));
        std::memset(to.row(y) + 4 * end, 255, 4 * (to.size.width - end));
    }
}

} // namespace

std::optional<Entry> enterLibyuv(const Job& job, ImageView source) {
    YuvCall call = yuvOrienting(job.orientation, source.format);
    if (source.format == PixelFormat::Rgba8 && picksNearest(job)) {
        call = [=](ImageView from, MutableImageView to) { sampleRows(job, from, to); };
    }
    if (!call) {
        return std::nullopt;
    }
    const auto output = std::make_shared<Image>(orient(source, job.orientation));
    return Entry{"libyuv " + std::to_string(LIBYUV_VERSION),
                 [=] { call(source, output->mutableView()); },
                 [=] { return Image::copyOf(output->view()); }};
}

} // namespace turnstone::bench
