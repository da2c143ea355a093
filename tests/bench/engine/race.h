// One job, with every library that can do it.
#pragma once

#include "tests/bench/engine/job.h"

namespace turnstone::bench {

/// Each contender's best time, in milliseconds of the processor.
struct RaceResult {
    double ours = 0;
    std::optional<double> oursWithAvx2{}; ///< If the processor has wider vectors.
    double copying = 0;
    std::string fastestPeer{}; ///< Empty if none can do the job.
    double theirs = 0;

    /// Keeps the better of each time.
    void improveBy(const RaceResult& other);
};

[[nodiscard]] bool hasAvx512();

/// The contenders take turns, so that a spell in which the machine is slow falls on all of them
/// alike. Throws if a peer's result shows that it does another job.
[[nodiscard]] RaceResult race(const Job& job, ImageView source);

/// How many times as fast as one thread the job's threads are, by the clock.
[[nodiscard]] double gainOfThreads(Enter& enter, const Job& job, ImageView source);

} // namespace turnstone::bench
