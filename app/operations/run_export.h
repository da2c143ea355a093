// Writes runs as animations, numbered frames or a table. Frames are made and written one at a time.
#pragma once

#include "app/io/image_writer.h"
#include "app/operations/run.h"

namespace turnstone::app {

/// Whether the name ends in .gif, .webp or, for numbered frames, .png.
[[nodiscard]] bool namesAnimation(const std::filesystem::path& path);

enum class FrameDisplay {
    AsTurned,
    HeldUpright, ///< Turned back by the angle so far, to the nearest pixel.
};

inline constexpr int largestAnimationPane = 8000;
/// Viewers slow down a GIF that asks for more.
inline constexpr int mostFramesPerSecond = 50;

/// The words at the left and the right above a pane.
struct Caption {
    QString title;
    QString count;
};

struct AnimationOptions {
    /// For numbered frames, "run.png" gives "run-0000.png" and so on.
    std::filesystem::path path{};
    /// The longer side of each pane. With none, the frames' own.
    std::optional<int> paneSize{};
    /// Null for no captions. Drawing them needs a QGuiApplication.
    Caption (*captionOf)(Method method, int step) = nullptr;
    FrameDisplay display = FrameDisplay::AsTurned;
    int framesPerSecond = 25;
    int stepsPerFrame = 1;
};

/// The runs stand side by side, and have the same number of steps. If it fails or is cancelled, no
/// file is left.
io::Notices exportAnimation(std::span<Run> runs, const AnimationOptions& options,
                            const Execution& execution);

/// Each run's scores, step by step. Runs are played to their end first.
[[nodiscard]] QByteArray scoresAsCsv(std::span<Run> runs, const Execution& execution);

/// A frame as it is shown.
[[nodiscard]] Rotation shownFrame(const Spin& spin, ImageView frame, int step,
                                  FrameDisplay display);

} // namespace turnstone::app
