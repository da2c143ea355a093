// A JPEG file, taken apart into its coded picture and the segments that describe it.
#pragma once

#include <QByteArray>
#include <QList>

namespace turnstone::io {

inline constexpr int firstApplicationMarker = 0xE0;
inline constexpr int commentMarker = 0xFE;
/// The most bytes that one segment holds.
inline constexpr int largestSegment = 65533;

struct JpegSegment {
    int marker = 0;
    QByteArray content{};
};

struct JpegParts {
    /// The application segments and comments, wherever they stood.
    QList<JpegSegment> segments{};
    /// The tables and scans, up to and with the end marker. They borrow the file's bytes.
    QList<QByteArrayView> coded{};

    /// Throws if the file is cut short.
    [[nodiscard]] static JpegParts of(const QByteArray& file);
    [[nodiscard]] QByteArray joined() const;
};

} // namespace turnstone::io
