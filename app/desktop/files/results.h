// The work behind saving, exporting and copying. It runs on a worker, at full resolution.
#pragma once

#include "app/desktop/model/scene.h"
#include "app/shared/edit.h"

namespace turnstone::desktop {

/// Of a file with several.
enum class Pages { TurnAll, TurnThisOne, OnlyThisOne };

/// What makes one side's result from the image as it is stored.
[[nodiscard]] app::Edit editFor(const Scene& scene, Side side);

/// In a run, it is the frame of the moment, with the record that unwinds it.
[[nodiscard]] io::Page resultPage(const Scene& scene, Side side, const Execution& execution);

app::Saved saveResult(const Scene& scene, Side side, Pages pages,
                      const io::Destination& destination, const Execution& execution);

/// The runs of those sides that have a method, made afresh and handed to `use`.
void withRuns(const Scene& scene, std::span<const Side> sides, const Execution& execution,
              const std::function<void(std::span<Spin* const>)>& use);

} // namespace turnstone::desktop
