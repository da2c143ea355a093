// Does every job of the engine on several threads. ThreadSanitizer fails the program on any race,
// and it fails by itself if threads change a result.
#include "tests/engine/parallel_for.h"

#include <turnstone/compare.h>
#include <turnstone/orient.h>
#include <turnstone/scale.h>
#include <turnstone/skew.h>
#include <turnstone/spin.h>

#include <future>
#include <iostream>
#include <map>

namespace turnstone::test::races {
namespace {

/// Level lines of dashes, tall and wide enough for several tasks in every job.
Image dashedPage(PixelFormat format) {
    Image page({150, 290}, PixelFormat::Grey8);
    for (int y = 0; y < page.size().height; ++y) {
        for (int x = 0; x < page.size().width; ++x) {
            page.mutableView().row(y)[x] = y % 20 < 5 && (x + y / 20 * 7) % 23 < 15 ? 0 : 255;
        }
    }
    return convert(page.view(), format);
}

double figureOf(const Image& image) {
    const std::ptrdiff_t rowBytes = info(image.format()).rowBytes(image.size().width);
    double sum = 0;
    for (int y = 0; y < image.size().height; ++y) {
        sum += y * std::accumulate(image.view().row(y), image.view().row(y) + rowBytes, 0.0);
    }
    return sum;
}

/// One figure for each job, which depends on all of its result.
std::map<std::string, double> figuresFor(ImageView page, const Execution& execution) {
    const Angle angle = Angle::fromDegrees(-33);
    std::map<std::string, double> figures;
    for (const MethodInfo& method : methods()) {
        const Request request{.angle = angle, .method = method.method, .light = Light::Linear};
        figures[method.name] = figureOf(rotate(page, request, execution).image);
    }
    figures["stored light"] = figureOf(rotate(page, {angle, Method::Area}, execution).image);
    figures["orient"] = figureOf(orient(page, Orientation::Transverse, execution));
    figures["scale"] = figureOf(scaled(page, {100, 280}, execution));
    figures["skew"] = findSkew(page, execution).confidence;
    figures["spin"] = Spin(page, {{angle, Method::Shear, Canvas::Embed}, 2}, execution)
                          .verdict(execution)
                          .circlePsnr;

    Image copy = Image::copyOf(page);
    rotateInPlace(copy.mutableView(), {angle * 4, {}, Canvas::Same}, execution);
    figures["in place"] = figureOf(copy);
    figures["compare"] = Comparison(copy.view(), page).score(Scope::Whole, execution).psnr;
    return figures;
}

bool threadsChangeNothing(PixelFormat format) {
    const Image page = dashedPage(format);
    // Two callers at once, so that they also meet in the tables that are made on first use.
    const auto onThreads = [&] {
        double done = 0;
        return figuresFor(page.view(), {shuffledParallelFor, {}, [&](double now) { done = now; }});
    };
    auto other = std::async(std::launch::async, onThreads);
    const auto figures = onThreads();
    return figures == other.get() && figures == figuresFor(page.view(), {});
}

bool aSharedRotationCanBeStopped() {
    const Image page = dashedPage(PixelFormat::Rgb8);
    const Rotation rotation(page.view(), {Angle::fromDegrees(12), Method::Cubic});
    const auto whole = std::async(std::launch::async, [&] { return rotation.render(); });
    std::stop_source stop;
    try {
        std::ignore = rotation.render(
            {shuffledParallelFor, stop.get_token(), [&](double) { stop.request_stop(); }});
    } catch (const Error& error) {
        return error.code() == ErrorCode::Cancelled;
    }
    return false;
}

} // namespace
} // namespace turnstone::test::races

int main() {
    using namespace turnstone;
    for (const PixelFormat format : {PixelFormat::Grey1, PixelFormat::Rgb8}) {
        if (!test::races::threadsChangeNothing(format)) {
            std::cerr << "Threads changed a result in " << info(format).name << '\n';
            return 1;
        }
    }
    if (!test::races::aSharedRotationCanBeStopped()) {
        std::cerr << "A stop was not heeded\n";
        return 1;
    }
    return 0;
}
