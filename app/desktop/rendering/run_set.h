#pragma once

#include "app/desktop/rendering/pane_results.h"

namespace turnstone::desktop {

/// The panes' repeated rotations. One thread uses it at a time.
class RunSet {
public:
    RunSet(const Scene& scene, const Execution& execution);

    /// Whether the scene is a moment of this run.
    [[nodiscard]] bool includes(Scene scene) const;
    [[nodiscard]] PaneResults at(const Moment& moment, const Execution& execution);

private:
    struct Track {
        PaneResult start{};
        std::optional<app::Run> run{};
        Picture firstFrame{};
        std::vector<Position> traced{};
        std::vector<QPolygonF> wanderings{}; ///< With the turn taken out.

        [[nodiscard]] PaneResult at(const Moment& moment, const Picture& original,
                                    const Execution& execution);
        [[nodiscard]] std::vector<QPolygonF> trailsAt(const Moment& moment, Angle turned);
    };

    Scene scene_; ///< With no moment.
    io::PagePtr page_;
    Picture original_;
    PerPane<Track> tracks_;
};

} // namespace turnstone::desktop
