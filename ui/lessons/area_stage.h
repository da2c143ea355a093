#pragma once

#include "ui/lessons/stage.h"

#include <turnstone/report.h>

#include <array>

namespace turnstone::ui {

/// One new pixel moves along its turned row, over the four old pixels that are blended to make it.
class AreaStage : public Stage {
    Q_OBJECT

public:
    /// Each act ends on a pixel of the result.
    static constexpr int acts = 4;
    static constexpr int patchSide = 7;
    /// The pixels of the patch's result that it stops on run to the right from this one.
    static constexpr Position firstStop{1, 2};

    /// The patch is `patchSide` square. The angle is not a right angle.
    void setPatch(const QImage& patch, Angle angle);
    /// Those of the place where the new pixel is now. The weights are out of 256.
    [[nodiscard]] std::array<Trace::Share, 4> shares() const { return sharesAt(place()); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] static std::array<Trace::Share, 4> sharesAt(QPointF place);
    [[nodiscard]] QPointF place() const;
    [[nodiscard]] QColor colorOf(Position pixel) const;
    [[nodiscard]] QColor blendAt(QPointF place) const;
    void paintPatch(QPainter& painter, double cell) const;
    void paintSum(QPainter& painter, QRectF room) const;

    QImage patch_;
    Angle angle_;
    std::array<QPointF, acts + 1> stops_{};
};

} // namespace turnstone::ui
