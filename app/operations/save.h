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
    Moved,   ///< Turned or flipped without being decoded.
    Tagged,  ///< Copied, with an orientation tag that has viewers turn it.
    Encoded, ///< From its pixels.
};

struct PageSave {
    int index = 0;
    Plan plan{};
    Treatment treatment = Treatment::Encoded;
    /// Set unless it is encoded.
    std::optional<io::StoredMove> move{};
    /// The plan's, unless a JPEG's edges are trimmed.
    Size size{};
    /// Whether nothing at all is lost, of the pixels as they are coded or of the metadata.
    bool isLossless = false;
    /// What was found, if the recipe left the angle to the page's skew.
    std::optional<Skew> skew{};
    /// What the file will change or leave out, beyond what the plan itself says.
    io::Notices notices{};
};

struct SavePlan {
    SourcePtr source;
    io::Destination destination;
    std::vector<PageSave> pages{};
    /// If the file would replace its source: the pictures that this would lose, each in words such
    /// as "the motion photo's video".
    QStringList losses{};
    /// Whether the pages no longer make the animation or stack that they came from.
    bool breaksUpSource = false;
    /// A page that planning had to decode, held so that saving need not do so again.
    io::PagePtr decoded{};
};

/// A save that would replace its source by less, without `io::Loss::Allow`.
class WouldLose : public io::FileError {
public:
    explicit WouldLose(const QStringList& losses);
};

/// Writes nothing, and decodes a page only to find its skew. Throws if the save is refused or would
/// pass a limit.
[[nodiscard]] SavePlan planSave(SourcePtr source, const SaveRequest& request,
                                const Execution& execution = {});

/// Writes the file whole or not at all. It gives the plan back with any notices that only the
/// pixels could tell. Throws `WouldLose` if the plan has losses that its options do not allow.
SavePlan save(SavePlan plan, const Execution& execution = {});

/// For long work on one page: throws at once what saving it there would throw for the others.
void refuseToLosePages(const Source& source, const io::Destination& destination);

} // namespace turnstone::app
