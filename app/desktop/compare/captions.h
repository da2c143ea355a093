#pragma once

#include "app/desktop/compare/measurer.h"

namespace turnstone::desktop {

/// The words that go with the pictures.
class Captions {
    Q_DECLARE_TR_FUNCTIONS(Captions)

public:
    [[nodiscard]] static QString title(std::optional<Method> method);
    /// What a pane is compared with.
    [[nodiscard]] static QString referenceTitle(const Scene& scene, PaneId id);

    [[nodiscard]] static QString comparison(const Scene& scene);
    [[nodiscard]] static QString against(const QString& own, const QString& other);

    /// What was done, the size, and the time taken.
    [[nodiscard]] static QString outcome(const Scene& scene, PaneId id, const PaneResult& pane,
                                         std::optional<double> milliseconds);
    /// Whatever makes the picture something other than the plain result.
    [[nodiscard]] static QStringList badges(const Preview& preview, PaneId id);
    /// What the person might not expect of the result.
    [[nodiscard]] static QStringList notes(const Scene& scene, const PaneResult& pane);
    /// Why there is no difference to see.
    [[nodiscard]] static QString agreement(const Scene& scene);
    /// What is drawn over a run's frame, the most telling first.
    [[nodiscard]] static QStringList runNotes(const PaneResult& pane, const ViewOptions& options);
    /// Empty if there is none.
    [[nodiscard]] static QString failure(const std::exception_ptr& cause);

    [[nodiscard]] static QString figures(const Scores& scores);
    [[nodiscard]] static QString ssim(const Scores& scores);
};

/// The share by which two shears lengthen one axis, and shorten the other.
[[nodiscard]] double twoShearDistortion(Angle angle);

} // namespace turnstone::desktop
