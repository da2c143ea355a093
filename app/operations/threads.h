#pragma once

#include <turnstone/execution.h>

namespace turnstone::app {

/// Runs the engine's tasks through Qt Concurrent. The calling thread works too.
[[nodiscard]] Execution onAllThreads(std::stop_token stop = {});

/// How many threads that means. By default, one for each core.
void setThreadCount(int count);
[[nodiscard]] int threadCount();

/// Like `Execution::parallelFor`, but tasks start in order and may throw. The first exception is
/// rethrown.
void forEachInParallel(int count, const std::function<void(int index)>& task);

} // namespace turnstone::app
