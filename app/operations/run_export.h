// Writes runs as animations, numbered frames or a table. Frames are made and written one at a time.
#pragma once

#include "app/io/image_writer.h"
#include "app/operations/run_frames.h"

namespace turnstone::app {

/// Whether the name ends in .gif, .webp or, for numbered frames, .png.
[[nodiscard]] bool namesAnimation(const std::filesystem::path& path);

inline constexpr int largestAnimationPane = 8000;
/// Viewers slow down a GIF that asks for more.
inline constexpr int mostFramesPerSecond = 50;

struct AnimationOptions {
    /// For numbered frames, "run.png" gives "run-0000.png" and so on.
    std::filesystem::path path{};
    FrameLook look{};
    int framesPerSecond = 25;
    int stepsPerFrame = 1;
};

/// The start, the turning point and the end are always among them.
[[nodiscard]] std::vector<int> stepsToShow(const SpinRequest& run, int stepsPerFrame);

/// The runs stand side by side, and have the same number of steps. If it fails or is cancelled, no
/// file is left.
io::Notices exportAnimation(std::span<Run> runs, const AnimationOptions& options,
                            const Execution& execution);

/// Each run's scores, step by step. Runs are played to their end first.
[[nodiscard]] QByteArray scoresAsCsv(std::span<Run> runs, const Execution& execution);

} // namespace turnstone::app
