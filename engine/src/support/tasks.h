// Runs a job as independent tasks under the caller's Execution.
#pragma once

#include "support/span.h"

#include <turnstone/execution.h>

namespace turnstone {

/// Cuts `whole` into pieces of `pieceLength` and gives each to `work`. Rethrows the first exception
/// from a piece, or throws `ErrorCode::Cancelled` if a stop left a piece undone.
void forEachPiece(const Execution& execution, Span whole, int pieceLength,
                  const std::function<void(Span piece)>& work);

/// For work whose pieces are long.
void throwIfStopped(const Execution& execution);

/// For a step of a larger job, which reports its own progress.
[[nodiscard]] inline Execution withoutProgress(const Execution& execution) {
    return {execution.parallelFor, execution.stop};
}

/// The same execution, with its progress narrowed to one of several equal phases.
[[nodiscard]] Execution phaseOf(const Execution& execution, int phase, int phaseCount);

} // namespace turnstone
