// Area mapping of 8-bit grey, for `GreyBlockKernel`.
//
// One shuffle of a row of the window gives every lane the pair of pixels in its own columns. A lane
// needs one even row and one odd one, so each row is offered to just one of two vectors.
#include "area/blend-inl.h"
#include "resample/grey_blocks-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

struct BlendGreyPairs {
    static constexpr int rowsRead = 2;
    int fractionMask; ///< Keeps the bits of a sixteenth that count.

    template <int WindowRows>
    [[nodiscard]] HWY_INLINE hn::Vec<Words> make(const GreyBlock& block) const {
        const auto all = [](int value) HWY_ATTR { return GreyBlock::all(value); };
        const auto words = [](GreyBlock::Vector v) HWY_ATTR { return hn::BitCast(Words(), v); };
        // As bytes, a column and the next.
        const auto order = hn::Add(hn::Mul(hn::ShiftRight<4>(block.x), all(0x0101)), all(0x0100));
        std::array<GreyBlock::Vector, 2> evenAndOdd{};
        unrolled<WindowRows>([&](int row) HWY_ATTR {
            const auto pairs = hn::TableLookupBytes(block.windowRow(row), order);
            auto& kept = evenAndOdd[row % 2];
            kept = row < 2 ? pairs : hn::IfThenElse(block.isAbove(row - 1), kept, pairs);
        });
        // It falls from 16 to 0 between an even row and the odd one below, and rises again.
        const auto shareOfEven =
            hn::Abs(hn::Sub(hn::And(block.y, all(fractionMask | 16)), all(16)));
        return blendPairs(words(evenAndOdd[1]), words(evenAndOdd[0]),
                          sharesOfPair(words(hn::And(block.x, all(fractionMask)))),
                          words(shareOfEven));
    }
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
