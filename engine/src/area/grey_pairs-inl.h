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

    template <int WindowRows>
    static HWY_INLINE hn::Vec<Words> make(const GreyBlock& block) {
        const auto all = [](int value) HWY_ATTR { return GreyBlock::all(value); };
        const auto words = [](GreyBlock::Vector v) HWY_ATTR { return hn::BitCast(Words(), v); };
        // As bytes, a column and the next.
        const auto order =
            hn::Add(hn::TableLookupBytes(
                        hn::Mul(block.x, all(256 / block.steps)),
                        byteTable(SignedWords(), [](int i) { return i % blockBytes | 1; })),
                    all(0x0100));
        std::array<GreyBlock::Vector, 2> evenAndOdd{};
        unrolled<WindowRows>([&](int row) HWY_ATTR {
            const auto pairs = hn::TableLookupBytes(block.windowRow(row), order);
            auto& kept = evenAndOdd[row % 2];
            kept = row < 2 ? pairs : hn::IfThenElse(block.reaches(row - 1), pairs, kept);
        });
        const auto across =
            hn::Add(hn::Mul(hn::And(block.x, all(block.steps - 1)), all(acrossStep(block.steps))),
                    all(acrossStart));
        // It wraps round every two rows. Its size is then the distance from the nearest even one.
        const auto phase = hn::Mul(block.y, all(32768 / block.steps));
        return levelOfSum(sumOfPairs(words(evenAndOdd[0]), words(evenAndOdd[1]), words(across),
                                     hn::Neg(hn::Abs(phase))));
    }
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
