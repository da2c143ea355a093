#include "app/io/file_format.h"

#include "app/io/messages.h"

#include <array>

namespace turnstone::io {
namespace {

constexpr Holdings richMetadata = Holds::Resolution | Holds::ProfileExifAndXmp | Holds::Text;

constexpr std::array fileFormatTable{
    FileFormatInfo{FileFormat::Png, "png", "PNG", "png", richMetadata},
    FileFormatInfo{FileFormat::Jpeg, "jpeg", "JPEG", "jpg jpeg jpe jfif",
                   richMetadata | Holds::Iptc},
    FileFormatInfo{FileFormat::Tiff, "tiff", "TIFF", "tif tiff",
                   richMetadata | Holds::Iptc | Holds::Pages},
    FileFormatInfo{FileFormat::WebP, "webp", "WebP", "webp", Holds::ProfileExifAndXmp},
    FileFormatInfo{FileFormat::Gif, "gif", "GIF", "gif", {}},
    FileFormatInfo{FileFormat::Bmp, "bmp", "BMP", "bmp", Holds::Resolution},
    FileFormatInfo{FileFormat::Pnm, "pnm", "PNM", "pnm pbm pgm ppm", {}},
};

} // namespace

std::span<const FileFormatInfo> fileFormats() {
    return fileFormatTable;
}

const FileFormatInfo& info(FileFormat format) {
    return *std::ranges::find(fileFormatTable, format, &FileFormatInfo::format);
}

std::optional<FileFormat> formatWithSuffix(const QString& suffix) {
    for (const FileFormatInfo& row : fileFormatTable) {
        if (row.suffixList().contains(suffix, Qt::CaseInsensitive)) {
            return row.format;
        }
    }
    return std::nullopt;
}

std::optional<FileFormat> formatForName(const std::filesystem::path& path) {
    return formatWithSuffix(shown(path.extension()).mid(1));
}

std::optional<FileFormat> formatOfContent(const QByteArray& start) {
    using namespace std::string_view_literals;
    constexpr std::array<std::pair<std::string_view, FileFormat>, 8> signatures{{
        {"\x89PNG", FileFormat::Png},
        {"\xFF\xD8\xFF", FileFormat::Jpeg},
        {"II*\0"sv, FileFormat::Tiff},
        {"MM\0*"sv, FileFormat::Tiff},
        {"II+\0"sv, FileFormat::Tiff},
        {"MM\0+"sv, FileFormat::Tiff},
        {"GIF8", FileFormat::Gif},
        {"BM", FileFormat::Bmp},
    }};
    for (const auto& [signature, format] : signatures) {
        if (start.startsWith(QByteArrayView(signature))) {
            return format;
        }
    }
    if (start.startsWith("RIFF") && start.mid(8, 4) == "WEBP") {
        return FileFormat::WebP;
    }
    if (start.size() > 2 && start[0] == 'P' && start[1] >= '1' && start[1] <= '6' &&
        QChar::isSpace(static_cast<uchar>(start[2]))) {
        return FileFormat::Pnm;
    }
    return std::nullopt;
}

} // namespace turnstone::io
