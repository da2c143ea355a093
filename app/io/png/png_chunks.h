// A PNG file is a list of chunks. They are handled here, so that every one is accounted for and
// animations can be read, which libpng cannot do.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

inline constexpr QByteArrayView pngSignature("\x89PNG\r\n\x1A\n", 8);

/// PNG's colour type for each colour model that it has.
inline constexpr std::array<std::pair<int, ColorModel>, 5> pngColorTypes{
    {{0, ColorModel::Grey},
     {2, ColorModel::Rgb},
     {3, ColorModel::Palette},
     {4, ColorModel::GreyAlpha},
     {6, ColorModel::Rgba}}};

struct PngChunk {
    QByteArray name;
    ByteRange data;

    /// Throws if it is not all there.
    [[nodiscard]] static PngChunk at(QIODevice& device, qint64 start);
    [[nodiscard]] qint64 start() const { return data.at - 8; }
    [[nodiscard]] qint64 end() const { return data.at + data.count + 4; }
    /// None if its checksum is wrong.
    [[nodiscard]] std::optional<QByteArray> read(QIODevice& device) const;
};

/// With its length and checksum.
[[nodiscard]] QByteArray pngChunk(const QByteArray& name, const QByteArray& data);

/// None if it is damaged, or unpacks to more than metadata ever does.
[[nodiscard]] std::optional<QByteArray> inflated(const QByteArray& packed);
[[nodiscard]] QByteArray deflated(const QByteArray& bytes);

[[nodiscard]] std::unique_ptr<Decoder> newPngDecoder(QIODevice& device);

} // namespace turnstone::io
