#include "support/tasks.h"

#include <turnstone/error.h>

#include <hwy/cache_control.h>

#include <atomic>
#include <exception>
#include <mutex>

namespace turnstone {

void forEachPiece(const Execution& execution, Span whole, int pieceLength,
                  const std::function<void(Span piece)>& work) {
    const int count = (whole.length() + pieceLength - 1) / pieceLength;
    std::mutex mutex;
    std::exception_ptr failure;
    std::atomic<bool> failed = false;
    int done = 0;

    const auto task = [&](int index) noexcept {
        if (failed || execution.stop.stop_requested()) {
            return;
        }
        try {
            work(whole.pieceFrom(whole.begin + index * pieceLength, pieceLength));
            hwy::FlushStream(); // A lock does not order streaming stores.
            const std::scoped_lock lock(mutex);
            ++done;
            if (execution.progress) {
                execution.progress(static_cast<double>(done) / count);
            }
        } catch (...) {
            if (!failed.exchange(true)) {
                failure = std::current_exception();
            }
        }
    };

    if (execution.parallelFor && count > 1) {
        execution.parallelFor(count, task);
    } else {
        for (int index = 0; index < count; ++index) {
            task(index);
        }
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
    if (done < count) {
        throw Error(ErrorCode::Cancelled, "cancelled");
    }
}

void throwIfStopped(const Execution& execution) {
    if (execution.stop.stop_requested()) {
        throw Error(ErrorCode::Cancelled, "cancelled");
    }
}

Execution phaseOf(const Execution& execution, int phase, int phaseCount) {
    Execution part = execution;
    if (execution.progress) {
        part.progress = [progress = execution.progress, phase, phaseCount](double fraction) {
            progress((phase + fraction) / phaseCount);
        };
    }
    return part;
}

} // namespace turnstone
