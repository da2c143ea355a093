// The one table of file formats. Each codec's folder defines its row.
#pragma once

#include "app/io/options.h"

#include <QIODevice>

namespace turnstone::io {

class Decoder;
class Encoder;
struct Sink;

struct Destination {
    std::filesystem::path path;
    FileFormat format = FileFormat::Png;
    WriteOptions options{};
};

/// What a format can hold besides one picture's pixels.
enum class Holds {
    Pages = 1,
    Animation = 2,
    Resolution = 4,
    Profile = 8,
    ExifAndXmp = 16,
    Text = 32,
    Iptc = 64, ///< And Photoshop's resources.
};
Q_DECLARE_FLAGS(Holdings, Holds)
Q_DECLARE_OPERATORS_FOR_FLAGS(Holdings)

struct FileFormatInfo {
    FileFormat format;
    const char* name; ///< In JSON and on the command line.
    const char* title;
    const char* suffixes; ///< With spaces between; the usual one first.
    Holdings holds{};
    int longestSide = maxSide;
    /// Given a file's first bytes.
    bool (*recognizes)(const QByteArray& start);
    std::unique_ptr<Decoder> (*decoder)(QIODevice& device);

    /// The pixel format that it has for a page: the page's own, if it can.
    PixelFormat (*storedFormat)(const PageInfo& page, const Destination& destination) = nullptr;
    /// These three are null where there is nothing to do.
    bool (*holdsSamples)(SampleRange range) = nullptr;
    /// Settles how a page of the stored pixel format will be coded, and names what this loses.
    void (*settleCoding)(PageInfo& page, const WriteOptions& options) = nullptr;
    /// Makes the parts that only this format has true of the page, or leaves them out by name.
    void (*settleMetadata)(PageInfo& page, const WriteOptions& options) = nullptr;
    std::unique_ptr<Encoder> (*encoder)(const Sink& sink) = nullptr;

    [[nodiscard]] QStringList suffixList() const { return QString(suffixes).split(' '); }
    [[nodiscard]] bool canBeWritten() const { return encoder != nullptr; }
};

[[nodiscard]] std::span<const FileFormatInfo> fileFormats();
[[nodiscard]] const FileFormatInfo& info(FileFormat format);
/// The same, but throws unless it can be written.
[[nodiscard]] const FileFormatInfo& writable(FileFormat format);

/// By a suffix without its dot, in any case.
[[nodiscard]] std::optional<FileFormat> formatWithSuffix(const QString& suffix);
[[nodiscard]] std::optional<FileFormat> formatForName(const std::filesystem::path& path);
/// Throws if it is none of them, naming its format if that is a well-known one.
[[nodiscard]] FileFormat formatOfContent(QIODevice& device);

/// Such as ".png, .jpg or .tif", and "png, jpeg or tiff": the formats that can be written.
[[nodiscard]] QString suffixesInWords();
[[nodiscard]] QString formatNamesInWords();

} // namespace turnstone::io
