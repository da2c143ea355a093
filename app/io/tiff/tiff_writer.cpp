#include "app/io/metadata/exif.h"
#include "app/io/tiff/tiff.h"
#include "app/io/tiff/tiff_fields.h"
#include "app/io/tiff/tiff_metadata.h"

#include <QBuffer>

namespace turnstone::io {
namespace {

/// A page's coded strips are copied from the source, or from a file of that one page that libtiff
/// has made in memory. Its directory follows them.
class TiffEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        start(page.info());
        QBuffer coded;
        coded.open(QIODevice::ReadWrite);
        encodeTiffPage(page, layout_, sink.options, coded);
        addPage(coded, readDirectory(coded, layout_, firstDirectoryOf(coded, layout_)).fields,
                page.metadata);
    }

    void transfer(Decoder& source, int index, Orientation /*move*/,
                  const PageInfo& result) override {
        start(result);
        const auto& tiff = dynamic_cast<const TiffDecoder&>(source);
        addPage(tiff.device(), tiff.directoryOf(index).fields, result.metadata);
    }

    void finish() override {
        for (Directory& fields : std::exchange(waiting_, {})) {
            writeDirectory(std::move(fields));
        }
    }

private:
    void start(const PageInfo& page) {
        if (linkAt_ != 0) {
            return;
        }
        // Fields that nobody knows, and maker notes, can only stay whole in their own byte order.
        layout_ = page.metadata.tiff.value().layout;
        if (const Exif exif(page.metadata.exif); !exif.fields().empty()) {
            layout_.order = exif.order();
        }
        // Classic TIFF ends at 4 GiB. The first page has to stand for them all.
        constexpr std::int64_t safeBytes = std::int64_t{3} << 30;
        const qint64 bytes = page.shape().stride * page.size.height *
                             (1 + std::ssize(page.metadata.tiff->bandKinds));
        layout_.isBig = layout_.isBig || (info(page.format).bitsPerPixel() > 1 &&
                                          bytes > safeBytes / sink.pageCount);
        keepsPixelsTogether_ = isImageJStack(page.metadata);
        numbersPages_ =
            sink.pageCount > 1 && sink.pageCount <= UINT16_MAX && page.metadata.tiffFields.empty();
        linkAt_ = layout_.offsetBytes();
        sink.write(layout_.signature() + QByteArray(layout_.offsetBytes(), '\0'));
    }

    void addPage(QIODevice& from, const Directory& coding, const Metadata& metadata) {
        constexpr qint64 pieceBytes = 1 << 22;
        std::vector<qint64> offsets;
        std::vector<qint64> counts;
        for (const ByteRange strip : stripsOf(coding)) {
            offsets.push_back(strip.count == 0 ? 0 : sink.device.pos());
            counts.push_back(strip.count);
            for (qint64 done = 0; done < strip.count; done += pieceBytes) {
                throwIfStopped(sink.options.stop);
                sink.write(
                    bytesAt(from, strip.at + done, std::min(pieceBytes, strip.count - done)));
            }
        }
        Directory fields = tiffFieldsOf(metadata);
        std::ranges::copy_if(coding, std::back_inserter(fields),
                             [](const Field& field) { return isCodingTag(field.tag); });
        const bool isTiled = find(coding, TIFFTAG_TILEOFFSETS) != nullptr;
        const FieldType type = layout_.isBig ? FieldType::Long8 : FieldType::Long;
        put(fields,
            Field::ofWholes(isTiled ? TIFFTAG_TILEOFFSETS : TIFFTAG_STRIPOFFSETS, type, offsets));
        put(fields, Field::ofWholes(isTiled ? TIFFTAG_TILEBYTECOUNTS : TIFFTAG_STRIPBYTECOUNTS,
                                    type, counts));
        if (numbersPages_ && metadata.tiffFields.empty()) {
            put(fields, Field::ofWholes(TIFFTAG_SUBFILETYPE, FieldType::Long, {FILETYPE_PAGE}));
            put(fields,
                Field::ofWholes(TIFFTAG_PAGENUMBER, FieldType::Short, {added_, sink.pageCount}));
        }
        ++added_;
        waiting_.push_back(std::move(fields));
        if (!keepsPixelsTogether_) {
            finish();
        }
    }

    void writeDirectory(Directory fields) {
        sink.write(QByteArray(sink.device.pos() % 2, '\0'));
        const qint64 at = sink.device.pos();
        sink.writeAt(std::exchange(linkAt_, at + layout_.linkAfter(std::ssize(fields))),
                     bytesOfNumber(at, layout_.offsetBytes(), layout_.order));
        sink.write(encodedDirectory(std::move(fields), layout_, at));
        if (!layout_.isBig && sink.device.pos() > UINT32_MAX) {
            throw FileError(Text::tr("%1 is limited to 4 GiB").arg("TIFF"));
        }
    }

    DirectoryLayout layout_;
    qint64 linkAt_ = 0; ///< Where the offset of the next directory belongs.
    int added_ = 0;
    bool numbersPages_ = false;
    bool keepsPixelsTogether_ = false;
    std::vector<Directory> waiting_;
};

PixelFormat tiffPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return info(page.format).hasPalette() && hasTransparency(page.shape()) ? PixelFormat::Rgba8
                                                                           : page.format;
}

} // namespace

FileFormatInfo tiffFormat() {
    return {.format = FileFormat::Tiff,
            .name = "tiff",
            .title = "TIFF",
            .suffixes = "tif tiff",
            .holds = Holds::Pages | Holds::Resolution | Holds::Profile | Holds::ExifAndXmp |
                     Holds::Text | Holds::Iptc,
            .recognizes =
                [](const QByteArray& start) { return DirectoryLayout::of(start).has_value(); },
            .decoder = newDecoder<TiffDecoder>,
            .storedFormat = tiffPixelFormat,
            .holdsSamples = [](SampleRange range) { return std::has_single_bit(1U + range.most); },
            .settleCoding = settleTiffCoding,
            .settleMetadata = settleTiffMetadata,
            .encoder = newEncoder<TiffEncoder>};
}

} // namespace turnstone::io
