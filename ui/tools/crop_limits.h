#pragma once

#include <turnstone/geometry.h>

#include <QRectF>

namespace turnstone::ui {

/// Where a crop frame may lie: within a rectangle that has been turned about its middle.
///
/// Seen along that rectangle's own sides, a frame of w × h spans |w cos θ| + |h sin θ| by
/// |w sin θ| + |h cos θ|. So it fits just if a box of that size about its centre does.
struct CropLimits {
    QRectF area{}; ///< Before it is turned.
    Angle angle{};

    [[nodiscard]] bool holds(QRectF frame) const;
    /// The frame, shrunk in proportion if it is too large, and then moved the least way to fit.
    [[nodiscard]] QRectF fitted(QRectF frame) const;
    /// As far from one frame, which fits, towards another as still fits.
    [[nodiscard]] QRectF furthest(QRectF from, QRectF to) const;
};

/// The largest rectangle about the same centre and within `frame` whose width over height is this.
[[nodiscard]] QRectF withRatio(QRectF frame, double ratio);

} // namespace turnstone::ui
