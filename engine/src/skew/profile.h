// Fixes the direction of writing precisely, once it is known roughly.
#pragma once

#include "skew/marks.h"

#include <span>
#include <vector>

namespace turnstone::skew {

/// The tops and bottoms of strokes, to a fraction of a pixel.
class StrokeEdges {
public:
    /// `textHeight` is that of a usual letter. Along a stroke, the edges are `spacing` pixels
    /// apart.
    StrokeEdges(const GreyImage& page, Angle direction, double textHeight, int spacing);

    /// The edges are measured from `origin`, and then moved across the rows by `shift`. That lets a
    /// caller keep apart rows that need not line up with one another.
    void add(std::span<const InkRun> runs, Point origin, double shift = 0);

    struct Alignment {
        Angle direction;
        /// How many times better they line up that way than a little to either side.
        double gain;
    };

    /// What is lined up: baselines and the like, or the whole bands of ink.
    enum class Focus { Baselines, Bands };

    /// The direction, within `reach` of the rough one, in which the edges line up best.
    [[nodiscard]] Alignment bestAlignment(Angle reach, Focus focus) const;

private:
    struct Edge {
        float along;
        float across;
        float sign;
    };

    [[nodiscard]] double sharpness(double slope, double blur) const;

    const GreyImage& page_;
    Angle direction_;
    Axis axis_;
    double textHeight_;
    int spacing_;
    std::vector<Edge> edges_;
    Extent along_;
    Extent across_;
};

} // namespace turnstone::skew
