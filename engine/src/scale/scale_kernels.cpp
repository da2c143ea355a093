#include "scale/scale_kernels.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "scale/scale_kernels.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

/// The steps that depend on the format, but not on where one pixel ends and the next begins.
template <class Sample, int Channels, Alpha Kind>
class LineCoder {
public:
    static void add(ImageView rows, const float* weights, LineSums state, float* line) {
        constexpr int vectors = 4;
        static_assert(vectors * lanes <= scaleOverrun);
        const Floats d;
        for (int i = 0; i < rows.size.width * Channels; i += vectors * lanes) {
            std::array<Vector, vectors> sums{};
            unrolled<vectors>([&](int v) HWY_ATTR {
                sums[v] =
                    state == LineSums::Fresh ? hn::Zero(d) : hn::Load(d, line + i + v * lanes);
            });
            for (int y = 0; y < rows.size.height; ++y) {
                if (!isWhole && weights[y] == 0) {
                    continue;
                }
                const Sample* samples = reinterpret_cast<const Sample*>(rows.row(y)) + i;
                unrolled<vectors>([&](int v) HWY_ATTR {
                    sums[v] =
                        mulThenAdd(decoded(samples + v * lanes), hn::Set(d, weights[y]), sums[v]);
                });
            }
            unrolled<vectors>([&](int v) HWY_ATTR { hn::Store(sums[v], d, line + i + v * lanes); });
        }
    }

    static void round(const float* line, int width, std::uint8_t* pixels) {
        const int count = width * Channels;
        auto* samples = reinterpret_cast<Sample*>(pixels);
        int i = 0;
        for (; i + lanes <= count; i += lanes) {
            hn::StoreU(encoded(line + i), Narrow(), samples + i);
        }
        std::array<Sample, lanes> last{};
        hn::StoreU(encoded(line + i), Narrow(), last.data());
        std::copy_n(last.begin(), count - i, samples + i);
    }

private:
    using Vector = hn::Vec<Floats>;
    using Wholes = hn::RebindToSigned<Floats>;
    using Narrow = hn::Rebind<Sample, Floats>;

    static constexpr int lanes = laneCount(Floats());
    static constexpr bool isWhole = std::is_integral_v<Sample>;

    /// Each pixel's alpha in its colour lanes, and one in its alpha lane.
    static HWY_INLINE Vector factorsOf(Vector values) {
        const Wholes d;
        const auto toAlpha = byteTable(d, [](int i) {
            return (i % blockBytes / 4 / Channels * Channels + Channels - 1) * 4 + i % 4;
        });
        const auto isAlpha =
            byteTable(d, [](int i) { return i / 4 % Channels == Channels - 1 ? 255 : 0; });
        return hn::BitCast(Floats(),
                           selectBits(isAlpha, hn::BitCast(d, hn::Set(Floats(), 1)),
                                      hn::TableLookupBytes(hn::BitCast(d, values), toAlpha)));
    }

    static HWY_INLINE Vector decoded(const Sample* samples) requires(isWhole) {
        const Vector values =
            hn::ConvertTo(Floats(), hn::PromoteTo(Wholes(), hn::LoadU(Narrow(), samples)));
        if constexpr (Kind == Alpha::Last) {
            return hn::Mul(values, factorsOf(values));
        }
        return values;
    }

    static HWY_INLINE hn::Vec<Narrow> encoded(const float* sums) requires(isWhole) {
        const Floats d;
        const Vector half = hn::Set(d, 0.5F);
        Vector values = hn::Load(d, sums);
        if constexpr (Kind == Alpha::Last) {
            const Vector factors = factorsOf(values);
            values = hn::IfThenElseZero(hn::Ge(factors, half), hn::Div(values, factors));
        }
        return hn::DemoteTo(Narrow(), hn::ConvertTo(Wholes(), hn::Add(values, half)));
    }

    static HWY_INLINE Vector decoded(const float* samples) requires(!isWhole) {
        const Vector values = hn::LoadU(Floats(), samples);
        return Kind == Alpha::Last ? weighted<ZeroWeights::Skip>(values, factorsOf(values))
                                   : values;
    }

    static HWY_INLINE Vector encoded(const float* sums) requires(!isWhole) {
        const Vector values = hn::Load(Floats(), sums);
        return withStandardNan(Kind == Alpha::Last ? withoutAlpha(values, factorsOf(values))
                                                   : values);
    }
};

using Four = hn::Full128<float>;

