// Reads a picture of any format at 8 bits a channel.
#pragma once

#include "image/row_converter.h"
#include "support/span.h"

#include <turnstone/image.h>

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace turnstone::skew {

/// Deep samples are stretched to the picture's own range, and transparent pixels are laid over
/// white. The channels stay as they are, since it is cheaper to reduce them first and mix them
/// after. Only a palette becomes grey.
class ByteReader {
public:
    static constexpr int mostColumns = 2048;

    explicit ByteReader(ImageView picture);

    [[nodiscard]] int channels() const { return format_.channels; }

    /// The result lies in the picture or in `buffer`, which must be large enough for it.
    [[nodiscard]] const std::uint8_t* read(int y, Span columns,
                                           std::span<std::uint8_t> buffer) const;

private:
    ImageView picture_;
    const FormatInfo& format_;
    std::optional<RowConverter> toGrey_;
    /// For each sample in a run of deep pixels: byte = (sample − black) · gain.
    std::vector<float> blacks_;
    std::vector<float> gains_;
};

} // namespace turnstone::skew
