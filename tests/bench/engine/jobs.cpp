#include "tests/bench/engine/job.h"

#include <sstream>

namespace turnstone::bench {
namespace {

using enum PixelFormat;

std::string operationOf(const Job& job) {
    if (job.task == Task::FindSkew) {
        return "find-skew";
    }
    switch (job.orientation) {
    case Orientation::QuarterTurnClockwise: return "quarter-turn";
    case Orientation::HalfTurn: return "half-turn";
    case Orientation::FlipLeftRight: return "flip-left-right";
    case Orientation::FlipTopBottom: return "flip-top-bottom";
    default: return info(job.method.value()).name;
    }
}

void addMethod(std::vector<Job>& jobs, const char* group, Method method,
               std::initializer_list<PixelFormat> formats) {
    for (const PixelFormat format : formats) {
        jobs.push_back({group, format, method});
    }
}

void addOrientation(std::vector<Job>& jobs, const char* group, Orientation orientation) {
    for (const PixelFormat format : {Grey1, Grey8, Rgb8}) {
        jobs.push_back({group, format, std::nullopt, orientation});
    }
}

/// The jobs that are tried again at other angles and sizes, and with other resources.
std::vector<Job> mainJobs() {
    std::vector<Job> jobs;
    addMethod(jobs, "main", Method::Shear3, {Grey1, Grey8, Rgb8});
    addMethod(jobs, "main", Method::ShearInPlace, {Grey1, Grey8, Rgb8});
    addMethod(jobs, "main", Method::Area, {Grey8, Rgb8});
    addOrientation(jobs, "main", Orientation::QuarterTurnClockwise);
    return jobs;
}

template <class Value>
void addVariants(std::vector<Job>& jobs, const char* group, Value Job::*field,
                 std::initializer_list<Value> values) {
    for (Job job : mainJobs()) {
        job.group = group;
        for (const Value& value : values) {
            job.*field = value;
            if (job.method || !std::is_same_v<Value, Angle>) {
                jobs.push_back(job);
            }
        }
    }
}

} // namespace

std::string Job::name() const {
    std::ostringstream text;
    text << group << '/' << operationOf(*this) << '/' << info(format).name << '/' << size.width
         << 'x' << size.height;
    if (method) {
        text << '/' << angle.degrees();
    }
    return text.str();
}

int Job::rounds() const {
    if (group == "huge") {
        return 3;
    }
    return group == "main" || group == "two-threads" ? 11 : 5;
}

std::vector<Job> allJobs() {
    std::vector<Job> jobs = mainJobs();
    addMethod(jobs, "main", Method::Sinc, {Grey8});
    addMethod(jobs, "more", Method::Reversible, {Grey8});
    addMethod(jobs, "more", Method::PixelArt, {Grey8});
    addMethod(jobs, "more", Method::Cubic, {Grey8, Rgb8, Rgb16, Rgba8});
    jobs.push_back(
        {.group = "more", .format = Grey1, .size = {2480, 3508}, .task = Task::FindSkew});
    addMethod(jobs, "more", Method::AreaFast, {Grey8, Rgb8});
    addMethod(jobs, "more", Method::Area, {Grey16, Rgb16, Rgba8});
    addMethod(jobs, "more", Method::Nearest, {Grey1, Grey8, Rgb8});
    for (const Orientation flip :
         {Orientation::HalfTurn, Orientation::FlipLeftRight, Orientation::FlipTopBottom}) {
        addOrientation(jobs, "flips", flip);
    }
    const auto degrees = Angle::fromDegrees;
    addVariants(jobs, "angles", &Job::angle, {degrees(0.5), degrees(2), degrees(40), degrees(85)});
    addVariants(jobs, "sizes", &Job::size, {Size{576, 434}, Size{4096, 3000}});
    addVariants(jobs, "huge", &Job::size, {Size{12650, 9486}});
    addVariants(jobs, "two-threads", &Job::threads, {2});
    for (const Method method : {Method::Cubic, Method::Sinc}) {
        jobs.push_back({.group = "two-threads", .method = method, .threads = 2});
    }
    addVariants(jobs, "avx2", &Job::vectors, {Vectors::Avx2});
    return jobs;
}

} // namespace turnstone::bench
