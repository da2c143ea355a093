// Writes runs as animations, numbered frames or a table. Frames are made and written one at a time.
#pragma once

#include "app/io/metadata/color_profile.h"
#include "app/io/write.h"

#include <turnstone/spin.h>

namespace turnstone::app {

enum class AnimationKind { Gif, WebP, NumberedPngs };

/// By the name's suffix: .gif, .webp or .png.
[[nodiscard]] std::optional<AnimationKind> animationKindOf(const std::filesystem::path& path);

/// Drawing captions needs a QGuiApplication.
enum class Captions { No, Yes };

/// Upright, each frame is turned back by the angle so far, to the nearest pixel.
enum class Attitude { Turning, Upright };

inline constexpr int largestAnimationPane = 8000;
/// Viewers slow down a GIF that asks for more.
inline constexpr int mostFramesPerSecond = 50;

struct AnimationOptions {
    /// For numbered frames, "run.png" gives "run-0000.png" and so on.
    std::filesystem::path path{};
    /// The longer side of each pane. With none, the frames' own.
    std::optional<int> paneSize{};
    Captions captions = Captions::No;
    Attitude attitude = Attitude::Turning;
    int framesPerSecond = 25;
    int stepsPerFrame = 1;
    QByteArray profile{}; ///< The source's, if it has one.
};

/// The runs stand side by side, and have the same number of steps. If it fails or is cancelled, no
/// file is left.
io::Notices exportAnimation(std::span<Spin* const> runs, const AnimationOptions& options,
                            const Execution& execution);

/// Each run's scores, step by step. Runs are played to their end first.
[[nodiscard]] QByteArray scoresAsCsv(std::span<Spin* const> runs, const Execution& execution);

/// A frame as it is shown.
[[nodiscard]] Rotation shownFrame(const Spin& spin, ImageView frame, int step, Attitude attitude);

} // namespace turnstone::app
