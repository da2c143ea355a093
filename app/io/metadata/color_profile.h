#pragma once

#include <turnstone/image.h>

#include <QByteArray>

#include <stop_token>

namespace turnstone::io {

/// `Grey`, `Rgb` or `Cmyk`: what an ICC profile describes, if it is one of those.
[[nodiscard]] std::optional<ColorModel> modelOfProfile(const QByteArray& profile);

/// What a profile must describe to suit a pixel format.
[[nodiscard]] ColorModel profileModelFor(PixelFormat format);

/// How the second and third channels of Lab count from neutral.
enum class LabCoding { Signed, Offset };

/// The image's first three channels, of 8 or 16 bits, are Lab before and sRGB after.
void convertLabToSrgb(MutableImageView image, LabCoding coding, const std::stop_token& stop);

/// Takes pixels through their ICC profile to sRGB. Cheap to copy, and threads may share it.
class DisplayTransform {
public:
    DisplayTransform() = default;
    /// Inactive if the profile is missing or damaged, does not suit the format, or is sRGB already.
    DisplayTransform(const QByteArray& profile, PixelFormat format);

    [[nodiscard]] bool isActive() const { return transform_ != nullptr; }

    /// Changes four-byte pixels to sRGB with alpha. They come as `Cmyk8` for a CMYK profile, else
    /// as `Rgba8`.
    void apply(MutableImageView pixels) const;
    [[nodiscard]] PixelFormat inputFormat() const;

    /// `Rgba8`.
    [[nodiscard]] Image toSrgb(ImageView image, MemoryLimit limit) const;

private:
    std::shared_ptr<void> transform_;
    ColorModel model_ = ColorModel::Rgb;
};

} // namespace turnstone::io
