#include "shear/column_slide.h"

#include <bit>

namespace turnstone {
namespace {

int digitCount(int spread) {
    return static_cast<int>(std::bit_width(static_cast<unsigned>(spread)));
}

void setBits(std::uint8_t* mask, Span bits) {
    for (int byte = bits.begin / 8; byte * 8 < bits.end; ++byte) {
        const Span part = bits.shifted(-byte * 8).within({0, 8});
        mask[byte] |= static_cast<std::uint8_t>((0xFF >> part.begin) & ~(0xFF >> part.end));
    }
}

} // namespace

ColumnSlide::ColumnSlide(const Slide& slide, Span columns, int bitsPerPixel)
    : columns_(columns), bitsPerPixel_(bitsPerPixel), shifts_(columns.length()),
      groups_((columns.length() * bitsPerPixel + groupBits - 1) / groupBits) {
    for (int i = 0; i < columns.length(); ++i) {
        shifts_[i] = slide.shift(columns.begin + i);
    }
    for (int index = 0; index < groupCount(); ++index) {
        const Span part = columnsIn(index);
        const auto [least, greatest] = std::minmax(shifts_[part.begin], shifts_[part.last()]);
        groups_[index] = {greatest, greatest - least};
        greatestSpread_ = std::max(greatestSpread_, greatest - least);
    }
    const std::size_t bytesPerGroup = std::size_t{groupBytes} * digitCount(greatestSpread_);
    masks_.resize(groups_.size() * bytesPerGroup);
    for (int index = 0; index < groupCount(); ++index) {
        std::uint8_t* masks = masks_.data() + index * bytesPerGroup;
        groups_[index].masks = masks;
        paintMasks(groups_[index], index, masks);
    }
}

// Counted from the first column. A pixel of 3, 6 or 12 bytes may lie in two groups.
Span ColumnSlide::columnsIn(int index) const {
    return Span{index * groupBits / bitsPerPixel_,
                ((index + 1) * groupBits + bitsPerPixel_ - 1) / bitsPerPixel_}
        .within({0, columns_.length()});
}

void ColumnSlide::paintMasks(const ColumnGroup& group, int index, std::uint8_t* masks) const {
    const Span part = columnsIn(index);
    for (int begin = part.begin, end = begin; begin < part.end; begin = end) {
        while (end < part.end && shifts_[end] == shifts_[begin]) {
            ++end;
        }
        const Span bits = Span{begin * bitsPerPixel_, end * bitsPerPixel_}
                              .shifted(-index * groupBits)
                              .within({0, groupBits});
        for (auto rows = static_cast<unsigned>(group.greatestShift - shifts_[begin]); rows != 0;
             rows &= rows - 1) {
            setBits(masks + std::ptrdiff_t{groupBytes} * std::countr_zero(rows), bits);
        }
    }
}

// The first pass looks up to twice the spread ahead, though its mask keeps nothing from so far.
Scratch ColumnSlide::workspace(int rowCount) const {
    return Scratch(std::ptrdiff_t{groupBytes} * (rowCount + 2 * greatestSpread_));
}

int ColumnSlide::bandHeight() const {
    constexpr int least = 128;
    constexpr int most = 512;
    return std::clamp(static_cast<int>(roundedUp(std::ptrdiff_t{4} * greatestSpread_, least)),
                      least, most);
}

} // namespace turnstone
