#include "app/operations/threads.h"
#include "tests/bench/engine/job.h"

#include <hwy/targets.h>

#include <cstring>

namespace turnstone::bench {
namespace {

Execution onThreads(int threads) {
    if (threads == 1) {
        return {};
    }
    app::setThreadCount(threads);
    return app::onAllThreads();
}

} // namespace

std::optional<Entry> enterTurnstone(const Job& job, ImageView source) {
    // A lower bit stands for a better instruction set.
    const auto chooseVectors = [=] {
        hwy::DisableTargets(job.vectors == Vectors::Avx2 ? HWY_AVX2 - 1 : 0);
    };
    const Execution execution = onThreads(job.threads);
    const Request request{job.angle, job.method, Canvas::Same, Color::white()};
    const auto target =
        std::make_shared<Image>(job.method == Method::Reversible ? rotate(source, request).image
                                                                 : orient(source, job.orientation));
    const auto run = [=] {
        if (!job.method) {
            orient(source, job.orientation, target->mutableView(), execution);
        } else if (job.method == Method::ShearInPlace) {
            rotateInPlace(target->mutableView(), request, execution);
        } else {
            Rotation(source, request).render(target->mutableView(), {}, execution);
        }
    };
    return Entry{"Turnstone", run, [=] { return Image::copyOf(target->view()); }, chooseVectors};
}

std::optional<Entry> enterMemcpy(const Job& job, ImageView source) {
    const Execution execution = onThreads(job.threads);
    const auto target = std::make_shared<Image>(source.size, source.format);
    const std::ptrdiff_t share = source.stride * source.size.height / job.threads;
    const auto copyShare = [=](int index) {
        std::memcpy(target->mutableView().pixels + index * share, source.pixels + index * share,
                    share);
    };
    const auto run = [=] {
        job.threads == 1 ? copyShare(0) : execution.parallelFor(job.threads, copyShare);
    };
    return Entry{"memcpy", run};
}

} // namespace turnstone::bench
