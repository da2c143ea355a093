#pragma once

#include "app/desktop/model/document.h"
#include "app/desktop/model/turning.h"
#include "app/shared/spin_export.h"

namespace turnstone::desktop {

/// What each result is compared with.
enum class Basis {
    OtherSide,
    RoundTrip, ///< It is turned back, and compared with the original.
    Truth,     ///< The formula, drawn already turned.
};

/// A moment in a run.
struct Moment {
    int step = 0;
    app::Attitude attitude = app::Attitude::Turning;
    std::vector<Position> traced{}; ///< Pixels of the source.

    bool operator==(const Moment&) const = default;
};

/// Everything that the pictures depend on, apart from where the panes look. Workers get a copy.
struct Scene {
    DocumentPtr document{};
    Turning turning{};
    Basis basis = Basis::OtherSide;
    /// Shows the image after this many shears. Zero is the finished result.
    int stage = 0;
    /// In the Diffusion mode, where both sides are compared with the original.
    std::optional<Moment> moment{};

    [[nodiscard]] bool comparesSides() const { return basis == Basis::OtherSide && !moment; }
    bool operator==(const Scene&) const = default;
};

} // namespace turnstone::desktop
