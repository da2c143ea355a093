#pragma once

#include "app/io/metadata/metadata.h"

namespace turnstone::io {

inline constexpr Tag orientationTag = 0x0112;

/// These read a page's directory, be it in EXIF data or in a TIFF file.
[[nodiscard]] Orientation orientationIn(const Directory& fields);
[[nodiscard]] std::optional<Resolution> resolutionIn(const Directory& fields);

/// What EXIF and XMP give as a subject's area: its middle, and then its diameter or its sides if it
/// has any. Empty if it has left the picture.
[[nodiscard]] std::vector<qint64> followedSubjectArea(std::vector<qint64> area,
                                                      const Movement& movement);
[[nodiscard]] QString nameOfSubjectArea();

/// EXIF data, which is patched in its own bytes. Nothing in it ever moves, so maker notes and
/// whatever else relies on its offsets stay whole. Data that cannot be understood has no fields.
class Exif {
public:
    explicit Exif(QByteArray bytes);
    /// New data with these fields.
    [[nodiscard]] static QByteArray of(const Directory& fields, ByteOrder order);

    [[nodiscard]] const QByteArray& bytes() const { return bytes_; }
    [[nodiscard]] ByteOrder order() const { return layout_.order; }
    [[nodiscard]] const Directory& fields() const { return first_.fields; }
    [[nodiscard]] bool isDamaged() const { return first_.isDamaged; }
    [[nodiscard]] Orientation orientation() const { return orientationIn(fields()); }
    [[nodiscard]] std::optional<Resolution> resolution() const;

    /// Makes its sizes, places, resolution and orientation true of the page again.
    void follow(Metadata& page);

    [[nodiscard]] bool hasThumbnail() const { return !second_.fields.empty(); }
    /// Empty unless it is a JPEG file.
    [[nodiscard]] QByteArray thumbnail() const;
    /// An empty one takes the thumbnail away. Either way no trace of the old one is left.
    void setThumbnail(const QByteArray& jpeg);

private:
    void parse();
    void write(qint64 at, const QByteArray& bytes) { bytes_.replace(at, bytes.size(), bytes); }
    /// These do nothing if the field is not there.
    void setWhole(const Directory& directory, Tag tag, qint64 value);
    void swapValues(const Directory& directory, Tag first, Tag second);
    void followArea(Tag tag, Metadata& page);
    void setOrientation(Orientation orientation);
    [[nodiscard]] Directory photoFields() const;

    QByteArray bytes_;
    DirectoryLayout layout_;
    StoredDirectory first_;
    StoredDirectory second_; ///< The thumbnail's.
};

} // namespace turnstone::io