/// A vector holds one output's weights. Adding up the lanes of four of them is one transposition.
template <ZeroWeights Zeros, class Count>
HWY_INLINE void filterGrey(const float* line, const TentFilter& tent, Count taps, float* filtered) {
    const Four d;
    const int* const starts = tent.starts();
    const float* const weights = tent.weightsOf(0);
    const auto productsOf = [&](std::ptrdiff_t output) HWY_ATTR {
        const float* first = line + starts[output];
        const float* own = weights + output * taps;
        auto sum = weighted<Zeros>(hn::LoadU(d, first), hn::LoadU(d, own));
        for (int tap = TentFilter::block; tap < taps; tap += TentFilter::block) {
            sum = hn::Add(weighted<Zeros>(hn::LoadU(d, first + tap), hn::LoadU(d, own + tap)), sum);
        }
        return sum;
    };
    const auto folded = [&](auto a, auto b) HWY_ATTR {
        return hn::Add(hn::InterleaveLower(d, a, b), hn::InterleaveUpper(d, a, b));
    };
    for (int i = 0, count = tent.outputCount(); i < count; i += TentFilter::block) {
        hn::StoreU(folded(folded(productsOf(i), productsOf(i + 2)),
                          folded(productsOf(i + 1), productsOf(i + 3))),
                   d, filtered + i);
    }
}

/// A vector holds one pixel. The next output overwrites any lanes beyond it.
template <ZeroWeights Zeros, class Count>
HWY_INLINE void filterPixels(const float* line, const TentFilter& tent, Count taps,
                             std::ptrdiff_t channels, float* filtered) {
    const Four d;
    const int* const starts = tent.starts();
    const float* weights = tent.weightsOf(0);
    const int weightsPerOutput = tent.weightsPerOutput();
    for (int i = 0, count = tent.outputCount(); i < count; ++i, weights += weightsPerOutput) {
        const float* first = line + starts[i] * channels;
        auto sum = weighted<Zeros>(hn::LoadU(d, first), hn::Set(d, weights[0]));
        for (int tap = 1; tap < taps; ++tap) {
            sum = hn::Add(
                weighted<Zeros>(hn::LoadU(d, first + tap * channels), hn::Set(d, weights[tap])),
                sum);
        }
        hn::StoreU(sum, d, filtered + i * channels);
    }
}

/// The inner loop vanishes if `taps` is `Usual`.
template <int Usual, class Function>
HWY_INLINE void withUsual(int taps, Function function) {
    taps == Usual ? function(std::integral_constant<int, Usual>()) : function(taps);
}

template <ZeroWeights Zeros>
void filterChannels(const float* line, const TentFilter& tent, int channels, float* filtered) {
    if (channels == 1) {
        withUsual<TentFilter::block>(tent.weightsPerOutput(), [&](auto taps) HWY_ATTR {
            filterGrey<Zeros>(line, tent, taps, filtered);
        });
    } else {
        withUsual<3>(tent.mostInputsPerOutput(), [&](auto taps) HWY_ATTR {
            filterPixels<Zeros>(line, tent, taps, channels, filtered);
        });
    }
}

void filter(const float* line, const TentFilter& tent, PixelFormat format, float* filtered) {
    using enum ZeroWeights;
    (zeroWeightsFor(format) == Skip
         ? filterChannels<Skip>
         : filterChannels<Multiply>)(line, tent, info(format).channels, filtered);
}

void add(ImageView rows, const float* weights, LineSums state, float* line) {
    withLayout(rows.format, [&]<class Sample, int Channels, Alpha Kind>(
                                SampleLayout<Sample, Channels, Kind>) HWY_ATTR {
        LineCoder<Sample, Channels, Kind>::add(rows, weights, state, line);
    });
}

void roundSums(const float* line, int width, PixelFormat format, std::uint8_t* pixels) {
    withLayout(format,
               [&]<class Sample, int Channels, Alpha Kind>(SampleLayout<Sample, Channels, Kind>)
                   HWY_ATTR { LineCoder<Sample, Channels, Kind>::round(line, width, pixels); });
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(add);
HWY_EXPORT(filter);
HWY_EXPORT(roundSums);

void addRows(ImageView rows, const float* weights, LineSums state, float* line) {
    HWY_DYNAMIC_DISPATCH(add)(rows, weights, state, line);
}

void filterLine(const float* line, const TentFilter& tent, PixelFormat format, float* filtered) {
    HWY_DYNAMIC_DISPATCH(filter)(line, tent, format, filtered);
}

void roundLine(const float* line, int width, PixelFormat format, std::uint8_t* pixels) {
    HWY_DYNAMIC_DISPATCH(roundSums)(line, width, format, pixels);
}

} // namespace turnstone
#endif
