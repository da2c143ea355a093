// A JPEG file, taken apart into its coded picture and the segments that describe it.
#pragma once

#include <QByteArray>
#include <QList>

namespace turnstone::io {

inline constexpr int firstApplicationMarker = 0xE0;
inline constexpr int commentMarker = 0xFE;
/// The most bytes that one segment holds.
inline constexpr int largestSegment = 65533;
inline constexpr QByteArrayView jpegEnd = "\xFF\xD9";

struct JpegSegment {
    int marker = 0;
    QByteArray content{};
    qsizetype at = 0; ///< Where its content was read.
};

struct JpegParts {
    /// The application segments and comments, wherever they stood.
    QList<JpegSegment> segments{};
    /// The tables and scans, without the end marker. They borrow the file's bytes.
    QList<QByteArrayView> coded{};
    /// Where the end marker ends. None if the file stops within a scan, which may still be whole.
    std::optional<qsizetype> end{};
    /// Whether there were bytes between segments.
    bool hasStrayBytes = false;

    /// Throws if the file is cut short.
    [[nodiscard]] static JpegParts of(const QByteArray& file);
    /// Where the content of that segment will be, and how long the whole, once they are joined.
    [[nodiscard]] qsizetype placeOf(qsizetype segment) const;
    [[nodiscard]] qsizetype joinedSize() const;
    [[nodiscard]] QByteArray joined() const;
};

} // namespace turnstone::io
