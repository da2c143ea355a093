#include "app/io/write.h"

#include "app/io/adapt.h"
#include "app/io/jpeg/jpeg.h"
#include "app/io/metadata/xmp.h"
#include "app/io/other/gif.h"
#include "app/io/other/plugins.h"
#include "app/io/other/webp.h"
#include "app/io/png/png_codec.h"
#include "app/io/system_file.h"
#include "app/io/tiff/tiff_codec.h"

namespace turnstone::io {
namespace {

void writeSinglePage(const Sink& sink, FileFormat format, const Page& page) {
    switch (format) {
    case FileFormat::Png: return writePng(sink, page);
    case FileFormat::Jpeg: return writeJpeg(sink, page);
    case FileFormat::WebP: return writeWebP(sink, page);
    case FileFormat::Gif: return writeGif(sink, page);
    default: return writeWithPlugin(sink, format, page);
    }
}

} // namespace

Notices writeImageFile(const Destination& destination, const PageSource& pages) {
    const FileFormatInfo& format = info(destination.format);
    if (pages.count > 1 && !format.holds.testFlag(Holds::Pages)) {
        throw FileError(Text::tr("%1 cannot hold %2 pages or frames: choose one, or save as TIFF")
                            .arg(format.title)
                            .arg(pages.count));
    }
    OutputFile file(destination.path);
    Notices notices;
    const Sink sink{file.device(), destination.options, notices};
    const auto adaptedPage = [&](int index) {
        Page page = pages.page(index);
        adaptPage(page, destination);
        notices += page.notices;
        return page;
    };
    if (destination.format == FileFormat::Tiff) {
        writeTiff(sink, pages.count, adaptedPage);
    } else {
        writeSinglePage(sink, destination.format, adaptedPage(0));
    }
    throwIfStopped(destination.options.stop);
    file.commit();
    notices.removeDuplicates();
    return notices;
}

Notices writeImageFile(const Destination& destination, Page page) {
    return writeImageFile(destination, {1, [&](int) { return std::move(page); }});
}

std::optional<Notices> writeRemappedJpeg(const Destination& destination, const ImageFile& source,
                                         const ReadOptions& options, Orientation orientation) {
    OutputFile file(destination.path);
    Notices notices;
    bool done = false;
    source.withDevice([&](QIODevice& device) {
        done =
            remapJpeg(device, options, orientation, {file.device(), destination.options, notices},
                      [&](Metadata& metadata, Size size) {
                          if (orientation != Orientation::Unchanged &&
                              !ownProperties(metadata.xmp).isEmpty()) {
                              metadata.xmp = withOwnProperties(metadata.xmp, {});
                              metadata.unread << Text::tr("the record of how to unwind it");
                          }
                          adaptMetadata(metadata, size, destination, notices);
                      });
    });
    if (!done) {
        return std::nullopt;
    }
    file.commit();
    return notices;
}

} // namespace turnstone::io
