// One picture from a file, with everything that should reach the file it is saved to.
#pragma once

#include "app/io/messages.h"

#include <turnstone/image.h>
#include <turnstone/orient.h>

namespace turnstone::io {

struct Resolution {
    /// With none, only the pixels' shape is known.
    enum class Unit { None, Inch, Centimeter };

    double x = 1; ///< Pixels in a unit.
    double y = 1;
    Unit unit = Unit::Inch;

    [[nodiscard]] Resolution in(Unit other) const;
    /// Once the coarser axis has been stretched to match the finer.
    [[nodiscard]] Resolution squared() const { return {std::max(x, y), std::max(x, y), unit}; }
    /// Formats that count pixels per metre cannot say "300 dpi". This reads that back into them.
    [[nodiscard]] static std::optional<Resolution> fromPerMeter(double x, double y);
    /// None unless both numbers are finite and positive.
    [[nodiscard]] static std::optional<Resolution> checked(double x, double y, Unit unit);

    bool operator==(const Resolution&) const = default;
};

/// Keys are PNG's keywords where it has one: Title, Author, Description, Comment and so on.
struct TextEntry {
    QString key;
    QString value;

    /// For formats that have comments but no keys.
    [[nodiscard]] QString asLine() const { return key == "Comment" ? value : key + ": " + value; }

    bool operator==(const TextEntry&) const = default;
};

/// JPEG and TIFF do not say how text is encoded. It is taken as UTF-8 if it can be, else as
/// Latin-1.
[[nodiscard]] QString textOfUnknownEncoding(const QByteArray& bytes);

enum class TiffCompression {
    None,
    PackBits,
    Lzw,
    Deflate,
    Zstd,
    Lzma,
    CcittRle,
    Group3,
    Group4,
    Jpeg
};

/// How a TIFF page was stored, so that it can be stored the same way again.
struct TiffStyle {
    std::optional<TiffCompression> compression{};
    bool predictor = true;
    bool twoDimensionalFax = false;
    bool whiteIsZero = false;
    bool premultiplied = false;
    bool big = false;
    bool wasBilevel = false;
};

struct JpegStyle {
    bool subsampled = false;
    bool progressive = false;
};

struct PngChunk {
    QByteArray name;
    QByteArray data;

    [[nodiscard]] bool describesColor() const {
        return name == "gAMA" || name == "cHRM" || name == "sRGB" || name == "cICP";
    }
};

struct PngStyle {
    PixelFormat format = PixelFormat::Grey8; ///< Some chunks only make sense for this.
    QList<PngChunk> chunks{};                ///< Those that nothing else here stands for.
};

/// One frame of an animation.
struct FrameTiming {
    std::chrono::milliseconds duration{};
};

[[nodiscard]] inline bool swapsAxes(Orientation orientation) {
    return orientedSize({1, 2}, orientation) != Size{1, 2};
}

struct Metadata {
    std::optional<Resolution> resolution{};
    QByteArray profile{}; ///< ICC.
    QByteArray exif{};    ///< From its byte order mark on.
    QByteArray xmp{};
    QByteArray iptc{};
    QList<TextEntry> text{};

    std::optional<FrameTiming> frame{};
    std::optional<TiffStyle> tiff{};
    std::optional<JpegStyle> jpeg{};
    std::optional<PngStyle> png{};

    /// Names the parts of the file that were not read, and so cannot be saved.
    QStringList unread{};

    /// Follows the pixels through a remapping.
    void orient(Orientation orientation);
};

/// All that is known of a page without its pixels.
struct PageInfo {
    Size size{};
    PixelFormat format = PixelFormat::Grey8;
    Palette palette{};
    Metadata metadata{};
    /// What has happened to the page that a person should know of.
    Notices notices{};

    /// For the engine's functions that read no pixel. It has none.
    [[nodiscard]] ImageView shape() const;
    /// Throws as making the image would.
    void checkSize(MemoryLimit limit) const;
};

struct Page {
    Image image;
    Metadata metadata{};
    Notices notices{};

    [[nodiscard]] PageInfo info() const {
        return {image.size(), image.format(), image.palette(), metadata, notices};
    }
};

using PagePtr = std::shared_ptr<const Page>;

} // namespace turnstone::io
