#include "resample/planes.h"

#include "resample/light.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "resample/planes.cpp"
#include <hwy/foreach_target.h>

#include "support/simd-inl.h"

HWY_BEFORE_NAMESPACE();
namespace turnstone::HWY_NAMESPACE {
namespace {

using Wholes = hn::RebindToSigned<Floats>;

/// One vector of pixels at a time, between interleaved samples and planes.
template <class Sample, int Channels, Alpha Kind>
class PlaneCoder {
public:
    explicit PlaneCoder(Light light) : light_(light) {}

    void decode(const std::uint8_t* pixels, int count, PlaneRow to) const {
        const float* lights =
            light_ == Light::Linear ? lightOfLevels(8 * sizeof(Sample)).data() : nullptr;
        std::array<Sample, std::size_t{lanes} * Channels> samples{};
        int x = 0;
        for (; x + lanes <= count; x += lanes) {
            std::memcpy(samples.data(), pixels + x * pixelBytes, sizeof samples);
            decodeVector(samples.data(), lights, to.from(x));
        }
        if (x < count) {
            std::memcpy(samples.data(), pixels + x * pixelBytes, (count - x) * pixelBytes);
            decodeVector(samples.data(), lights, to.from(x));
        }
    }

    void encode(PlaneRow from, int count, std::uint8_t* pixels) const {
        const float* values = light_ == Light::Linear ? valuesOfLightRoots().data() : nullptr;
        std::array<Sample, std::size_t{lanes} * Channels> samples{};
        for (int x = 0; x < count; x += lanes) {
            encodeVector(from.from(x), values, samples.data());
            if (x + lanes <= count) {
                std::memcpy(pixels + x * pixelBytes, samples.data(), sizeof samples);
            } else {
                std::memcpy(pixels + x * pixelBytes, samples.data(), (count - x) * pixelBytes);
            }
        }
    }

private:
    using Narrow = hn::Rebind<Sample, Floats>;
    using Vector = hn::Vec<Floats>;

    static constexpr int lanes = laneCount(Floats());
    static constexpr std::size_t pixelBytes = Channels * sizeof(Sample);
    static constexpr int colors = Kind == Alpha::Last ? Channels - 1 : Channels;
    static constexpr bool isWhole = std::is_integral_v<Sample>;
    static constexpr float top = std::numeric_limits<Sample>::max();

    static HWY_INLINE void decodeVector(const Sample* samples, const float* lights,
                                        PlaneRow to) requires(isWhole) {
        const Floats d;
        const auto channels = loadChannels<Channels>(Narrow(), samples);
        const auto plain = [&](int channel) HWY_ATTR {
            return hn::Mul(hn::ConvertTo(d, hn::PromoteTo(Wholes(), channels[channel])),
                           hn::Set(d, 1 / top));
        };
        unrolled<Channels>([&](int channel) HWY_ATTR {
            Vector value = plain(channel);
            if (channel < colors && lights != nullptr) {
                value = hn::GatherIndex(d, lights, hn::PromoteTo(Wholes(), channels[channel]));
            }
            if (channel < colors && Kind == Alpha::Last) {
                value = hn::Mul(value, plain(colors));
            }
            hn::StoreU(value, d, to[channel]);
        });
    }

    static HWY_INLINE Vector fromLight(Vector light, const float* values) {
        const Floats d;
        const Vector place = hn::Mul(hn::Sqrt(light), hn::Set(d, lightRootSteps));
        const auto index = hn::ConvertTo(Wholes(), place);
        const Vector below = hn::GatherIndex(d, values, index);
        return mulThenAdd(hn::Sub(hn::GatherIndex(d, values + 1, index), below),
                          hn::Sub(place, hn::ConvertTo(d, index)), below);
    }

    static HWY_INLINE void encodeVector(PlaneRow from, const float* values,
                                        Sample* samples) requires(isWhole) {
        const Floats d;
        std::array<hn::Vec<Narrow>, Channels> channels{};
        unrolled<Channels>([&](int channel) HWY_ATTR {
            Vector value = hn::LoadU(d, from[channel]);
            if (channel < colors && Kind == Alpha::Last) {
                // Alpha is clamped only afterwards, so that its overshoot cancels the colour's.
                const Vector alpha = hn::LoadU(d, from[colors]);
                value = hn::IfThenElseZero(hn::Ge(alpha, hn::Set(d, 0.499F / top)),
                                           hn::Div(value, alpha));
            }
            value = hn::Min(hn::Max(value, hn::Zero(d)), hn::Set(d, 1));
            if (channel < colors && values != nullptr) {
                value = fromLight(value, values);
            }
            channels[channel] = hn::DemoteTo(
                Narrow(),
                hn::ConvertTo(Wholes(), mulThenAdd(value, hn::Set(d, top), hn::Set(d, 0.5F))));
        });
        storeChannels<Channels>(channels, Narrow(), samples);
    }

    // Floats have no curve to follow, and no range to keep to.

    static HWY_INLINE void decodeVector(const float* samples, const float* /*lights*/,
                                        PlaneRow to) requires(!isWhole) {
        const auto channels = loadChannels<Channels>(Floats(), samples);
        unrolled<Channels>([&](int channel) HWY_ATTR {
            Vector value = channels[channel];
            if (channel < colors && Kind == Alpha::Last) {
                value = weighted<ZeroWeights::Skip>(value, channels.back());
            }
            hn::StoreU(value, Floats(), to[channel]);
        });
    }

    static HWY_INLINE void encodeVector(PlaneRow from, const float* /*values*/,
                                        float* samples) requires(!isWhole) {
        std::array<Vector, Channels> channels{};
        unrolled<Channels>([&](int channel) HWY_ATTR {
            Vector value = hn::LoadU(Floats(), from[channel]);
            if (channel < colors && Kind == Alpha::Last) {
                value = withoutAlpha(value, hn::LoadU(Floats(), from[colors]));
            }
            channels[channel] = withStandardNan(value);
        });
        storeChannels<Channels>(channels, Floats(), samples);
    }

    Light light_;
};

void decodePixels(const std::uint8_t* pixels, int count, PixelFormat format, Light light,
                  PlaneRow to) {
    withLayout(format, [&]<class Sample, int Channels, Alpha Kind>(
                           SampleLayout<Sample, Channels, Kind>) HWY_ATTR {
        PlaneCoder<Sample, Channels, Kind>(light).decode(pixels, count, to);
    });
}

void encodePixels(PlaneRow from, int count, PixelFormat format, Light light, std::uint8_t* pixels) {
    withLayout(format, [&]<class Sample, int Channels, Alpha Kind>(
                           SampleLayout<Sample, Channels, Kind>) HWY_ATTR {
        PlaneCoder<Sample, Channels, Kind>(light).encode(from, count, pixels);
    });
}

} // namespace
} // namespace turnstone::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace turnstone {

HWY_EXPORT(decodePixels);
HWY_EXPORT(encodePixels);

void decodeRow(const std::uint8_t* pixels, int count, PixelFormat format, Light light,
               PlaneRow to) {
    HWY_DYNAMIC_DISPATCH(decodePixels)(pixels, count, format, light, to);
}

void encodeRow(PlaneRow from, int count, PixelFormat format, Light light, std::uint8_t* pixels) {
    HWY_DYNAMIC_DISPATCH(encodePixels)(from, count, format, light, pixels);
}

} // namespace turnstone
#endif
