#pragma once

#include <QByteArrayView>
#include <QStringList>

#include <filesystem>
#include <optional>
#include <span>

namespace turnstone::io {

enum class FileFormat { Png, Jpeg, Tiff, WebP, Gif, Bmp, Pnm };

/// What a format can hold besides pixels.
enum class Holds {
    Pages = 1,
    Resolution = 2,
    ProfileExifAndXmp = 4,
    Text = 8,
    Iptc = 16,
};
Q_DECLARE_FLAGS(Holdings, Holds)
Q_DECLARE_OPERATORS_FOR_FLAGS(Holdings)

struct FileFormatInfo {
    FileFormat format;
    const char* name; ///< In JSON.
    const char* title;
    const char* suffixes; ///< With spaces between; the usual one first.
    Holdings holds;

    [[nodiscard]] QStringList suffixList() const { return QString(suffixes).split(' '); }
};

[[nodiscard]] std::span<const FileFormatInfo> fileFormats();
[[nodiscard]] const FileFormatInfo& info(FileFormat format);

/// By a suffix without its dot, in any case.
[[nodiscard]] std::optional<FileFormat> formatWithSuffix(const QString& suffix);
[[nodiscard]] std::optional<FileFormat> formatForName(const std::filesystem::path& path);

/// How many of a file's first bytes `formatOfContent` needs.
inline constexpr int signatureBytes = 12;
[[nodiscard]] std::optional<FileFormat> formatOfContent(const QByteArray& start);

} // namespace turnstone::io
