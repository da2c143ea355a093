#pragma once

#include "ui/lessons/stage.h"

#include <turnstone/geometry.h>

#include <array>
#include <vector>

namespace turnstone::ui {

/// A small picture whose pixels slide through three shears, along the engine's own paths.
class ShearStage : public Stage {
    Q_OBJECT

public:
    static constexpr int acts = 3;

    /// The angle is less than a right angle either way, and not zero.
    void setPicture(const QImage& picture, Angle angle);
    [[nodiscard]] bool hasPicture() const { return !paths_.empty(); }
    /// Where a pixel of the picture is now, in the picture's coordinates.
    [[nodiscard]] QPointF placeOf(Position pixel) const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    using Path = std::array<QPointF, acts + 1>;

    void paintArrows(QPainter& painter, const QTransform& toWidget) const;
    [[nodiscard]] const Path& pathOf(Position pixel) const {
        return paths_.at(pixel.y * picture_.width() + pixel.x);
    }

    QImage picture_;
    std::vector<Path> paths_; ///< Row by row.
    QRectF reach_;            ///< Of all the paths.
};

} // namespace turnstone::ui
