#include "tests/bench/engine/job.h"

#include <cmath>
#include <sstream>

namespace turnstone::bench {
namespace {

constexpr Pixels oneBit{"1 bit", PixelFormat::Grey1};
constexpr Pixels grey{"grey", PixelFormat::Grey8};
constexpr Pixels rgb{"RGB", PixelFormat::Rgb8};
constexpr Pixels opaque{"RGBA, opaque", PixelFormat::Rgba8};
constexpr Pixels translucent{"RGBA, varying alpha", PixelFormat::Rgba8, Opacity::Varying};
constexpr Pixels deepGrey{"grey, 16 bits", PixelFormat::Grey16};
constexpr Pixels deepRgb{"RGB, 16 bits", PixelFormat::Rgb16};
constexpr Pixels realGrey{"grey, floats", PixelFormat::GreyFloat32};
constexpr Pixels realRgb{"RGB, floats", PixelFormat::RgbFloat32};

constexpr Orientation quarterTurn = Orientation::QuarterTurnClockwise;
constexpr Size quarterMegapixel{576, 434};

std::string operationOf(const Job& job) {
    switch (job.orientation) {
    case quarterTurn: return "Quarter turn";
    case Orientation::HalfTurn: return "Half turn";
    case Orientation::FlipLeftRight: return "Left-right flip";
    case Orientation::FlipTopBottom: return "Top-bottom flip";
    default: return std::string("`") + info(job.method.value()).name + "`";
    }
}

/// Each job that is added is like `next`, but for what it does and to which pixels.
struct JobList {
    Job next{};
    std::vector<Job> jobs{};

    void add(std::optional<Method> method, Orientation orientation,
             std::initializer_list<Pixels> kinds) {
        for (const Pixels& pixels : kinds) {
            Job& job = jobs.emplace_back(next);
            job.pixels = pixels;
            job.method = method;
            job.orientation = orientation;
        }
    }
    void add(Method method, std::initializer_list<Pixels> kinds) {
        add(method, Orientation::Unchanged, kinds);
    }
    void add(Orientation orientation, std::initializer_list<Pixels> kinds) {
        add(std::nullopt, orientation, kinds);
    }
    void addOneOfEachFamily(std::initializer_list<Pixels> kinds) {
        add(Method::Shear3, kinds);
        add(Method::Area, kinds);
        add(quarterTurn, kinds);
    }
};

} // namespace

std::string Job::title() const {
    const Job usual{};
    std::ostringstream text;
    text << operationOf(*this);
    if (method && angle != usual.angle) {
        text << ", " << angle.degrees() << "°";
    }
    if (size != usual.size) {
        text << ", " << size.width << " × " << size.height;
    }
    return text.str();
}

std::vector<Job> allJobs() {
    JobList list{{.table = "main"}};
    list.add(Method::Shear3, {oneBit, grey, rgb, opaque});
    list.add(Method::ShearInPlace, {oneBit, grey, rgb});
    list.add(Method::Nearest, {grey, rgb, opaque});
    list.add(Method::Area, {grey, rgb, opaque, translucent});
    list.add(Method::AreaFast, {grey, rgb, opaque});
    list.add(Method::Cubic, {grey, rgb, opaque, translucent});
    list.add(quarterTurn, {oneBit, grey, rgb, opaque});

    list.next = {.table = "angles", .angle = Angle::fromDegrees(1.5)};
    list.add(Method::Shear2, {oneBit, grey, rgb, opaque});
    for (const double degrees : {1.5, 40.0}) {
        list.next.angle = Angle::fromDegrees(degrees);
        list.add(Method::Shear3, {grey, rgb, opaque});
        list.add(Method::Area, {grey, rgb, opaque});
    }

    list.next = {.table = "deep", .size = {2000, 1500}};
    list.add(Method::Shear3, {deepRgb, realRgb});
    list.add(Method::Area, {deepGrey, deepRgb, realGrey, realRgb});
    list.add(Method::Cubic, {deepRgb, realGrey});

    list.next.table = "slow";
    list.add(Method::Sinc, {grey, rgb, translucent});
    list.add(Method::Reversible, {grey, rgb, translucent});
    list.next.size = quarterMegapixel;
    list.add(Method::PixelArt, {grey, rgb});

    list.next = {.table = "other"};
    for (const Orientation flip :
         {Orientation::HalfTurn, Orientation::FlipLeftRight, Orientation::FlipTopBottom}) {
        list.add(flip, {oneBit, rgb});
    }
    for (const Size size : {quarterMegapixel, Size{4096, 3000}}) {
        list.next.size = size;
        list.addOneOfEachFamily({rgb});
    }
    list.next.size = {12650, 9486};
    list.addOneOfEachFamily({grey});

    list.next = {.table = "threads", .threads = 2};
    list.addOneOfEachFamily({grey, rgb});
    list.add(Method::Cubic, {rgb});
    return list.jobs;
}

Point placeInSource(const Job& job, Point pixel) {
    const Point middle{(job.size.width - 1) / 2.0, (job.size.height - 1) / 2.0};
    const double u = pixel.x - middle.x;
    const double v = pixel.y - middle.y;
    const double cos = std::cos(job.angle.radians());
    const double sin = std::sin(job.angle.radians());
    return {middle.x + u * cos + v * sin, middle.y - u * sin + v * cos};
}

} // namespace turnstone::bench
