#pragma once

#include <chrono>
#include <stop_token>

namespace turnstone::io {

/// Ctrl-C, a request to end and the loss of the terminal all cancel the work. If the program is
/// still there after `patience`, as it is when it waits on a pipe or a library, it ends with status
/// 1. Either way no hidden file is left. Call this before any thread starts.
std::stop_token stopOnSignals(std::chrono::milliseconds patience);

} // namespace turnstone::io
