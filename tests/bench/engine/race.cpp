#include "tests/bench/engine/race.h"

#include <hwy/targets.h>

#include <cmath>
#include <ctime>
#include <stdexcept>

namespace turnstone::bench {
namespace {

/// Peers round the centre and their shears differently, so edges may lie a pixel away. Turning the
/// wrong way, or by a degree more, gives over twice this on these pictures.
constexpr double mismatchLimitInLevels = 12;

/// In grey. No method's treatment of corners matters there.
Image middleOf(const Image& image) {
    const Size size = image.size();
    const int side = std::min({size.width, size.height, 3000}) / 2;
    const Rect middle{(size.width - side) / 16 * 8, (size.height - side) / 2, side, side};
    return convert(partOf(image.view(), middle), PixelFormat::Grey8);
}

double meanDifference(ImageView a, ImageView b) {
    double sum = 0;
    for (int y = 0; y < a.size.height; ++y) {
        for (int x = 0; x < a.size.width; ++x) {
            sum += std::abs(a.row(y)[x] - b.row(y)[x]);
        }
    }
    return sum / a.size.width / a.size.height;
}

double millisecondsOn(clockid_t clock) {
    timespec time{};
    clock_gettime(clock, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

struct Contender {
    Entry entry;
    double best = INFINITY;

    double runOnce(clockid_t clock) {
        const double start = millisecondsOn(clock);
        entry.run();
        const double time = millisecondsOn(clock) - start;
        best = std::min(best, time);
        return time;
    }

    /// A short job is run several times. That warms its buffers, and lets the processor's clock
    /// recover from another contender's wide vectors.
    void takeTurn(clockid_t clock) {
        constexpr double turnLength = 70;
        entry.prepare();
        for (double total = 0; total < turnLength;) {
            total += runOnce(clock);
        }
    }
};

void runRounds(const std::vector<Contender*>& contenders, clockid_t clock) {
    constexpr int leastRounds = 2;
    constexpr double raceLength = 500;
    const double end = millisecondsOn(clock) + raceLength;
    for (int round = 0; round < leastRounds || millisecondsOn(clock) < end; ++round) {
        for (Contender* contender : contenders) {
            contender->takeTurn(clock);
        }
    }
}

/// A first run weeds out those that are too far behind to be the fastest. Memory that is new or
/// cold can cost a peer more than the job, so it is given that much leeway.
std::vector<Contender> peersInTheRunning(const Job& job, ImageView source, const Entry& ours) {
    ours.run();
    const Image expected = middleOf(ours.result());
    std::vector<Contender> peers;
    constexpr double leeway = 50;
    double fastest = INFINITY;
    for (Enter* enter : {enterLeptonica, enterLibyuv, enterOpenCv, enterQt}) {
        if (const std::optional<Entry> entry = enter(job, source)) {
            Contender& peer = peers.emplace_back(Contender{*entry});
            peer.runOnce(CLOCK_PROCESS_CPUTIME_ID);
            fastest = std::min(fastest, peer.best);
            if (meanDifference(middleOf(entry->result()).view(), expected.view()) >
                mismatchLimitInLevels) {
                throw std::runtime_error(entry->name + " does not do the job " + job.title());
            }
        }
    }
    std::erase_if(peers, [&](const Contender& peer) { return peer.best > 1.5 * fastest + leeway; });
    return peers;
}

} // namespace

void RaceResult::improveBy(const RaceResult& other) {
    ours = std::min(ours, other.ours);
    oursWithAvx2 = std::min(oursWithAvx2, other.oursWithAvx2);
    copying = std::min(copying, other.copying);
    if (other.theirs < theirs) {
        theirs = other.theirs;
        fastestPeer = other.fastestPeer;
    }
}

bool hasAvx512() {
    // Asked once, before any race has narrowed the choice.
    static const bool has = (hwy::SupportedTargets() & HWY_AVX3) != 0;
    return has;
}

RaceResult race(const Job& job, ImageView source) {
    Job withAvx2 = job;
    withAvx2.vectors = Vectors::Avx2;
    Contender ours{enterTurnstone(job, source).value()};
    Contender narrower{enterTurnstone(withAvx2, source).value()};
    Contender copying{enterMemcpy(job, source).value()};
    std::vector<Contender> peers = peersInTheRunning(job, source, ours.entry);
    std::vector all{&ours, &copying};
    if (hasAvx512()) {
        all.push_back(&narrower);
    }
    for (Contender& peer : peers) {
        all.push_back(&peer);
    }
    runRounds(all, CLOCK_PROCESS_CPUTIME_ID);

    RaceResult result{ours.best, hasAvx512() ? std::optional(narrower.best) : std::nullopt,
                      copying.best};
    if (const auto peer = std::ranges::min_element(peers, {}, &Contender::best);
        peer != peers.end()) {
        result.fastestPeer = peer->entry.name;
        result.theirs = peer->best;
    }
    return result;
}

double gainOfThreads(Enter& enter, const Job& job, ImageView source) {
    Job onOne = job;
    onOne.threads = 1;
    Contender alone{enter(onOne, source).value()};
    Contender together{enter(job, source).value()};
    runRounds({&alone, &together}, CLOCK_MONOTONIC);
    return alone.best / together.best;
}

} // namespace turnstone::bench
