// Any bytes as a request, valid or not. The source and the target are exactly as large as they say,
// so that the sanitizer sees any step outside them.
#include <turnstone/compare.h>
#include <turnstone/scale.h>
#include <turnstone/skew.h>
#include <turnstone/spin.h>

#include <cstring>

namespace turnstone::fuzz {
namespace {

class Choices {
public:
    explicit Choices(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

    /// Zero once the bytes have run out.
    template <class Value>
    Value any() {
        Value value{};
        const std::size_t count = std::min(sizeof value, bytes_.size());
        std::copy_n(bytes_.begin(), count, reinterpret_cast<std::uint8_t*>(&value));
        bytes_ = bytes_.subspan(count);
        return value;
    }

    int below(int end) { return any<std::uint16_t>() % end; }
    bool yes() { return below(2) == 1; }
    /// Usually a plain number, and sometimes any double at all.
    double number() { return below(4) == 0 ? any<double>() : any<std::int16_t>() / 64.0; }

    /// One more than the enumeration has.
    template <class Enumeration>
    Enumeration upTo(std::size_t count) {
        return static_cast<Enumeration>(below(static_cast<int>(count) + 1));
    }

private:
    std::span<const std::uint8_t> bytes_;
};

Request anyRequest(Choices& choices) {
    return {Angle::fromDegrees(choices.number()),
            choices.upTo<Method>(methods().size()),
            choices.upTo<Canvas>(canvases().size()),
            choices.yes() ? std::optional(choices.any<Color>()) : std::nullopt,
            choices.yes() ? std::optional(Point{choices.number(), choices.number()}) : std::nullopt,
            choices.yes() ? Light::Linear : Light::Stored,
            choices.yes() ? OneBit::Threshold : OneBit::Widen};
}

void renderAnyPart(const Rotation& rotation, Choices& choices) {
    const Size whole = rotation.size();
    const Rect part = Rect{choices.below(whole.width), choices.below(whole.height),
                           1 + choices.below(150), 1 + choices.below(80)}
                          .intersected(Rect::of(whole));
    const std::ptrdiff_t stride = info(rotation.format()).rowBytes(part.width);
    std::vector<std::uint8_t> target(stride * part.height);
    rotation.render({target.data(), part.size(), stride, rotation.format(), rotation.palette()},
                    part.topLeft());
    std::ignore = rotation.trace(part.topLeft());
    std::ignore = rotation.destinationOf(part.topLeft());
}

void useEngine(Choices choices) {
    const auto format = choices.upTo<PixelFormat>(pixelFormats().size());
    const Size size{choices.below(200), choices.below(90)};
    const Palette palette(info(format).hasPalette() ? choices.below(5) : 0, choices.any<Color>());
    const std::ptrdiff_t stride = info(format).rowBytes(size.width);
    std::vector<std::uint8_t> pixels(stride * size.height, choices.any<std::uint8_t>());
    const MutableImageView source{pixels.data(), size, stride, format, palette};
    const Request request = anyRequest(choices);
    constexpr MemoryLimit limit{1 << 18};
    switch (choices.below(8)) {
    case 0: rotateInPlace(source, request); break;
    case 1:
        renderAnyPart({source, ShearRequest{choices.upTo<Axis>(1), request.angle, request.canvas,
                                            request.fill, request.center}},
                      choices);
        break;
    case 2:
        std::ignore =
            Spin(source, {request, choices.below(3), Unwind::Yes}, {}, {limit.bytes, limit})
                .verdict();
        break;
    case 3: std::ignore = scaled(source, {choices.below(300), choices.below(50)}); break;
    case 4: std::ignore = findSkew(source, {}, limit); break;
    case 5:
        std::ignore = Comparison(Rotation(source, request), Rotation(source, Request()))
                          .score(Scope::Picture);
        break;
    default: renderAnyPart({source, request}, choices);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t count) {
    try {
        useEngine(Choices({bytes, count}));
    } catch (const Error&) {
    }
    return 0;
}

} // namespace turnstone::fuzz
