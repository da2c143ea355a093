#pragma once

#include "app/desktop/rendering/previewer.h"

namespace turnstone::desktop {

/// Moves a run on in time. It never gets ahead of the pictures, so a large image plays more slowly.
class Player : public QObject {
    Q_OBJECT

public:
    Player(Workbench& bench, Previewer& previewer);

    [[nodiscard]] bool isPlaying() const { return ticker_.isActive(); }

    /// From the start, if it is at the end.
    void play();
    void pause();
    /// Pauses there.
    void goTo(int step);

signals:
    void playingChanged();

private:
    void advance();

    Workbench& bench_;
    Previewer& previewer_;
    QTimer ticker_;
    QElapsedTimer clock_;
    double stepsDue_ = 0; ///< Negative during a pause for effect.
};

} // namespace turnstone::desktop
