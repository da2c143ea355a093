#pragma once

#include "app/desktop/render/subjects.h"

namespace turnstone::desktop {

/// Both panes' repeated rotations. One thread uses it at a time.
class Run {
public:
    Run(const Scene& scene, const Execution& execution);

    /// Whether the scene is a moment of this run.
    [[nodiscard]] bool includes(const Scene& scene) const;
    [[nodiscard]] Subjects at(const Moment& moment, const Execution& execution);

private:
    struct Track {
        Subject start{};
        std::optional<Spin> spin{};
        std::shared_ptr<const Image> firstFrame{};
        std::vector<Position> traced{};
        std::vector<QPolygonF> wanderings{}; ///< With the turn taken out.

        [[nodiscard]] Subject at(const Moment& moment, const Execution& execution);
        [[nodiscard]] std::vector<QPolygonF> trailsAt(const Moment& moment, Angle turned);
    };

    DocumentPtr document_;
    Turning turning_;
    Picture source_;
    PerSide<Track> tracks_;
};

/// Turns points as the engine turns pixels.
[[nodiscard]] QTransform turnAbout(QPointF center, Angle angle);

} // namespace turnstone::desktop
