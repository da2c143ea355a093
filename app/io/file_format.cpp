#include "app/io/codec.h"

namespace turnstone::io {
namespace {

QString alternatives(QStringList words) {
    const QString last = words.takeLast();
    return Text::tr("%1 or %2").arg(words.join(", "), last);
}

QString writableFormats(QString (*wordFor)(const FileFormatInfo&)) {
    QStringList words;
    for (const FileFormatInfo& format : fileFormats()) {
        if (format.canBeWritten()) {
            words << wordFor(format);
        }
    }
    return alternatives(words);
}

struct Signature {
    int at;
    const char* bytes;

    [[nodiscard]] bool isIn(const QByteArray& start) const {
        return start.mid(at).startsWith(bytes);
    }
};

/// Raw files that are TIFF in all but their tags are found by the TIFF reader.
constexpr std::array<Signature, 9> rawSignatures{{{0, "IIRO"},
                                                  {0, "IIRS"},
                                                  {0, "MMOR"},
                                                  {0, "IIU"},
                                                  {0, "FUJIFILMCCD-RAW"},
                                                  {4, "ftypcrx "},
                                                  {6, "HEAPCCDR"},
                                                  {0, "FOVb"},
                                                  {1, "MRM"}}};

/// The formats that people may well try, each with a command that converts it.
struct ForeignFormat {
    Signature signature;
    const char* title;
    const char* converter;
};

constexpr std::array<ForeignFormat, 10> foreignFormats{{
    {{0, "\xFF\x0A"}, "JPEG XL", "djxl in.jxl out.png"},
    {{4, "JXL \r\n"}, "JPEG XL", "djxl in.jxl out.png"},
    {{4, "jP  \r\n"}, "JPEG 2000", "opj_decompress -i in.jp2 -o out.png"},
    {{0, "%PDF-"}, "PDF", "pdfimages -tiff in.pdf page"},
    {{0, "8BPS"}, "Photoshop (PSD)", "magick in.psd[0] out.tif"},
    {{4, "ftypavi"}, "AVIF", "heif-convert in.avif out.png"},
    {{4, "ftyphe"}, "HEIC", "heif-convert in.heic out.png"},
    {{4, "ftypmif1"}, "HEIC", "heif-convert in.heic out.png"},
    {{0, "AT&TFORM"}, "DjVu", "ddjvu -format=tiff in.djvu out.tif"},
    {{0, "v/1\1"}, "OpenEXR", "oiiotool in.exr -d float -o out.tif"},
}};

} // namespace

std::span<const FileFormatInfo> fileFormats() {
    static const std::array table{
        pngFormat(),  jpegFormat(), tiffFormat(), webPFormat(),
        gifFormat(),  bmpFormat(),  pnmFormat(),
#ifdef TURNSTONE_HAS_HEIF
        avifFormat(), heicFormat(),
#endif
    };
    return table;
}

const FileFormatInfo& info(FileFormat format) {
    return *std::ranges::find(fileFormats(), format, &FileFormatInfo::format);
}

const FileFormatInfo& writable(FileFormat format) {
    if (!info(format).canBeWritten()) {
        throw FileError(Text::tr("%1 files can be read but not written: save as %2")
                            .arg(info(format).title, suffixesInWords()));
    }
    return info(format);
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
    constexpr int signatureBytes = 64;
    const QByteArray start = device.peek(signatureBytes);
    if (start.isEmpty()) {
        throw FileError(Text::tr("the file is empty"));
    }
    QStringList titles;
    for (const FileFormatInfo& row : fileFormats()) {
        if (row.recognizes(start)) {
            return row.format;
        }
        titles << row.title;
    }
    if (std::ranges::any_of(rawSignatures,
                            [&](const Signature& each) { return each.isIn(start); })) {
        throw cameraRawFile();
    }
    for (const auto& [signature, title, converter] : foreignFormats) {
        if (signature.isIn(start)) {
            throw FileError(
                Text::tr("%1 files cannot be read: convert it first, for example with '%2'")
                    .arg(title, converter));
        }
    }
    throw FileError(Text::tr("it is not a %1 image").arg(alternatives(titles)));
}

QString suffixesInWords() {
    return writableFormats(
        [](const FileFormatInfo& row) { return '.' + row.suffixList().front(); });
}

QString formatNamesInWords() {
    return writableFormats([](const FileFormatInfo& row) { return QString(row.name); });
}

} // namespace turnstone::io
