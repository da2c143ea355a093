// Everything in a file besides a page's pixels. A reader accounts for each part of the file in one
// of three ways: it understands it, it keeps it as a `RawPart`, or it names it as an `Omission`.
#pragma once

#include "app/io/metadata/directory.h"
#include "app/io/metadata/movement.h"
#include "app/io/metadata/resolution.h"

#include <QStringList>

#include <array>

namespace turnstone::io {

enum class FileFormat { Png, Jpeg, Tiff, WebP, Gif, Bmp, Pnm, Avif, Heic };

/// Keys are PNG's keywords where it has one: Title, Author, Description, Comment and so on.
struct TextEntry {
    QString key;
    QString value;
    /// The value's own bytes, if its file did not say how they are encoded.
    QByteArray stored{};
    /// The chunk that it came from, after its name, so that PNG gets its language and packing back.
    QByteArray pngChunk{};

    /// It is taken as UTF-8 if it can be, else as Latin-1.
    [[nodiscard]] static TextEntry ofUnknownEncoding(const QString& key, const QByteArray& bytes);
    [[nodiscard]] QByteArray bytes() const { return stored.isNull() ? value.toUtf8() : stored; }
    /// For formats that have comments but no keys.
    [[nodiscard]] QByteArray asLine() const {
        return key == "Comment" ? bytes() : key.toUtf8() + ": " + bytes();
    }
};

/// A part of a file that only the same format can carry, and that is carried as it is.
struct RawPart {
    enum class Role {
        Note,
        Color,  ///< It affects how the picture shows, so stripping leaves it.
        Coding, ///< It only serves its format, so no other misses it.
    };

    FileFormat format;
    QByteArray key; ///< What its format knows it by.
    QByteArray data;
    QString name; ///< For a person.
    Role role = Role::Note;
};

/// What follows the picture in a JPEG file.
struct Attachment {
    enum class Kind {
        Preview, ///< A smaller copy of the picture.
        Map,     ///< A picture that lies over the first, such as a gain map.
        Fixed,   ///< A video, or pictures that nothing says how to turn.
        Other,
    };

    Kind kind = Kind::Other;
    QString name{};
    QByteArray bytes{};
    /// Its place among the entries of the multi-picture index, and among the XMP's container items.
    std::optional<int> indexEntry{};
    std::optional<int> containerItem{};

    [[nodiscard]] bool isPicture() const { return kind == Kind::Preview || kind == Kind::Map; }
};

/// Something that saving leaves out.
struct Omission {
    enum class Weight {
        Detail,
        Picture, ///< A file that has it is not replaced by one without it, unless that is allowed.
    };

    QString name; ///< In a person's words, such as "the motion photo's video".
    Weight weight = Weight::Detail;

    bool operator==(const Omission&) const = default;
};

/// One frame of an animation.
struct FrameTiming {
    int ticks = 0;
    int ticksPerSecond = 1000;
    int plays = 0; ///< How often the whole animation plays. Zero is for ever.
    bool palettesDiffer = false;

    [[nodiscard]] int ticksAt(int perSecond) const {
        return qRound(static_cast<double>(ticks) * perSecond / ticksPerSecond);
    }
};

/// The values that a file's samples may have, where those are not the image's own levels: signed
/// samples, or 12 bits held in 16. They are spread over all the levels while they are in memory,
/// which can be undone exactly, so that white is white and blending needs no special case.
struct SampleRange {
    int least = 0;
    int most = 0;

    /// `top` is the image's highest level.
    [[nodiscard]] int levelOf(int value, int top) const {
        const std::int64_t span = most - least;
        return static_cast<int>(
            (std::int64_t{std::clamp(value, least, most) - least} * top + span / 2) / span);
    }
    [[nodiscard]] int valueOf(int level, int top) const {
        return least + static_cast<int>((std::int64_t{level} * (most - least) + top / 2) / top);
    }
    bool operator==(const SampleRange&) const = default;
};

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
    PixelFormat format = PixelFormat::Grey8;
    DirectoryLayout layout{};
    /// TIFF's code for what each of `Page::bands` is.
    std::vector<std::uint16_t> bandKinds{};
};

/// The same for JPEG.
struct JpegStyle {
    using Table = std::array<unsigned, 64>;

    Size lumaPerChroma{1, 1}; ///< 2 × 2 is the subsampling known as 4:2:0.
    bool progressive = false;
    /// The quantisation steps of each channel.
    std::vector<Table> tables{};
};

struct Metadata {
    std::optional<Resolution> resolution{};
    QByteArray profile{}; ///< ICC.
    QByteArray exif{};    ///< From its byte order mark on.
    QByteArray xmp{};
    QByteArray extendedXmp{}; ///< What a JPEG file had no room for in its first packet.
    QByteArray iptc{};
    QByteArray photoshop{}; ///< Its image resources, but for IPTC.
    QList<TextEntry> text{};
    Directory tiffFields{}; ///< The tags of a TIFF page that nothing else here stands for.
    QList<RawPart> rawParts{};
    QList<Attachment> attachments{};

    std::optional<FrameTiming> frame{};
    std::optional<SampleRange> samples{};
    std::optional<TiffStyle> tiff{};
    std::optional<JpegStyle> jpeg{};

    /// What has happened to the pixels since all of the above was true of them.
    Movement movement{};
    /// For the file's orientation tag. Only pixels that are copied as stored may need one.
    Orientation orientation = Orientation::Unchanged;
    QList<Omission> omissions{};
    bool hasCompanionEncodedAgain = false;

    /// A part with no name is one that nobody would miss.
    void omit(const QString& name, Omission::Weight weight = Omission::Weight::Detail);
    void omitRawParts(const std::function<bool(const RawPart&)>& leaves);
    /// Null if there is none.
    [[nodiscard]] const RawPart* rawPart(FileFormat format, QByteArrayView key) const;
};

/// For a page that goes on without its `Page::bands`.
void omitBands(Metadata& metadata);

/// Names for the parts that more than one format has.
[[nodiscard]] QString nameOfUnknownPart();
[[nodiscard]] QString nameOfTrailingBytes();
[[nodiscard]] QString nameOfDamagedPart();
[[nodiscard]] QString nameOfColorPart();
[[nodiscard]] QString nameOfProfile();
[[nodiscard]] QString nameOfThumbnail();
[[nodiscard]] QString nameOfVideo();
[[nodiscard]] QString nameOfCredentials();
[[nodiscard]] QString nameOfGainMap();
[[nodiscard]] QString nameOfDepthMap();
[[nodiscard]] QString nameOfSecondPicture();
[[nodiscard]] QString nameOfValueRange();
[[nodiscard]] QString nameOfPosition();
[[nodiscard]] QString nameOfRegions();

} // namespace turnstone::io
