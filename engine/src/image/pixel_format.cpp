#include <turnstone/pixel_format.h>

#include "support/table.h"

#include <array>

namespace turnstone {
namespace {

constexpr std::array formatTable{
    FormatInfo{PixelFormat::Grey1, "grey1", ColorModel::Grey, 1, 1},
    FormatInfo{PixelFormat::Grey2, "grey2", ColorModel::Grey, 1, 2},
    FormatInfo{PixelFormat::Grey4, "grey4", ColorModel::Grey, 1, 4},
    FormatInfo{PixelFormat::Grey8, "grey8", ColorModel::Grey, 1, 8},
    FormatInfo{PixelFormat::Grey16, "grey16", ColorModel::Grey, 1, 16},
    FormatInfo{PixelFormat::Palette1, "palette1", ColorModel::Palette, 1, 1},
    FormatInfo{PixelFormat::Palette2, "palette2", ColorModel::Palette, 1, 2},
    FormatInfo{PixelFormat::Palette4, "palette4", ColorModel::Palette, 1, 4},
    FormatInfo{PixelFormat::Palette8, "palette8", ColorModel::Palette, 1, 8},
    FormatInfo{PixelFormat::GreyAlpha8, "grey-alpha8", ColorModel::GreyAlpha, 2, 8},
    FormatInfo{PixelFormat::GreyAlpha16, "grey-alpha16", ColorModel::GreyAlpha, 2, 16},
    FormatInfo{PixelFormat::Rgb8, "rgb8", ColorModel::Rgb, 3, 8},
    FormatInfo{PixelFormat::Rgb16, "rgb16", ColorModel::Rgb, 3, 16},
    FormatInfo{PixelFormat::Rgba8, "rgba8", ColorModel::Rgba, 4, 8},
    FormatInfo{PixelFormat::Rgba16, "rgba16", ColorModel::Rgba, 4, 16},
    FormatInfo{PixelFormat::Cmyk8, "cmyk8", ColorModel::Cmyk, 4, 8},
    FormatInfo{PixelFormat::Cmyk16, "cmyk16", ColorModel::Cmyk, 4, 16},
    FormatInfo{PixelFormat::GreyFloat32, "grey-float32", ColorModel::Grey, 1, 32},
    FormatInfo{PixelFormat::RgbFloat32, "rgb-float32", ColorModel::Rgb, 3, 32},
    FormatInfo{PixelFormat::RgbaFloat32, "rgba-float32", ColorModel::Rgba, 4, 32},
};

static_assert(isInOrder(formatTable, &FormatInfo::format));

} // namespace

std::span<const FormatInfo> pixelFormats() {
    return formatTable;
}

const FormatInfo& info(PixelFormat format) {
    return rowFor(pixelFormats(), format, "pixel format");
}

std::optional<PixelFormat> pixelFormatWith(ColorModel model, int bitsPerSample) {
    for (const FormatInfo& row : formatTable) {
        if (row.model == model && row.bitsPerSample == bitsPerSample) {
            return row.format;
        }
    }
    return std::nullopt;
}

} // namespace turnstone
