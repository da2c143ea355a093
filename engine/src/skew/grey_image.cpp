#include "skew/grey_image.h"

#include "image/row_converter.h"
#include "skew/level_range.h"
#include "support/constant.h"
#include "support/tasks.h"

#include <turnstone/orient.h>

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <span>

namespace turnstone::skew {
namespace {

/// Gives parts of rows as bytes: RGB, which is cheaper to sum first and weigh after, or grey.
class ByteReader {
public:
    explicit ByteReader(ImageView picture)
        : picture_(picture), range_(ownRangeOf(picture)),
          converter_(picture.format, picture.palette, formatToRead()) {}

    [[nodiscard]] int channels() const {
        return converter_.to().format == PixelFormat::Rgb8 ? 3 : 1;
    }

    /// The result lies in the picture or in `buffer`, which has four bytes for each column.
    [[nodiscard]] const std::uint8_t* read(int y, Span columns, std::span<float> buffer) const {
        auto* bytes = reinterpret_cast<std::uint8_t*>(buffer.data());
        const std::uint8_t* from = picture_.row(y) + info(picture_.format).rowBytes(columns.begin);
        if (!converter_.onlyCopies() || range_) {
            converter_.convert(picture_.row(y), columns, bytes, 0);
            from = bytes;
        }
        if (range_) {
            for (int x = 0; x < columns.length(); ++x) {
                bytes[x] = range_->stretched(buffer[x]);
            }
        } else if (converter_.to().hasAlphaChannel()) {
            layOverWhite(from, columns.length(), bytes);
            return bytes;
        }
        return from;
    }

    /// Blue counts for more than the eye gives it, since it tells paper from wood and sky from
    /// land.
    [[nodiscard]] static unsigned luma(unsigned red, unsigned green, unsigned blue) {
        return (red + 2 * green + blue) / 4;
    }

private:
    [[nodiscard]] PixelFormat formatToRead() const {
        const FormatInfo& format = info(picture_.format);
        if (range_) {
            return PixelFormat::GreyFloat32;
        }
        if (format.isFloat() ||
            (format.model != ColorModel::Rgb && format.model != ColorModel::Rgba)) {
            return PixelFormat::Grey8;
        }
        return format.hasAlphaChannel() ? PixelFormat::Rgba8 : PixelFormat::Rgb8;
    }

    static void layOverWhite(const std::uint8_t* rgba, int count, std::uint8_t* grey) {
        for (int x = 0; x < count; ++x, rgba += 4) {
            const unsigned darkness = 255 - luma(rgba[0], rgba[1], rgba[2]);
            grey[x] = static_cast<std::uint8_t>(255 - (darkness * rgba[3] + 255) / 256);
        }
    }

    ImageView picture_;
    std::optional<LevelRange> range_;
    RowConverter converter_;
};

// Plain pointers, with which the compiler uses vectors.
void addBytes(const std::uint8_t* bytes, int count, std::uint16_t* sums) {
    for (int i = 0; i < count; ++i) {
        sums[i] = static_cast<std::uint16_t>(sums[i] + bytes[i]);
    }
}

/// `Factor` is a constant for the usual factors, so that the inner loop unrolls.
template <int Channels, class Factor>
void averageAcross(const std::uint16_t* sums, Factor factor, int rows, std::span<std::uint8_t> to) {
    const std::uint64_t scale = (std::uint64_t{1} << 32) / (factor * rows) + 1;
    for (std::uint8_t& level : to) {
        std::array<unsigned, Channels> total{};
        for (int i = 0; i < factor; ++i) {
            for (unsigned& channel : total) {
                channel += *sums++;
            }
        }
        if constexpr (Channels == 3) {
            total[0] = ByteReader::luma(total[0], total[1], total[2]);
        }
        level = static_cast<std::uint8_t>(total[0] * scale >> 32);
    }
}

void reduceRow(const ByteReader& reader, int factor, int y, std::span<std::uint8_t> to) {
    constexpr int columnsAtOnce = 4096;
    const int rows = std::min(factor, UINT16_MAX / UINT8_MAX);
    const Span all{0, static_cast<int>(to.size())};
    const int step = std::clamp(columnsAtOnce / factor, 1, all.end);
    std::vector<float> buffer(step * factor);
    std::vector<std::uint16_t> sums;
    for (int x = 0; x < all.end; x += step) {
        const Span part = all.pieceFrom(x, step);
        const Span columns{part.begin * factor, part.end * factor};
        sums.assign(columns.length() * reader.channels(), 0);
        for (int row = y * factor; row < y * factor + rows; ++row) {
            addBytes(reader.read(row, columns, buffer), static_cast<int>(sums.size()), sums.data());
        }
        const auto average = [&](auto width) {
            withConstant<1, 3>(reader.channels(), [&](auto channels) {
                averageAcross<channels>(sums.data(), width, rows, to.subspan(x, part.length()));
            });
        };
        if (factor <= 3) {
            withConstant<1, 2, 3>(factor, average);
        } else {
            average(factor);
        }
    }
}

} // namespace

GreyImage GreyImage::halved() const {
    GreyImage half({size_.width / 2, size_.height / 2});
    const int width = half.size_.width;
    for (int y = 0; y < half.size_.height; ++y) {
        const std::uint8_t* upper = row(2 * y);
        const std::uint8_t* lower = row(2 * y + 1);
        std::uint8_t* to = half.row(y);
        for (int x = 0; x < width; ++x) {
            to[x] = static_cast<std::uint8_t>(
                (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] + lower[2 * x + 1] + 2) / 4);
        }
    }
    return half;
}

GreyImage GreyImage::inverted() const {
    GreyImage negative(size_);
    std::ranges::transform(levels_, negative.levels_.begin(), std::bit_not<>());
    return negative;
}

GreyImage GreyImage::transposed() const {
    GreyImage result(size_.transposed());
    orient(ImageView{row(0), size_, size_.width}, Orientation::Transpose,
           MutableImageView{result.row(0), result.size_, size_.height});
    return result;
}

GreyImage reducedToGrey(ImageView picture, int factor, const Execution& execution) {
    GreyImage grey({picture.size.width / factor, picture.size.height / factor});
    const ByteReader reader(picture);
    forEachPiece(execution, {0, grey.size().height}, 32, [&](Span rows) {
        for (int y = rows.begin; y < rows.end; ++y) {
            reduceRow(reader, factor, y, {grey.row(y), grey.row(y) + grey.size().width});
        }
    });
    return grey;
}

} // namespace turnstone::skew
