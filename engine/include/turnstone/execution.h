#pragma once

#include <functional>
#include <stop_token>

namespace turnstone {

/// Calls `task` once for each index in [0, count), in any order and on any threads, and returns
/// when all calls have. Tasks never throw.
using ParallelFor = std::function<void(int count, const std::function<void(int index)>& task)>;

/// How a call runs. Nothing here affects the bytes of a result.
struct Execution {
    /// With none, the work runs on the calling thread.
    ParallelFor parallelFor{};
    /// Once a stop is requested, the call soon throws `ErrorCode::Cancelled`.
    std::stop_token stop{};
    /// Told the fraction done, which rises to 1. Called from the tasks' threads, one at a time.
    std::function<void(double fraction)> progress{};
};

} // namespace turnstone
