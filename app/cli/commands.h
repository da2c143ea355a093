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

[[nodiscard]] app::SourcePtr openSource(const std::filesystem::path& path,
                                        const Arguments& arguments);

/// IN, open, and OUT. What is wrong with OUT's name or options is refused before IN is touched.
struct InAndOut {
    app::SourcePtr source;
    io::Destination destination;

    explicit InAndOut(const Arguments& arguments);
};

/// Saves one file and says what was done, in these words if they are given.
void saveAndReport(const app::SourcePtr& source, const app::SaveRequest& request,
                   const Arguments& arguments, Console& console, const QString& done = {});

} // namespace turnstone::cli
