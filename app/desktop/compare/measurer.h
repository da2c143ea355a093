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

/// Times and scores each scene of the Compare mode at full resolution, once its preview has come to
/// rest.
class Measurer : public QObject {
    Q_OBJECT

public:
    Measurer(Workbench& bench, Previewer& previewer);

    /// Of the scene as it stands.
    [[nodiscard]] std::optional<double> milliseconds(PaneId id) const { return times_[id]; }
    /// The last that were found. When the panes are compared with each other, A has none.
    [[nodiscard]] const PerPane<std::optional<Figures>>& figures() const { return figures_; }
    [[nodiscard]] bool isStale() const { return isStale_; }

signals:
    void changed();

private:
    void forget();
    void time();
    void score(const std::shared_ptr<const PaneResults>& results);
    void finish(const PerPane<std::optional<Figures>>& figures);

    Workbench& bench_;
    Previewer& previewer_;
    Scene scene_;
    bool hasBegun_ = false;
    bool isStale_ = true;
    PerPane<std::optional<double>> times_;
    PerPane<std::optional<Figures>> figures_;
    QTimer rest_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
