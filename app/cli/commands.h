// Each command throws if it fails, and has its number of files checked before it is called.
#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"

namespace turnstone::cli {

using Run = void(const Arguments& arguments, Console& console);

Run runRotate;
Run runFlip;
Run runBatch;
Run runSpin;
Run runUnwind;
Run runCompare;
Run runSkew;
Run runInfo;
Run runBench;

struct Command {
    const char* name;
    const char* usage;
    const char* summary;
    int fileCount; ///< Zero for any number but none.
    std::vector<Option> options;
    Run* run;
};

[[nodiscard]] const std::vector<Command>& commands();

/// For the commands that work on one page: the one asked for, or else the first, with a notice.
[[nodiscard]] io::Page readOnePage(const std::filesystem::path& path, const Arguments& arguments,
                                   Console& console);

/// Opens, edits and saves one file, and says what was done.
void editFile(const std::filesystem::path& input, const io::ReadOptions& reading,
              std::optional<int> page, const app::Edit& edit, const DestinationFor& destinationFor,
              const Execution& execution, Console& console);

} // namespace turnstone::cli
