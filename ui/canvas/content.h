// What a pane is given to show. Places are in source coordinates.
#pragma once

#include "ui/canvas/overlay.h"

#include <turnstone/image.h>

#include <QPolygonF>

#include <functional>

namespace turnstone::ui {

/// The visible part of a picture.
struct Frame {
    QImage image{};
    QRectF area{};
    /// The values that `image` shows, if it has one pixel for each.
    std::shared_ptr<const Image> pixels{};
    /// With those: the numbers to write in one of them.
    std::function<QStringList(Position)> valuesAt{};
};

/// A magnified view of one spot.
struct Loupe {
    Frame frame{};
    QPointF center{}; ///< The point of the frame that it is centred on.
    QPointF spot{};   ///< What it marks on the pane's own picture.
    /// Set if it shows another turn than the pane does, since that one tells nothing.
    std::optional<Angle> trialAngle{};
};

struct PaneContent {
    Frame frame{};
    /// With this, the pane is a wipe and shows it to the right of the divider.
    std::optional<Frame> wiped{};
    std::shared_ptr<const Differences> differences{};
    Frame tint{}; ///< Partly clear, and laid over the picture.
    std::optional<Loupe> loupe{};
    QString badge{}; ///< Says that this is not simply the result, such as "Draft".
    QString footnote{};
    QString failure{}; ///< Why there is no picture.
};

struct Circle {
    QPointF center;
    double radius = 0;
};

/// What is drawn over the picture.
struct Marks {
    std::optional<Circle> circle{};
    std::vector<QPolygonF> trails{};
    /// Lines fixed to the screen, to level things against.
    bool guides = false;
};

} // namespace turnstone::ui
