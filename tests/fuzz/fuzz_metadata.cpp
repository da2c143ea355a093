// Any bytes as each kind of metadata, which then has to follow a turn into each format. Within a
// file, lengths and checksums would keep most changes from reaching these parsers.
#include "app/io/adapt.h"
#include "app/io/jpeg/jpeg_attachments.h"
#include "app/io/jpeg/jpeg_metadata.h"
#include "app/io/metadata/photoshop.h"
#include "app/io/tiff/tiff_metadata.h"

namespace turnstone::fuzz {
namespace {

void follow(const QByteArray& bytes) {
    constexpr io::Tag descriptionTag = 270;
    io::PageInfo page{{96, 64}, PixelFormat::Rgb8, {}, {.exif = bytes, .xmp = bytes}};
    page.metadata.extendedXmp = bytes.size() % 2 == 0 ? bytes : QByteArray();
    page.metadata.tiffFields = {io::Field::ofText(descriptionTag, bytes)};
    page.metadata.attachments = io::attachmentsOf(bytes, 0, {bytes, 0}, page.metadata);
    io::readPhotoshopResources(bytes, page.metadata);
    bytes.size() % 3 == 0 ? page.move(QTransform().rotate(9), {80, 70})
                          : page.orient(Orientation::QuarterTurnClockwise);
    const io::WriteOptions options{.limit = {1 << 20}};
    std::ignore = io::tiffFieldsOf(io::adapted(page, {{}, io::FileFormat::Tiff, options}).metadata);
    std::ignore = io::withJpegMetadata("\xFF\xD8\xFF\xD9",
                                       io::adapted(page, {{}, io::FileFormat::Jpeg, options}));
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* bytes, std::size_t count) {
    try {
        follow(QByteArray(bytes, static_cast<qsizetype>(count)));
    } catch (const io::FileError&) {
    }
    return 0;
}

} // namespace turnstone::fuzz
