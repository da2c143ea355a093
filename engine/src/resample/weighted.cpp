// As in area mapping's kernel, a row is located in vectors, fetched with plain loads and summed in
// vectors. Each load takes four neighbours, which a de-interleaving load then deals out by column.
#include "resample/samplers.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/weighted.cpp"
#include <hwy/foreach_target.h>

#include "resample/weights-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

template <class Weigh>
class WeightedKernel {
public:
    // NOLINTNEXTLINE(*-member-init): each loop fills its buffers before the next reads them.
    WeightedKernel(Tile& tile, Weigh weigh, Light light)
        : tile_(tile), weigh_(weigh), light_(light) {}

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
            locate(row, planes.stride());
            for (int channel = 0; channel < info(patch.format).channels; ++channel) {
                fetch(planes.row()[channel], planes.stride());
                zeros == ZeroWeights::Skip ? sum<ZeroWeights::Skip>(sums[channel])
                                           : sum<ZeroWeights::Multiply>(sums[channel]);
            }
            encodeRow(sums, tile_.target.size.width, patch.format, light_, tile_.target.row(row));
        }
    }

private:
    static constexpr int side = Weigh::side;
    static constexpr int fetched = 4;

    HWY_INLINE void locate(int row, std::ptrdiff_t stride) {
        const hn::RebindToSigned<Floats> d;
        // From a place to the first of the pixels about it.
        constexpr std::uint32_t back = (side - 2) * placesPerPixel / 2;
        const auto placesOf = [&](const std::uint32_t* columnTerms,
                                  std::uint32_t rowTerm) HWY_ATTR {
            const hn::RebindToUnsigned<Floats> terms;
            return hn::BitCast(
                d, hn::Add(hn::LoadU(terms, columnTerms), hn::Set(terms, rowTerm - back)));
        };
        const auto fractionOf = [&](auto places) HWY_ATTR {
            return hn::Mul(hn::ConvertTo(Floats(), hn::And(places, hn::Set(d, placesPerPixel - 1))),
                           all(1.0 / placesPerPixel));
        };
        for (int column = 0; column < tileSide; column += laneCount(d)) {
            const auto x = placesOf(tile_.columns.x + column, tile_.rowTermX(row));
            const auto y = placesOf(tile_.columns.y + column, tile_.rowTermY(row));
            hn::Store(hn::Add(hn::ShiftRight<placeBits>(x),
                              hn::Mul(hn::ShiftRight<placeBits>(y),
                                      hn::Set(d, static_cast<int>(stride)))),
                      d, &offsets_[column]);
            const Weights<side> weights = weigh_(fractionOf(x), fractionOf(y));
            unrolled<side * side>([&](int tap) HWY_ATTR {
                hn::Store(weights[tap], Floats(), &weights_[tap][column]);
            });
        }
    }

    HWY_INLINE void fetch(const float* plane, std::ptrdiff_t stride) {
        for (int column = 0; column < tileSide; ++column) {
            const float* first = plane + offsets_[column];
            unrolled<side>([&](int y) HWY_ATTR {
                std::memcpy(&neighbours_[y][std::size_t{fetched} * column], first + y * stride,
                            fetched * sizeof(float));
            });
        }
    }

    template <ZeroWeights Zeros>
    HWY_INLINE void sum(float* sums) const {
        const Floats d;
        for (int column = 0; column < tileSide; column += laneCount(d)) {
            FloatVector total = hn::Zero(d);
            unrolled<side>([&](int y) HWY_ATTR {
                const auto values =
                    loadChannels<fetched>(d, &neighbours_[y][std::size_t{fetched} * column]);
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

    HWY_ALIGN std::array<std::int32_t, tileSide> offsets_;
    HWY_ALIGN std::array<std::array<float, tileSide>, std::size_t{side} * side> weights_;
    HWY_ALIGN std::array<std::array<float, std::size_t{fetched} * tileSide>, side> neighbours_;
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
