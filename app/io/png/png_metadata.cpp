#include "app/io/png/png_metadata.h"

#include "app/io/png/png_chunks.h"

#include <cmath>

namespace turnstone::io {
namespace {

constexpr const char* pngXmpKey = "XML:com.adobe.xmp";
constexpr const char* pngFormatKey = "format";

bool isAmong(const QByteArray& name, const char* names) {
    return QByteArray(names).split(' ').contains(name);
}

bool describesColor(const QByteArray& name) {
    return isAmong(name, "gAMA cHRM sRGB cICP mDCV cLLI mDCv cLLi");
}

bool dependsOnFormat(const QByteArray& name) {
    return isAmong(name, "bKGD sBIT pCAL");
}

QString nameOfChunk(const QByteArray& name) {
    for (const auto& [chunks, words] : {std::pair("caBX", nameOfCredentials()),
                                        {"bKGD", Text::tr("the background colour")},
                                        {"tIME", Text::tr("the time of the last change")},
                                        {"sBIT pCAL", nameOfValueRange()},
                                        {"oFFs sCAL", nameOfPosition()},
                                        {"hIST sPLT PLTE", Text::tr("a suggested palette")}}) {
        if (isAmong(name, chunks)) {
            return words;
        }
    }
    return describesColor(name) ? nameOfColorPart() : nameOfUnknownPart();
}

/// ImageMagick stores metadata as text: a name, a length, and then the bytes in hexadecimal.
QByteArray bytesOfRawProfile(const QByteArray& text) {
    const QByteArray bytes = QByteArray::fromHex(text.trimmed().split('\n').mid(2).join());
    return bytes.startsWith("Exif") ? bytes.mid(6) : bytes;
}

/// What follows the keyword. International text has two flags, a language and a translated keyword.
std::optional<QByteArray> textIn(const QByteArray& name, const QByteArray& rest) {
    if (name != "iTXt") {
        return name == "tEXt" ? rest : inflated(rest.mid(1));
    }
    const QByteArray text = rest.mid(rest.indexOf('\0', rest.indexOf('\0', 2) + 1) + 1);
    return rest.startsWith('\1') ? inflated(text) : text;
}

void takeExif(const QByteArray& exif, Metadata& metadata) {
    if (metadata.exif.isEmpty()) {
        metadata.exif = exif;
    } else if (metadata.exif != exif) {
        metadata.omit(Text::tr("a second copy of the EXIF data"));
    }
}

void readText(const QByteArray& name, const QByteArray& data, Metadata& metadata) {
    const QByteArray key(data.constData());
    const std::optional<QByteArray> text = textIn(name, data.mid(key.size() + 1));
    if (!text) {
        metadata.omit(nameOfDamagedPart());
    } else if (key == pngXmpKey && metadata.xmp.isEmpty()) {
        metadata.xmp = *text;
    } else if (key == "Raw profile type xmp" && metadata.xmp.isEmpty()) {
        metadata.xmp = bytesOfRawProfile(*text);
    } else if (key == "Raw profile type exif" || key == "Raw profile type APP1") {
        takeExif(bytesOfRawProfile(*text), metadata);
    } else {
        metadata.text.append(
            {QString::fromLatin1(key),
             name == "iTXt" ? QString::fromUtf8(*text) : QString::fromLatin1(*text),
             {},
             name + data});
    }
}

QByteArray internationalText(const QByteArray& key, const QByteArray& text) {
    return pngChunk("iTXt", key + QByteArray(5, '\0') + text);
}

QByteArray chunkOf(const TextEntry& entry) {
    if (!entry.pngChunk.isEmpty()) {
        return pngChunk(entry.pngChunk.left(4), entry.pngChunk.mid(4));
    }
    const QByteArray latin1 = entry.value.toLatin1();
    return QString::fromLatin1(latin1) == entry.value
               ? pngChunk("tEXt", entry.key.toLatin1() + '\0' + latin1)
               : internationalText(entry.key.toLatin1(), entry.value.toUtf8());
}

QByteArray chunkOf(Resolution resolution) {
    const bool hasUnit = resolution.unit != Resolution::Unit::None;
    resolution = resolution.in(Resolution::Unit::Centimeter);
    const bool isWhole =
        std::floor(resolution.x) == resolution.x && std::floor(resolution.y) == resolution.y;
    const auto whole = [&](double value) {
        return bigEndian(std::llround(std::clamp<double>(hasUnit || !isWhole ? value * 100 : value,
                                                         1, INT32_MAX)),
                         4);
    };
    return pngChunk("pHYs",
                    whole(resolution.x) + whole(resolution.y) + bigEndian(hasUnit ? 1 : 0, 1));
}

void readOtherChunk(const QByteArray& name, const QByteArray& data, Metadata& metadata) {
    // A small last letter is PNG's way to say that an edit leaves a chunk true.
    if (describesColor(name) || dependsOnFormat(name) || isAmong(name, "sCAL sPLT tIME") ||
        QChar::isLower(static_cast<uchar>(name.back()))) {
        metadata.rawParts.append(
            {FileFormat::Png, name, data, nameOfChunk(name),
             describesColor(name) ? RawPart::Role::Color : RawPart::Role::Note});
    } else {
        metadata.omit(nameOfChunk(name));
    }
}

} // namespace

void readPngChunk(const QByteArray& name, const QByteArray& data, Metadata& metadata) {
    if (isAmong(name, "tEXt zTXt iTXt")) {
        readText(name, data, metadata);
    } else if (name == "pHYs") {
        const auto x = static_cast<double>(bigEndianAt(data, 0, 4));
        const auto y = static_cast<double>(bigEndianAt(data, 4, 4));
        metadata.resolution = data.endsWith('\1')
                                  ? Resolution::fromPerMeter(x, y)
                                  : Resolution::checked(x, y, Resolution::Unit::None);
    } else if (name == "iCCP") {
        metadata.profile = inflated(data.mid(data.indexOf('\0') + 2)).value_or("");
        if (metadata.profile.isEmpty()) {
            metadata.omit(nameOfDamagedPart());
        }
    } else if (name == "eXIf") {
        takeExif(data.startsWith("Exif") ? data.mid(6) : data, metadata);
    } else if (name == "gdAT") {
        metadata.omit(nameOfGainMap(), Omission::Weight::Picture);
    } else if (name != "iDOT") { // That one only indexes the old pixels.
        readOtherChunk(name, data, metadata);
    }
}

void notePngFormat(PageInfo& page) {
    page.metadata.rawParts.append(
        {FileFormat::Png, pngFormatKey, info(page.format).name, {}, RawPart::Role::Coding});
}

void settlePngMetadata(PageInfo& page, const WriteOptions& /*options*/) {
    Metadata& metadata = page.metadata;
    const RawPart* format = metadata.rawPart(FileFormat::Png, pngFormatKey);
    const bool isSameFormat = format != nullptr && format->data == info(page.format).name;
    metadata.omitRawParts([&](const RawPart& part) {
        return (dependsOnFormat(part.key) && !isSameFormat) ||
               (isAmong(part.key, "oFFs sCAL npTc") && !metadata.movement.isNone());
    });
}

QByteArray pngChunksOf(const Metadata& metadata, const QByteArray& palette) {
    QByteArray before =
        metadata.profile.isEmpty()
            ? QByteArray()
            : pngChunk("iCCP", "ICC profile" + QByteArray(2, '\0') + deflated(metadata.profile));
    QByteArray after = metadata.resolution ? chunkOf(*metadata.resolution) : QByteArray();
    for (const RawPart& part : metadata.rawParts) {
        if (part.key.size() == 4) {
            (part.role == RawPart::Role::Color || part.key == "sBIT" ? before : after) +=
                pngChunk(part.key, part.data);
        }
    }
    after += metadata.exif.isEmpty() ? QByteArray() : pngChunk("eXIf", metadata.exif);
    after += metadata.xmp.isEmpty() ? QByteArray() : internationalText(pngXmpKey, metadata.xmp);
    for (const TextEntry& entry : metadata.text) {
        after += chunkOf(entry);
    }
    return before + palette + after;
}

} // namespace turnstone::io
