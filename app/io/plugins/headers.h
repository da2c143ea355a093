// What Qt's readers for BMP and PNM do not pass on, and what they get wrong.
#pragma once

#include "app/io/file_format.h"
#include "app/io/page.h"

namespace turnstone::io {

struct BmpHeader {
    Size size;
    int bitsPerPixel = 0;
    std::array<int, 3> channelBits{5, 5, 5}; ///< At 16 bits a pixel.
    std::optional<Resolution> resolution{};

    explicit BmpHeader(const QByteArray& file);
};

struct AnymapHeader {
    Size size;
    bool isDeep = false;

    explicit AnymapHeader(const QByteArray& file);
};

/// Qt widens a channel of few bits by adding zeros, which leaves white at 248.
void stretchToFullRange(MutableImageView image, const std::array<int, 3>& channelBits);

/// Qt has limits of its own, and would call a file that is past them damaged.
void checkWithinLimitsOfQt(const QByteArray& file, FileFormat format);

} // namespace turnstone::io
