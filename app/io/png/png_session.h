#pragma once

#include "app/io/codec.h"
#include "app/io/jump_guard.h"

#include <png.h>

namespace turnstone::io {

inline constexpr const char* pngXmpKey = "XML:com.adobe.xmp";

/// PNG's colour type for each colour model that it has.
inline constexpr std::array<std::pair<int, ColorModel>, 5> pngColorTypes{{
    {PNG_COLOR_TYPE_GRAY, ColorModel::Grey},
    {PNG_COLOR_TYPE_PALETTE, ColorModel::Palette},
    {PNG_COLOR_TYPE_GRAY_ALPHA, ColorModel::GreyAlpha},
    {PNG_COLOR_TYPE_RGB, ColorModel::Rgb},
    {PNG_COLOR_TYPE_RGB_ALPHA, ColorModel::Rgba},
}};

/// libpng's state for reading or writing one file. Every call that can fail goes through `guard`.
class PngSession {
public:
    enum class Mode { Read, Write };

    PngSession(QIODevice& device, Mode mode);
    PngSession(const PngSession&) = delete;
    PngSession& operator=(const PngSession&) = delete;
    ~PngSession();

    /// 16-bit samples are big-endian in the file, and in the processor's order in an image.
    void useNativeByteOrder() const;

    png_structp png = nullptr;
    png_infop header = nullptr;
    JumpGuard guard;
    QStringList warnings;

private:
    static void onError(png_structp png, png_const_charp message);
    static void onWarning(png_structp png, png_const_charp message);
    static void readBytes(png_structp png, png_bytep bytes, std::size_t count);
    static void writeBytes(png_structp png, png_bytep bytes, std::size_t count);
    void destroy();

    QIODevice& device_;
    Mode mode_;
};

} // namespace turnstone::io
