// The corners that an earlier turn has filled with one flat colour. Their edges tell of that turn
// and not of what the picture shows, so the cues must not see them.
#pragma once

#include "skew/cues.h"

#include <span>
#include <vector>

namespace turnstone::skew {

class Fill {
public:
    Fill(const GreyImage& picture, std::span<const Edge> edges);

    [[nodiscard]] bool isFound() const { return cuts_.size() >= 2; }

    /// For undoing that turn.
    [[nodiscard]] Vote vote() const;

    void dropEdgesFrom(std::vector<Edge>& edges) const;

    /// The largest part in the middle that has no fill. Where none is found, that is the whole.
    [[nodiscard]] Rect clearPart() const;

    /// The picture with its usual level in place of the fill.
    [[nodiscard]] GreyImage paintedOver() const;

private:
    [[nodiscard]] bool isFillAt(Point point) const;

    const GreyImage& picture_;
    std::vector<Edge> cuts_;
    Angle tilt_;
    int level_ = 0;
};

} // namespace turnstone::skew
