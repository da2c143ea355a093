// Plans and saves, in words for a person.
#pragma once

#include "app/operations/run.h"
#include "app/operations/save.h"

namespace turnstone::app {

/// Such as "3 shears" or "exact flip".
[[nodiscard]] QString whatWasDone(const Plan& plan);

/// Whatever the plan does that was not asked for, such as a stretch or a wider format.
[[nodiscard]] io::Notices noticesOn(const Plan& plan);

/// One line, which is as true before the save as after it.
[[nodiscard]] QString summaryOf(const SavePlan& plan);

/// All that the save changes or leaves out. A notice names its page, unless it holds for all.
[[nodiscard]] io::Notices noticesOn(const SavePlan& plan);

/// Such as "unwound 180 × 12°".
[[nodiscard]] QString summaryOf(const Unwound& unwound);

} // namespace turnstone::app
