#pragma once

#include "support/scratch.h"
#include "support/span.h"

#include <turnstone/image.h>

namespace turnstone {

/// Rows that will be needed soon, to be asked for a few at a time in between other work.
class Lookahead {
public:
    Lookahead() = default;
    explicit Lookahead(ImageView rows)
        : first_(rows.pixels), stride_(rows.stride),
          bytes_(info(rows.format).rowBytes(rows.size.width)), height_(rows.size.height) {}

    void prefetchRows(Span rows) const {
        for (int y = rows.begin; y < std::min(rows.end, height_); ++y) {
            prefetch(first_ + y * stride_, bytes_);
        }
    }

private:
    const std::uint8_t* first_ = nullptr;
    std::ptrdiff_t stride_ = 0;
    std::ptrdiff_t bytes_ = 0;
    int height_ = 0;
};

} // namespace turnstone
