#pragma once

#include "app/desktop/compare/measurer.h"

namespace turnstone::desktop {

/// The words that go with the pictures.
class Captions {
    Q_DECLARE_TR_FUNCTIONS(Captions)

public:
    [[nodiscard]] static QString title(std::optional<Method> method);
    /// What a side is compared with.
    [[nodiscard]] static QString referenceTitle(const Scene& scene, Side side);

    [[nodiscard]] static QString comparison(const Scene& scene);

    /// What was done, the size, and the time taken.
    [[nodiscard]] static QString outcome(const Scene& scene, Side side, const PaneResult& pane,
                                         std::optional<double> milliseconds);
    /// Whatever makes the picture something other than the plain result.
    [[nodiscard]] static QStringList badges(const Preview& preview, Side side);
    /// What the person might not expect of the result, or the verdict on a run.
    [[nodiscard]] static QString footnote(const Scene& scene, const PaneResult& pane);
    [[nodiscard]] static QString failure(const PaneResult& pane);

    [[nodiscard]] static QString figures(const Scores& scores);
    [[nodiscard]] static QString ssim(const Scores& scores);
    [[nodiscard]] static QString differing(const Scores& scores);
};

/// The share by which two shears lengthen one axis, and shorten the other.
[[nodiscard]] double twoShearDistortion(Angle angle);

} // namespace turnstone::desktop
