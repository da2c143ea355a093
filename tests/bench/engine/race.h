// One job, with every library that can do it.
#pragma once

#include "tests/bench/engine/job.h"

#include <map>

namespace turnstone::bench {

/// The contenders take turns, so that a spell in which the machine is slow falls on all of them
/// alike. Ratios are taken within a round.
class Race {
public:
    /// Throws if a peer's result shows that it does another job.
    Race(const Job& job, ImageView source);

    /// Each contender's milliseconds, by its name. Also `lead` over the fastest peer, `distance`
    /// from memcpy, and on several threads the `gain` over one, with the `memcpy gain` beside it.
    [[nodiscard]] std::map<std::string, double> runRound() const;

private:
    std::vector<std::pair<std::string, Entry>> entries_;
};

inline constexpr std::array peerNames{"Leptonica", "OpenCV", "Qt"};

} // namespace turnstone::bench
