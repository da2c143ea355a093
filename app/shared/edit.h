// What both programs do to a file: remap each page, turn it, and save.
#pragma once

#include "app/io/write.h"

#include <turnstone/rotate.h>

namespace turnstone::app {

enum class AngleSource { Request, PageSkew };

[[nodiscard]] bool isFlip(Orientation orientation);
/// Whether every pixel is kept as it is, and none is added.
[[nodiscard]] bool onlyRemaps(const Report& report);

struct Edit {
    Orientation orientation = Orientation::Unchanged; ///< Comes first.
    Request request{};
    AngleSource angleSource = AngleSource::Request;
    /// With this, a file's other pages are saved as they are.
    std::optional<int> onlyPage{};

    /// The whole edit as one orientation, if it is no more than that for an image of any size.
    [[nodiscard]] std::optional<Orientation> asRemapping() const;
};

struct EditedPage {
    io::Page page;
    QString done; ///< Such as "3 shears".
    /// If, for this page, the edit came to no more than that.
    std::optional<Orientation> remapping{};
};

[[nodiscard]] EditedPage applyEdit(io::Page page, const Edit& edit, const Execution& execution,
                                   MemoryLimit limit);

struct Saved {
    QString done; ///< Of the first page.
    io::Notices notices;
};

/// Saves the one page given, or else all. JPEG goes to JPEG without loss where it can.
Saved saveEdited(const io::ImageFile& file, std::optional<int> page, const io::ReadOptions& reading,
                 const Edit& edit, const io::Destination& destination, const Execution& execution);

} // namespace turnstone::app
