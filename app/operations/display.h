#pragma once

#include "app/io/metadata/color_profile.h"
#include "app/io/page.h"

#include <QImage>

#include <map>
#include <mutex>

namespace turnstone::app {

struct ValueRange {
    double least = 0;
    double most = 0;
};

/// Turns the pixels of one document, in whatever format, into sRGB for showing. Threads may share
/// it.
class Display {
public:
    /// `profile` is ICC, or empty.
    explicit Display(QByteArray profile = {}) : profile_(std::move(profile)) {}
    /// Measurements, such as signed or floating-point samples, are scaled so that the range that
    /// this page uses goes from black to white.
    explicit Display(const io::Page& page);

    /// The values that show as black and white, if the page is scaled.
    [[nodiscard]] std::optional<ValueRange> scaling() const;
    /// A pixel's samples as the page's file has them. A palette image has its index.
    [[nodiscard]] QList<double> valuesAt(ImageView image, Position pixel) const;

    /// `Rgba8`.
    [[nodiscard]] Image toSrgb(ImageView image) const;

    /// Qt paints premultiplied colour fastest, but it loses levels where a picture is nearly clear.
    enum class Purpose { Painting, Keeping };

    [[nodiscard]] QImage toQImage(ImageView image, Purpose purpose = Purpose::Painting) const;

private:
    [[nodiscard]] io::DisplayTransform transformFor(PixelFormat format) const;

    QByteArray profile_;
    std::optional<io::SampleRange> samples_;
    std::optional<ValueRange> shown_; ///< In shares of full scale.
    mutable std::mutex mutex_;
    mutable std::map<ColorModel, io::DisplayTransform> transforms_;
};

/// The pixels of a QImage, at 8 or 16 bits as it has them.
[[nodiscard]] Image fromQImage(QImage image);

} // namespace turnstone::app
