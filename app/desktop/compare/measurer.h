#pragma once

#include "app/desktop/rendering/previewer.h"

#include <turnstone/compare.h>

namespace turnstone::desktop {

/// How long the engine takes over the whole of a result, with its buffer ready.
[[nodiscard]] double millisecondsFor(const Rotation& rotation, const Execution& execution);

struct Figures {
    Scores scores;
    int topLevel = 255;
};

/// Times and scores each scene at full resolution, once its preview has come to rest.
class Measurer : public QObject {
    Q_OBJECT

public:
    Measurer(Workbench& bench, Previewer& previewer);

    /// Of the scene as it stands.
    [[nodiscard]] std::optional<double> milliseconds(Side side) const { return times_[side]; }
    /// The last that were found. When the sides are compared with each other, only the left has
    /// any.
    [[nodiscard]] const PerSide<std::optional<Figures>>& figures() const { return figures_; }
    [[nodiscard]] bool isStale() const { return isStale_; }

signals:
    void changed();

private:
    void forget();
    void time();
    void score(const std::shared_ptr<const PaneResults>& results);
    void finish(const PerSide<std::optional<Figures>>& figures);

    Workbench& bench_;
    Previewer& previewer_;
    Scene scene_;
    bool hasBegun_ = false;
    bool isStale_ = true;
    PerSide<std::optional<double>> times_;
    PerSide<std::optional<Figures>> figures_;
    QTimer rest_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
