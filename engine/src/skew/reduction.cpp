// The rows of each band are summed first, and then the columns. The inner loops have plain
// pointers, with which the compiler uses vectors.
#include "skew/reduction.h"

#include "image/row_converter.h"
#include "skew/byte_reader.h"
#include "support/constant.h"
#include "support/tasks.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <span>
#include <vector>

namespace turnstone::skew {
namespace {

/// Reduces a picture of one bit a pixel without unpacking it. `factor` bytes of a row lie in eight
/// squares, and a table gives the set bits that each byte adds to each, as the bytes of one word.
class BitCounter {
public:
    /// The count of a square must fit in a byte.
    static constexpr int greatestFactor = 15;

    BitCounter(ImageView picture, int factor) : picture_(picture), factor_(factor), table_(factor) {
        for (int byte = 0; byte < factor; ++byte) {
            for (int value = 0; value < 256; ++value) {
                std::array<std::uint8_t, 8> counts{};
                for (int bit = 0; bit < 8; ++bit) {
                    if ((value & 0x80 >> bit) != 0) {
                        ++counts[(8 * byte + bit) / factor];
                    }
                }
                std::memcpy(&table_[byte][value], counts.data(), counts.size());
            }
        }
        const std::uint8_t clearThenSet = 0x40;
        RowConverter(picture.format, picture.palette, PixelFormat::Grey8)
            .convert(&clearThenSet, {0, 2}, levels_.data(), 0);
    }

    void reduceRow(int y, Reduction& to) const {
        const int width = to.grey.size().width;
        const int bytes = (width * factor_ + 7) / 8;
        std::vector<std::uint64_t> counts((width + 7) / 8);
        for (int row = y * factor_; row < (y + 1) * factor_; ++row) {
            const std::uint8_t* from = picture_.row(row);
            for (int first = 0; first < factor_; ++first) {
                addCounts(from, {first, bytes}, factor_, table_[first].data(), counts.data());
            }
        }
        mixLevels(reinterpret_cast<const std::uint8_t*>(counts.data()), width, to.grey.row(y));
    }

private:
    static void addCounts(const std::uint8_t* row, Span bytes, int stride,
                          const std::uint64_t* table, std::uint64_t* counts) {
        for (int byte = bytes.begin; byte < bytes.end; byte += stride) {
            *counts++ += table[row[byte]];
        }
    }

    /// In 256ths of a level, which wrap around if set bits are the darker.
    void mixLevels(const std::uint8_t* counts, int width, std::uint8_t* to) const {
        const auto none = static_cast<std::uint16_t>(256 * levels_[0] + 128);
        const auto each =
            static_cast<std::uint16_t>(256 * (levels_[1] - levels_[0]) / (factor_ * factor_));
        for (int x = 0; x < width; ++x) {
            to[x] =
                static_cast<std::uint8_t>(static_cast<std::uint16_t>(none + each * counts[x]) >> 8);
        }
    }

    ImageView picture_;
    int factor_;
    std::vector<std::array<std::uint64_t, 256>> table_;
    std::array<std::uint8_t, 2> levels_{};
};

/// Reduces a picture of any format.
class ByteAverager {
public:
    ByteAverager(ImageView picture, int factor)
        : reader_(picture), factor_(factor), rows_(std::min(factor, UINT16_MAX / UINT8_MAX)),
          isInk_(info(picture.format).model == ColorModel::Cmyk) {}

    void reduceRow(int y, Reduction& to) const {
        const Span all{0, to.grey.size().width};
        const int step = std::clamp(ByteReader::mostColumns / factor_, 1, all.end);
        std::vector<std::uint8_t> buffer(ByteReader::mostColumns * reader_.channels());
        std::vector<std::uint16_t> sums;
        for (int x = 0; x < all.end; x += step) {
            const Span part = all.pieceFrom(x, step);
            const Span columns{part.begin * factor_, part.end * factor_};
            sums.assign(columns.length() * reader_.channels(), 0);
            for (int row = y * factor_; row < y * factor_ + rows_; ++row) {
                addBytes(reader_.read(row, columns, buffer), static_cast<int>(sums.size()),
                         sums.data());
            }
            average(sums.data(), {to.grey.row(y) + x, to.grey.row(y) + part.end},
                    to.blueness ? to.blueness->row(y) + x : nullptr);
        }
    }

private:
    static void addBytes(const std::uint8_t* bytes, int count, std::uint16_t* sums) {
        for (int i = 0; i < count; ++i) {
            sums[i] = static_cast<std::uint16_t>(sums[i] + bytes[i]);
        }
    }

    /// The usual factors are constants, so that the inner loop unrolls.
    void average(const std::uint16_t* sums, std::span<std::uint8_t> grey,
                 std::uint8_t* blueness) const {
        const auto averageBy = [&](auto factor) {
            withConstant<1, 2, 3, 4>(reader_.channels(), [&](auto channels) {
                averageAcross<channels>(sums, factor, grey, blueness);
            });
        };
        if (factor_ <= 3) {
            withConstant<1, 2, 3>(factor_, averageBy);
        } else {
            averageBy(factor_);
        }
    }

    template <int Channels, class Factor>
    void averageAcross(const std::uint16_t* sums, Factor factor, std::span<std::uint8_t> grey,
                       [[maybe_unused]] std::uint8_t* blueness) const {
        const std::uint64_t scale = (std::uint64_t{1} << 32) / (factor * rows_) + 1;
        const bool isInk = Channels == 4 && isInk_;
        for (std::uint8_t& level : grey) {
            std::array<unsigned, Channels> totals{};
            for (int i = 0; i < factor; ++i) {
                for (unsigned& total : totals) {
                    total += *sums++;
                }
            }
            const auto mean = [&](int channel) {
                return static_cast<unsigned>(totals[channel] * scale >> 32);
            };
            if constexpr (Channels < 3) {
                level = static_cast<std::uint8_t>(mean(0));
            } else {
                const auto light = [&](int channel) {
                    return isInk ? (255 - mean(channel)) * (255 - mean(Channels - 1)) / 255
                                 : mean(channel);
                };
                const std::array rgb{light(0), light(1), light(2)};
                // Blue counts for more than the eye gives it, since it tells paper from wood.
                level = static_cast<std::uint8_t>((rgb[0] + 2 * rgb[1] + rgb[2] + 2) / 4);
                *blueness++ = static_cast<std::uint8_t>((256 + rgb[2] - rgb[0]) / 2);
            }
        }
    }

    ByteReader reader_;
    int factor_;
    int rows_; ///< As many of a square's as a sum can hold.
    bool isInk_;
};

} // namespace

Reduction reduced(ImageView picture, int factor, const Execution& execution) {
    const FormatInfo& format = info(picture.format);
    const Size size{picture.size.width / factor, picture.size.height / factor};
    Reduction reduction{GreyImage(size), std::nullopt};
    if (format.channels >= 3) {
        reduction.blueness.emplace(size);
    }
    const auto reduceWith = [&](const auto& reducer) {
        forEachPiece(execution, {0, size.height}, 32, [&](Span rows) {
            for (int y = rows.begin; y < rows.end; ++y) {
                reducer.reduceRow(y, reduction);
            }
        });
    };
    if (format.bitsPerPixel() == 1 && factor <= BitCounter::greatestFactor) {
        reduceWith(BitCounter(picture, factor));
    } else {
        reduceWith(ByteAverager(picture, factor));
    }
    return reduction;
}

} // namespace turnstone::skew
