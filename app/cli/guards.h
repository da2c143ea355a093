// Checks on commands that are well formed, but would lose something or not do what they say.
#pragma once

#include "app/cli/arguments.h"

namespace turnstone::cli {

/// Throws if one of `options` would write a file that the command also reads or writes otherwise.
void requireFilesOfTheirOwn(const Arguments& arguments,
                            std::span<const std::filesystem::path> inputs,
                            std::vector<std::filesystem::path> outputs,
                            std::initializer_list<Option> options);

/// Notices of options that can make no difference.
[[nodiscard]] io::Notices idleTurningOptions(const Arguments& arguments);
[[nodiscard]] io::Notices idleSavingOptions(const io::Destination& destination);

} // namespace turnstone::cli
