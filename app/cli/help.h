#pragma once

#include "app/cli/commands.h"

namespace turnstone::cli {

[[nodiscard]] QString generalHelp();
[[nodiscard]] QString helpFor(const Command& command);

} // namespace turnstone::cli
