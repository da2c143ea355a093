// How large an animation's file will be, from a few of its frames that are really encoded.
#pragma once

#include "app/operations/run_export.h"

namespace turnstone::app {

/// What mail and chat programs commonly take.
inline constexpr std::int64_t usualAnimationBytes = 8'000'000;

class AnimationSizer {
public:
    /// It plays the runs once, and keeps frames from all along them.
    AnimationSizer(std::vector<Run> runs, const Execution& execution);

    /// Of the options' path, only the suffix matters.
    [[nodiscard]] std::int64_t bytesFor(const AnimationOptions& options,
                                        const Execution& execution) const;

    /// With fewer frames and then smaller panes, as far as it takes to stay under `bytes`. The
    /// options give a size for the panes.
    [[nodiscard]] AnimationOptions fitted(AnimationOptions options, std::int64_t bytes,
                                          const Execution& execution) const;

private:
    [[nodiscard]] double bytesPerFrame(const AnimationOptions& options,
                                       const Execution& execution) const;
    [[nodiscard]] double frameCount(int stepsPerFrame) const;

    std::vector<Run> runs_;
    std::vector<std::vector<Still>> samples_;
};

} // namespace turnstone::app
