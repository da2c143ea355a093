// Leptonica's specific functions are called, since pixRotate swaps methods unasked.
#include "tests/bench/engine/job.h"

#include <leptonica/allheaders.h>

#include <cstring>

namespace turnstone::bench {
namespace {

using OwnedPix = std::shared_ptr<Pix>;

OwnedPix owned(Pix* pix) {
    return {pix, [](Pix* dying) { pixDestroy(&dying); }};
}

/// Leptonica holds colour in four bytes.
PixelFormat heldAs(PixelFormat format) {
    return format == PixelFormat::Rgb8 ? PixelFormat::Rgba8 : format;
}

MutableImageView bytesOf(Pix* pix, PixelFormat format) {
    return {reinterpret_cast<std::uint8_t*>(pixGetData(pix)),
            {pixGetWidth(pix), pixGetHeight(pix)},
            std::ptrdiff_t{4} * pixGetWpl(pix),
            heldAs(format)};
}

/// Leptonica keeps pixels in words, with 1 for black at one bit. This goes either way.
void swapConventions(Pix* pix) {
    pixEndianByteSwap(pix);
    if (pixGetDepth(pix) == 1) {
        std::uint32_t* words = pixGetData(pix);
        const std::ptrdiff_t count = std::ptrdiff_t{pixGetWpl(pix)} * pixGetHeight(pix);
        std::transform(words, words + count, words, std::bit_not());
    }
}

std::function<Pix*(Pix*)> orientingCall(Orientation orientation) {
    switch (orientation) {
    case Orientation::HalfTurn: return [](Pix* pix) { return pixRotate180(nullptr, pix); };
    case Orientation::FlipLeftRight: return [](Pix* pix) { return pixFlipLR(nullptr, pix); };
    case Orientation::FlipTopBottom: return [](Pix* pix) { return pixFlipTB(nullptr, pix); };
    default: return [](Pix* pix) { return pixRotate90(pix, 1); };
    }
}

std::function<Pix*(Pix*)> rotatingCall(const Job& job) {
    const auto angle = static_cast<float>(job.angle.radians());
    const int x = job.size.width / 2;
    const int y = job.size.height / 2;
    const bool isColor = job.pixels.format != PixelFormat::Grey8;
    constexpr l_uint32 white = 0xFFFFFF00;
    switch (job.method.value()) {
    case Method::Shear2:
        return [=](Pix* pix) { return pixRotate2Shear(pix, x, y, angle, L_BRING_IN_WHITE); };
    case Method::Shear3:
        return [=](Pix* pix) { return pixRotate3Shear(pix, x, y, angle, L_BRING_IN_WHITE); };
    case Method::ShearInPlace:
        return [=](Pix* pix) {
            pixRotateShearIP(pix, x, y, angle, L_BRING_IN_WHITE);
            return pixClone(pix);
        };
    case Method::Nearest:
        return [=](Pix* pix) { return pixRotateBySampling(pix, x, y, angle, L_BRING_IN_WHITE); };
    case Method::AreaFast:
        if (isColor) {
            return [=](Pix* pix) { return pixRotateAMColorFast(pix, angle, white); };
        }
        [[fallthrough]];
    case Method::Area:
        return [=](Pix* pix) {
            return isColor ? pixRotateAMColor(pix, angle, white) : pixRotateAMGray(pix, angle, 255);
        };
    default: return {};
    }
}

} // namespace

std::optional<Entry> enterLeptonica(const Job& job, ImageView source) {
    const auto call = job.method ? rotatingCall(job) : orientingCall(job.orientation);
    const FormatInfo& format = info(source.format);
    if (!call || format.bitsPerSample > 8 || job.pixels.opacity == Opacity::Varying) {
        return std::nullopt;
    }
    setMsgSeverity(L_SEVERITY_NONE);
    const OwnedPix input = owned(pixCreate(source.size.width, source.size.height,
                                           info(heldAs(source.format)).bitsPerPixel()));
    convert(source, bytesOf(input.get(), source.format));
    swapConventions(input.get());

    const auto output = std::make_shared<OwnedPix>();
    const auto run = [=] {
        output->reset(); // First, so that its warm memory is used again.
        *output = owned(call(input.get()));
    };
    // It refuses to shear by large angles.
    *output = owned(call(owned(pixCopy(nullptr, input.get())).get()));
    if (!*output) {
        return std::nullopt;
    }
    const std::string name = "Leptonica " + std::to_string(LIBLEPT_MAJOR_VERSION) + "." +
                             std::to_string(LIBLEPT_MINOR_VERSION);
    const auto result = [=] {
        const OwnedPix copy = owned(pixCopy(nullptr, output->get()));
        if (pixGetDepth(copy.get()) == 32) {
            pixSetComponentArbitrary(copy.get(), L_ALPHA_CHANNEL, 255);
        }
        swapConventions(copy.get());
        return convert(bytesOf(copy.get(), source.format), source.format);
    };
    return Entry{name, run, result};
}

} // namespace turnstone::bench
