// Area mapping of floats that have no alpha, straight from the patch.
//
//     value = 0 + a · w(a) + b · w(b) + c · w(c) + d · w(d)
//
// It is summed in that order, as the weighted kernel does, which serves for floats with alpha.
#include "area/blend-inl.h"
#include "resample/tile-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {

template <int Channels>
class FloatQuadKernel {
public:
    /// `fractionMask` keeps the bits of a sixteenth that count.
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    FloatQuadKernel(Tile& tile, unsigned fractionMask)
        : locator_(tile), tile_(tile), fractionMask_(fractionMask) {}

    HWY_FLATTEN void run() {
        for (int row = 0; row < tile_.target.size.height; ++row) {
            locator_.locate(
                row, offsets_.data(), [&](int column, hn::Vec<Words> fractions) HWY_ATTR {
                    hn::Store(hn::BitCast(Places(), fractions), Places(), &fractions_[column]);
                });
            tile_.lookahead->step();
            for (int x = 0; x < tileSide; x += laneCount(Floats())) {
                if constexpr (Channels == 1) {
                    makeLevels(x);
                } else {
                    makeColors(x);
                }
            }
            if constexpr (Channels == 3) {
                closeThirdsOfRow<sizeof(float)>(made_.data(), made_.data());
            }
            storeRow<pixelBytes>(made_.data(), tile_, row);
        }
    }

private:
    using Vector = hn::Vec<Floats>;

    static constexpr int pixelBytes = Channels * sizeof(float);

    [[nodiscard]] HWY_INLINE Quad<Vector> weightsAt(int x) const {
        const auto sixteenths = [&](hn::Vec<Places> bits) HWY_ATTR {
            return hn::ConvertTo(
                Floats(), hn::BitCast(Sums(), hn::And(bits, hn::Set(Places(), fractionMask_))));
        };
        const auto fractions = hn::Load(Places(), &fractions_[x]);
        return eachCorner([](Vector overlap)
                              HWY_ATTR { return hn::Mul(overlap, hn::Set(Floats(), 1.0F / 256)); },
                          overlapsOf(sixteenths(hn::ShiftRight<12>(fractions)),
                                     sixteenths(hn::ShiftRight<28>(fractions))));
    }

    /// Leaving out what has no weight changes only a sum that would otherwise be NaN.
    static HWY_INLINE hn::Vec<Bytes> blendFloats(const Quad<Vector>& values,
                                                 const Quad<Vector>& weights) {
        const auto sumWith = [&](auto weigh) HWY_ATTR {
            const auto [a, b, c, d] = eachCorner(weigh, values, weights);
            return hn::Add(hn::Add(hn::Add(hn::Add(hn::Zero(Floats()), a), b), c), d);
        };
        Vector sum =
            sumWith([](Vector value, Vector weight) HWY_ATTR { return hn::Mul(value, weight); });
        if (!hn::AllFalse(Floats(), hn::IsNaN(sum))) {
            sum = withStandardNan(sumWith([](Vector value, Vector weight) HWY_ATTR {
                return weighted<ZeroWeights::Skip>(value, weight);
            }));
        }
        return hn::BitCast(Bytes(), sum);
    }

    /// A pixel in each lane. It is fetched together with its right neighbour.
    HWY_INLINE void makeLevels(int x) {
        const auto pairIn = [&](int row) HWY_ATTR {
            const Floats d;
            const Vector first = hn::BitCast(d, loadSlots<8>(tile_.patch.row(row), &offsets_[x]));
            const Vector second =
                hn::BitCast(d, loadSlots<8>(tile_.patch.row(row), &offsets_[x + 2]));
            const Vector even = hn::InterleaveLower(d, first, second);
            const Vector odd = hn::InterleaveUpper(d, first, second);
            return std::array<Vector, 2>{hn::InterleaveLower(d, even, odd),
                                         hn::InterleaveUpper(d, even, odd)};
        };
        const auto above = pairIn(0);
        const auto below = pairIn(1);
        hn::Store(blendFloats({above[0], above[1], below[0], below[1]}, weightsAt(x)), Bytes(),
                  &made_[x * pixelBytes]);
    }

    /// A pixel in each block, with a fourth channel that means nothing.
    HWY_INLINE void makeColors(int x) {
        const Quad<Vector> weights = weightsAt(x);
        const std::uint8_t* const above = tile_.patch.row(0);
        const std::uint8_t* const below = tile_.patch.row(1);
        const auto make = [&]<int Pixel>(std::integral_constant<int, Pixel>) HWY_ATTR {
            const auto from = [&](const std::uint8_t* row) HWY_ATTR {
                return hn::BitCast(Floats(), loadSlots<blockBytes>(row, &offsets_[x + Pixel]));
            };
            const Quad<Vector> values{from(above), from(above + pixelBytes), from(below),
                                      from(below + pixelBytes)};
            const auto own = [](Vector all) HWY_ATTR { return hn::Broadcast<Pixel>(all); };
            storeBlocks(blendFloats(values, eachCorner(own, weights)),
                        &made_[(x + Pixel) * blockBytes], 4 * blockBytes);
        };
        make(std::integral_constant<int, 0>());
        make(std::integral_constant<int, 1>());
        make(std::integral_constant<int, 2>());
        make(std::integral_constant<int, 3>());
    }

    Locator<pixelBytes> locator_;
    HWY_ALIGN std::array<std::int32_t, tileSide> offsets_;
    HWY_ALIGN std::array<std::uint32_t, tileSide> fractions_;
    HWY_ALIGN std::array<std::uint8_t, std::size_t{tileSide} * blockBytes> made_;
    Tile& tile_;
    unsigned fractionMask_;
};

} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
