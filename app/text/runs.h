// The story of a run, in words that need no manual.
#pragma once

#include "app/operations/run_frames.h"

namespace turnstone::app {

/// Such as "Turning back: step 20 of 180".
[[nodiscard]] QString phaseText(const RunStatus& status);

/// What is happening to the picture or, at the last step, the verdict.
[[nodiscard]] QString stateText(const RunStatus& status);

/// For the last step, such as "identical to the original". It follows a colon.
[[nodiscard]] QString verdictText(const RunStatus& status);

/// For `FrameLook::captionOf`.
[[nodiscard]] Caption captionOf(const RunStatus& status);

} // namespace turnstone::app
