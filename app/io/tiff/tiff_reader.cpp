#include "app/io/adapt.h"
#include "app/io/metadata/exif.h"
#include "app/io/tiff/tiff.h"
#include "app/io/tiff/tiff_fields.h"
#include "app/io/tiff/tiff_metadata.h"
#include "app/io/tiff/tiff_pixels.h"

namespace turnstone::io {
namespace {

/// Other spaces become RGB, which holds fewer colours than all but YCbCr.
void noteConversion(const TiffHandle& tiff, PageInfo& page) {
    const bool isYCbCr = tiff.photometric() == PHOTOMETRIC_YCBCR;
    if (tiff.colorModel() && !tiff.isLab()) {
        return;
    }
    const char* space = isYCbCr ? "YCbCr" : tiff.isLab() ? "Lab" : "LogLuv";
    page.notices << Text::tr("%1 colour was converted to %2.").arg(space, formatTitle(page.format));
    if (!isYCbCr) {
        page.metadata.profile.clear();
        page.metadata.omit(Text::tr("the colours that sRGB cannot show"),
                           Omission::Weight::Picture);
    }
}

} // namespace

TiffDecoder::TiffDecoder(QIODevice& device) : contents_(TiffContents::of(device)), tiff_(device) {}

TiffHandle& TiffDecoder::turnTo(int index) {
    tiff_.shiftBy(0);
    tiff_.clearMessages();
    tiff_.check(TIFFSetSubDirectory(tiff_.get(), contents_.pages.at(index).directoryAt) == 1);
    // libtiff skips a tag whose value lies past the end, and that could be the palette.
    tiff_.checkNotCutShort();
    return tiff_;
}

StoredDirectory TiffDecoder::directoryOf(int index) const {
    const auto [at, shift] = contents_.pages.at(index);
    StoredDirectory directory = readDirectory(device(), contents_.layout, at);
    if (shift != 0) {
        std::vector<qint64> offsets;
        for (const ByteRange strip : stripsOf(directory.fields)) {
            offsets.push_back(strip.at + shift);
        }
        put(directory.fields, Field::ofWholes(TIFFTAG_STRIPOFFSETS, FieldType::Long8, offsets));
        std::erase_if(directory.fields, [](const Field& field) {
            return describesStack(field) || field.tag > INT16_MAX;
        });
    }
    return directory;
}

StoredPage TiffDecoder::describe(int index) {
    const StoredDirectory directory = directoryOf(index);
    PageInfo page{.metadata = readTiffMetadata(directory.fields, contents_.layout.order)};
    page.metadata.omissions = contents_.omissions;
    if (directory.isDamaged) {
        page.metadata.omit(nameOfDamagedPart());
    }
    describeTiffPixels(turnTo(index), directory.fields, page);
    noteConversion(tiff_, page);
    return {page, orientationIn(directory.fields)};
}

void TiffDecoder::decode(int index, Page& page, const ReadOptions& options) {
    turnTo(index).shiftBy(contents_.pages.at(index).shift);
    decodeTiffPixels(tiff_, page, options);
}

// Decoding and encoding give other pages the same pixels again, and find any damage on the way.
std::optional<StoredMove> TiffDecoder::planTransfer(int index, Orientation move,
                                                    const WriteOptions& options) {
    const Directory fields = directoryOf(index).fields;
    const bool isJpeg = wholeIn(fields, TIFFTAG_COMPRESSION) == COMPRESSION_JPEG;
    const bool isAsAsked =
        !options.quality &&
        (!options.compression || (isJpeg && options.compression == TiffCompression::Jpeg));
    if (!isJpeg || !isAsAsked || move != orientationIn(fields) || stripsOf(fields).empty()) {
        return std::nullopt;
    }
    return StoredMove{.tag = move};
}

} // namespace turnstone::io
