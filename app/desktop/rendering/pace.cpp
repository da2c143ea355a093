#include "app/desktop/rendering/pace.h"

#include <algorithm>
#include <numbers>

namespace turnstone::desktop {

// Each step halves or doubles the pixels, so the two limits are far enough apart for it to settle.
void Pace::noteDraft(Duration frameTime) {
    constexpr std::chrono::milliseconds tooSlow(11);
    constexpr std::chrono::milliseconds amplyQuick(4);
    if (frameTime > tooSlow) {
        detail_ = std::max(detail_ / std::numbers::sqrt2, 0.5);
    } else if (frameTime < amplyQuick) {
        detail_ = std::min(detail_ * std::numbers::sqrt2, 1.0);
    }
}

void Pace::noteTrue(Duration frameTime) {
    constexpr std::chrono::milliseconds missesAFrame(15);
    slowTrueFrames_ = frameTime > missesAFrame ? slowTrueFrames_ + 1 : 0;
}

} // namespace turnstone::desktop
