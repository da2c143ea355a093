#include "app/io/codec.h"

namespace turnstone::io {
namespace {

QString alternatives(QString (*wordFor)(const FileFormatInfo&)) {
    QStringList words;
    for (const FileFormatInfo& format : fileFormats()) {
        words << wordFor(format);
    }
    const QString last = words.takeLast();
    return Text::tr("%1 or %2").arg(words.join(", "), last);
}

} // namespace

std::span<const FileFormatInfo> fileFormats() {
    static const std::array table{pngFormat(), jpegFormat(), tiffFormat(), webPFormat(),
                                  gifFormat(), bmpFormat(),  pnmFormat()};
    return table;
}

const FileFormatInfo& info(FileFormat format) {
    return *std::ranges::find(fileFormats(), format, &FileFormatInfo::format);
}

std::optional<FileFormat> formatWithSuffix(const QString& suffix) {
    for (const FileFormatInfo& row : fileFormats()) {
        if (row.suffixList().contains(suffix, Qt::CaseInsensitive)) {
            return row.format;
        }
    }
    return std::nullopt;
}

std::optional<FileFormat> formatForName(const std::filesystem::path& path) {
    return formatWithSuffix(shown(path.extension()).mid(1));
}

FileFormat formatOfContent(QIODevice& device) {
    constexpr int signatureBytes = 12;
    const QByteArray start = device.peek(signatureBytes);
    if (start.isEmpty()) {
        throw FileError(Text::tr("the file is empty"));
    }
    for (const FileFormatInfo& row : fileFormats()) {
        if (row.recognizes(start)) {
            return row.format;
        }
    }
    throw FileError(
        Text::tr("it is not a %1 image").arg(alternatives([](const FileFormatInfo& row) {
            return QString(row.title);
        })));
}

QString suffixesInWords() {
    return alternatives([](const FileFormatInfo& row) { return '.' + row.suffixList().front(); });
}

QString formatNamesInWords() {
    return alternatives([](const FileFormatInfo& row) { return QString(row.name); });
}

} // namespace turnstone::io
