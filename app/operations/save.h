// Saving, for both programs: first a plan that says what will happen, and then the work.
#pragma once

#include "app/io/image_writer.h"
#include "app/operations/plan.h"
#include "app/operations/source.h"

#include <turnstone/skew.h>

namespace turnstone::app {

struct SaveRequest {
    io::Destination destination{};
    Recipes recipes{};
    /// With this, the other pages are left out.
    std::optional<int> onlyPage{};
};

enum class Treatment {
    Copied,  ///< As it is stored.
    Moved,   ///< Turned or flipped without being decoded, so with no loss.
    Encoded, ///< From its pixels.
};

struct PageSave {
    int index = 0;
    Plan plan{};
    Treatment treatment = Treatment::Encoded;
    /// What was found, if the recipe left the angle to the page's skew.
    std::optional<Skew> skew{};
    /// What the file will change or leave out, beyond what the plan itself says.
    io::Notices notices{};
};

struct SavePlan {
    SourcePtr source;
    io::Destination destination;
    std::vector<PageSave> pages{};
    /// A page that planning had to decode, held so that saving need not do so again.
    io::PagePtr decoded{};
};

/// Writes nothing, and decodes a page only to find its skew. Throws if the save is refused or would
/// pass a limit.
[[nodiscard]] SavePlan planSave(SourcePtr source, const SaveRequest& request,
                                const Execution& execution = {});

/// Writes the file whole or not at all. It gives the plan back with any notices that only the
/// pixels could tell.
SavePlan save(SavePlan plan, const Execution& execution = {});

/// Throws if saving one page of `source` at `target` would destroy the others.
void refuseToLosePages(const Source& source, const std::filesystem::path& target);

} // namespace turnstone::app
