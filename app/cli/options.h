// Every option of the command line, once: parsing and help both read this table.
#pragma once

#include <QString>

#include <span>

namespace turnstone::cli {

enum class Option {
    Angle,
    Cue,
    Method,
    Canvas,
    Fill,
    Center,
    LinearLight,
    Threshold,
    Orient,
    Crop,
    ForPage,
    Axis,
    Steps,
    Unwind,
    StopAt,
    Animation,
    Versus,
    Size,
    Captions,
    Upright,
    Fps,
    Every,
    Csv,
    OutDir,
    Overwrite,
    Budget,
    Diff,
    Json,
    Page,
    Format,
    Quality,
    Compression,
    JpegEdges,
    StripMetadata,
    KeepTime,
    AllowLoss,
    Threads,
    MaxMemory,
    Quiet,
};

struct OptionInfo {
    Option option;
    const char* name;
    const char* value; ///< What its value is called, or null for a switch.
    const char* help;
};

[[nodiscard]] const OptionInfo& info(Option option);

/// Such as "--angle".
[[nodiscard]] QString flagOf(Option option);

} // namespace turnstone::cli
