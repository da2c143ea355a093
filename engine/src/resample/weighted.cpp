// A row's places and weights are found in vectors, and then each channel is summed from its plane.
// A load takes four neighbours of one pixel, and transposing four such loads deals them out by
// column.
#include "resample/samplers.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/weighted.cpp"
#include <hwy/foreach_target.h>

#include "resample/tile-inl.h"
#include "resample/weights-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

template <class Weigh>
class WeightedKernel {
public:
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    WeightedKernel(Tile& tile, Weigh weigh, Light light)
        : locator_(tile, tile.planes->stride() * std::ptrdiff_t{sizeof(float)}, back), tile_(tile),
          weigh_(weigh), light_(light) {}

    void run() {
        const ImageView patch = tile_.patch;
        Planes& planes = *tile_.planes;
        for (int y = 0; y < patch.size.height; ++y) {
            decodeRow(patch.row(y), patch.size.width, patch.format, light_, planes.row(y));
        }
        const ZeroWeights zeros = zeroWeightsFor(patch.format);
        const PlaneRow sums{sums_.data(), tileSide};
        for (int row = 0; row < tile_.target.size.height; ++row) {
            tile_.lookahead->step();
            locate(row);
            for (int channel = 0; channel < info(patch.format).channels; ++channel) {
                const float* const plane = planes.row()[channel];
                zeros == ZeroWeights::Skip ? sum<ZeroWeights::Skip>(plane, sums[channel])
                                           : sum<ZeroWeights::Multiply>(plane, sums[channel]);
            }
            encodeRow(sums, tile_.target.size.width, patch.format, light_, tile_.target.row(row));
        }
    }

private:
    static constexpr int side = Weigh::side;

    /// From a place to the first of the pixels about it.
    static constexpr std::uint32_t back = (side - 2) * placesPerPixel / 2;

    HWY_INLINE void locate(int row) {
        const auto fractionOf = [](hn::Vec<Places> part) HWY_ATTR {
            return hn::Mul(hn::ConvertTo(Floats(), hn::BitCast(Sums(), part)),
                           all(1.0 / placesPerPixel));
        };
        locator_.locate(row, offsets_.data(), [&](int column, hn::Vec<Words> fractions) HWY_ATTR {
            const auto both = hn::BitCast(Places(), fractions);
            const Weights<side> weights =
                weigh_(fractionOf(hn::And(both, hn::Set(Places(), placesPerPixel - 1))),
                       fractionOf(hn::ShiftRight<placeBits>(both)));
            unrolled<side * side>([&](int tap) HWY_ATTR {
                hn::Store(weights[tap], Floats(), &weights_[tap][column]);
            });
        });
    }

    /// For a vector of pixels, each of the four columns that start at their offsets.
    [[nodiscard]] HWY_INLINE std::array<FloatVector, 4> columnsAt(const float* row,
                                                                  int column) const {
        const hn::Repartition<std::uint64_t, Floats> pairs;
        std::array<hn::Vec<Places>, 4> fours{};
        unrolled<4>([&](int i) HWY_ATTR {
            fours[i] = hn::BitCast(Places(),
                                   loadSlots<blockBytes>(reinterpret_cast<const std::uint8_t*>(row),
                                                         &offsets_[column + i]));
        });
        std::array<FloatVector, 4> columns{};
        unrolled<2>([&](int half) HWY_ATTR {
            const auto zip = [&](int i) HWY_ATTR {
                return hn::BitCast(
                    pairs, half == 0 ? hn::InterleaveLower(Places(), fours[i], fours[i + 1])
                                     : hn::InterleaveUpper(Places(), fours[i], fours[i + 1]));
            };
            columns[2 * half] = hn::BitCast(Floats(), hn::InterleaveLower(pairs, zip(0), zip(2)));
            columns[2 * half + 1] =
                hn::BitCast(Floats(), hn::InterleaveUpper(pairs, zip(0), zip(2)));
        });
        return columns;
    }

    template <ZeroWeights Zeros>
    HWY_INLINE void sum(const float* plane, float* sums) const {
        const Floats d;
        const std::ptrdiff_t stride = tile_.planes->stride();
        for (int column = 0; column < tileSide; column += laneCount(d)) {
            FloatVector total = hn::Zero(d);
            unrolled<side>([&](int y) HWY_ATTR {
                const auto values = columnsAt(plane + y * stride, column);
                unrolled<side>([&](int x) HWY_ATTR {
                    FloatVector weight = hn::Load(d, &weights_[y * side + x][column]);
                    if constexpr (Zeros == ZeroWeights::Skip) {
                        weight =
                            hn::IfThenElseZero(hn::Gt(hn::Abs(weight), all(Weigh::noise)), weight);
                    }
                    total = hn::Add(weighted<Zeros>(values[x], weight), total);
                });
            });
            hn::Store(total, d, sums + column);
        }
    }

    Locator<sizeof(float)> locator_;
    HWY_ALIGN std::array<std::int32_t, tileSide> offsets_;
    HWY_ALIGN std::array<std::array<float, tileSide>, std::size_t{side} * side> weights_;
    HWY_ALIGN std::array<float, std::size_t{4} * tileSide> sums_;
    Tile& tile_;
    Weigh weigh_;
    Light light_;
};

HWY_FLATTEN void cubicTile(Tile& tile, Light light) {
    WeightedKernel(tile, CubicWeights(), light).run();
}

HWY_FLATTEN void overlapTile(Tile& tile, Point direction, Light light) {
    WeightedKernel(tile, OverlapWeights(direction), light).run();
}

HWY_FLATTEN void subPixelTile(Tile& tile, int steps, Light light) {
    WeightedKernel(tile, SubPixelWeights{steps}, light).run();
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(cubicTile);
HWY_EXPORT(overlapTile);
HWY_EXPORT(subPixelTile);

Sampler realCubicSampler(Light light) {
    return {{placesPerPixel, 1},
            [=](Tile& tile) { return HWY_DYNAMIC_DISPATCH(cubicTile)(tile, light); },
            Arithmetic::Real};
}

Sampler exactAreaSampler(const Turn& turn, Light light) {
    const Point direction{turn.cos(), -turn.sin()};
    const double halfWidth = (std::abs(direction.x) + std::abs(direction.y)) / 2;
    return {{placesPerPixel, halfWidth - 0.5},
            [=](Tile& tile) { return HWY_DYNAMIC_DISPATCH(overlapTile)(tile, direction, light); },
            Arithmetic::Real};
}

Sampler realAreaSampler(SubPixels subPixels, Light light) {
    const int steps = static_cast<int>(subPixels);
    return {{steps},
            [=](Tile& tile) { return HWY_DYNAMIC_DISPATCH(subPixelTile)(tile, steps, light); },
            Arithmetic::Real};
}

} // namespace turnstone
#endif
