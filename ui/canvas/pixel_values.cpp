#include "ui/canvas/pixel_values.h"

#include <QtEndian>

namespace turnstone::ui {

QStringList valuesAt(ImageView image, Position pixel) {
    const FormatInfo& format = info(image.format);
    const int depth = format.bitsPerSample;
    QStringList values;
    for (int channel = 0; channel < format.channels; ++channel) {
        const int bit = (pixel.x * format.channels + channel) * depth;
        const std::uint8_t* at = image.row(pixel.y) + bit / 8;
        const int value = depth == 16 ? qFromUnaligned<quint16>(at)
                                      : (*at >> (8 - depth - bit % 8)) & ((1 << depth) - 1);
        values << (format.hasPalette() ? "#" : "") + QString::number(value);
    }
    return values;
}

} // namespace turnstone::ui
