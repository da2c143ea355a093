#pragma once

#include "app/io/metadata/color_profile.h"

#include <QImage>

#include <map>
#include <mutex>

namespace turnstone::app {

/// Turns the pixels of one document, in whatever format, into sRGB for showing. Threads may share
/// it.
class Display {
public:
    /// `profile` is ICC, or empty.
    explicit Display(QByteArray profile = {}) : profile_(std::move(profile)) {}

    /// `Rgba8`.
    [[nodiscard]] Image toSrgb(ImageView image) const;

    /// Qt paints premultiplied colour fastest, but it loses levels where a picture is nearly clear.
    enum class Purpose { Painting, Keeping };

    [[nodiscard]] QImage toQImage(ImageView image, Purpose purpose = Purpose::Painting) const;

private:
    [[nodiscard]] io::DisplayTransform transformFor(PixelFormat format) const;

    QByteArray profile_;
    mutable std::mutex mutex_;
    mutable std::map<ColorModel, io::DisplayTransform> transforms_;
};

/// The pixels of a QImage, at 8 or 16 bits as it has them.
[[nodiscard]] Image fromQImage(QImage image);

} // namespace turnstone::app
