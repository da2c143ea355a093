#include "app/io/metadata/color_profile.h"

#include "app/io/messages.h"
#include "app/io/samples.h"

#include <lcms2.h>

#include <array>

namespace turnstone::io {
namespace {

using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;

// Grey is read from the red channel of RGBA, so that all pixels can be changed where they lie.
cmsUInt32Number layoutOf(ColorModel model) {
    if (model == ColorModel::Grey) {
        return COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3) | BYTES_SH(1);
    }
    return model == ColorModel::Cmyk ? TYPE_CMYK_8 : TYPE_RGBA_8;
}

/// Most profiles are some edition of sRGB, and applying those would only cost time.
bool changesNothing(cmsHTRANSFORM transform) {
    constexpr int step = 51;
    for (int i = 0; i < 6 * 6 * 6; ++i) {
        const std::array<int, 3> levels{i / 36 * step, i / 6 % 6 * step, i % 6 * step};
        std::array<std::uint8_t, 4> pixel{};
        std::ranges::copy(levels, pixel.begin());
        cmsDoTransform(transform, pixel.data(), pixel.data(), 1);
        if (!std::equal(levels.begin(), levels.end(), pixel.begin(),
                        [](int a, int b) { return std::abs(a - b) <= 1; })) {
            return false;
        }
    }
    return true;
}

} // namespace

std::optional<ColorModel> modelOfProfile(const QByteArray& profile) {
    constexpr int spaceOffset = 16;
    const QByteArray space = profile.mid(spaceOffset, 4);
    if (space == "GRAY") {
        return ColorModel::Grey;
    }
    if (space == "RGB ") {
        return ColorModel::Rgb;
    }
    return space == "CMYK" ? std::optional(ColorModel::Cmyk) : std::nullopt;
}

ColorModel profileModelFor(PixelFormat format) {
    const ColorModel model = info(format).model;
    if (model == ColorModel::Grey || model == ColorModel::GreyAlpha) {
        return ColorModel::Grey;
    }
    return model == ColorModel::Cmyk ? model : ColorModel::Rgb;
}

void convertLabToSrgb(MutableImageView image, LabCoding coding, const std::stop_token& stop) {
    const FormatInfo& format = info(image.format);
    const int bits = format.bitsPerSample;
    const cmsUInt32Number layout =
        CHANNELS_SH(3) | EXTRA_SH(format.channels - 3) | BYTES_SH(bits / 8);
    const Profile lab(cmsCreateLab4Profile(nullptr), cmsCloseProfile);
    const Profile srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
    // The quick way goes through a grid that misses the neutral axis, and would tint greys.
    const std::unique_ptr<void, decltype(&cmsDeleteTransform)> transform(
        cmsCreateTransform(lab.get(), COLORSPACE_SH(PT_Lab) | layout, srgb.get(),
                           COLORSPACE_SH(PT_RGB) | layout, INTENT_RELATIVE_COLORIMETRIC,
                           cmsFLAGS_NOOPTIMIZE),
        cmsDeleteTransform);
    if (!transform) {
        throw std::bad_alloc();
    }
    for (int y = 0; y < image.size.height; ++y) {
        throwIfStopped(stop);
        std::uint8_t* row = image.row(y);
        for (int x = 0; x < image.size.width; ++x) {
            for (const int index : {x * format.channels + 1, x * format.channels + 2}) {
                const unsigned offset = sampleAt(row, index, bits) ^
                                        (coding == LabCoding::Signed ? 1U << (bits - 1) : 0);
                // At 16 bits TIFF has 256 levels to a unit, where ICC has 257.
                setSample(row, index, bits,
                          bits == 8 ? offset : std::min(offset + offset / 256, 65535U));
            }
        }
        cmsDoTransform(transform.get(), row, row, image.size.width);
    }
}

DisplayTransform::DisplayTransform(const QByteArray& profile, PixelFormat format)
    : model_(profileModelFor(format)) {
    const std::optional<ColorModel> described = modelOfProfile(profile);
    if (described == ColorModel::Rgb && model_ == ColorModel::Grey) {
        model_ = ColorModel::Rgb;
    }
    if (described != model_) {
        return;
    }
    const Profile from(
        cmsOpenProfileFromMem(profile.constData(), static_cast<cmsUInt32Number>(profile.size())),
        cmsCloseProfile);
    const Profile srgb(cmsCreate_sRGBProfile(), cmsCloseProfile);
    // The cache is the one thing that would stop threads from sharing a transform.
    cmsHTRANSFORM transform =
        from ? cmsCreateTransform(from.get(), layoutOf(model_), srgb.get(), TYPE_RGBA_8,
                                  INTENT_PERCEPTUAL, cmsFLAGS_NOCACHE)
             : nullptr;
    if (transform != nullptr) {
        transform_.reset(transform, cmsDeleteTransform);
    }
    if (transform_ && model_ == ColorModel::Rgb && changesNothing(transform)) {
        transform_.reset();
    }
}

PixelFormat DisplayTransform::inputFormat() const {
    return isActive() && model_ == ColorModel::Cmyk ? PixelFormat::Cmyk8 : PixelFormat::Rgba8;
}

void DisplayTransform::apply(MutableImageView pixels) const {
    for (int y = 0; isActive() && y < pixels.size.height; ++y) {
        std::uint8_t* row = pixels.row(y);
        cmsDoTransform(transform_.get(), row, row, pixels.size.width);
        for (int x = 0; model_ == ColorModel::Cmyk && x < pixels.size.width; ++x) {
            row[4 * x + 3] = 255;
        }
    }
}

Image DisplayTransform::toSrgb(ImageView image, MemoryLimit limit) const {
    Image result(image.size, PixelFormat::Rgba8, {}, limit);
    MutableImageView input = result.mutableView();
    input.format = inputFormat();
    convert(image, input);
    apply(input);
    return result;
}

} // namespace turnstone::io
