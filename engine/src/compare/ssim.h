// The structural similarity of Wang, Bovik, Sheikh and Simoncelli (2004).
#pragma once

#include "support/span.h"

#include <array>
#include <vector>

namespace turnstone {

inline constexpr int ssimSide = 11;
inline constexpr int ssimRadius = ssimSide / 2;

/// Slides the window down one channel of two images, which are fed to it row by row.
class SsimRows {
public:
    /// `peak` is the highest level.
    SsimRows(int width, double peak);

    /// Where the next row of each image goes before `advance`.
    [[nodiscard]] double* first() { return rows_[0].data(); }
    [[nodiscard]] double* second() { return rows_[1].data(); }
    void advance();

    /// The sum of the index over windows about `columns` of the row that is `ssimRadius` above the
    /// newest. The windows lie within the rows fed so far.
    [[nodiscard]] double sumOver(Span columns) const;

private:
    int width_;
    double peak_;
    int count_ = 0;
    std::array<std::vector<double>, 2> rows_;
    /// For each of the last rows, its four moments, already blurred across.
    std::array<std::vector<double>, ssimSide> blurred_;
};

} // namespace turnstone
