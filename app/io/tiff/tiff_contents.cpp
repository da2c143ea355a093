#include "app/io/tiff/tiff_contents.h"

#include "app/io/codec.h"

#include <tiff.h>

#include <set>

namespace turnstone::io {
namespace {

bool isNeededToScan(Tag tag) {
    constexpr std::array<Tag, 6> tags{TIFFTAG_STRIPOFFSETS, TIFFTAG_STRIPBYTECOUNTS,
                                      TIFFTAG_TILEOFFSETS,  TIFFTAG_TILEBYTECOUNTS,
                                      TIFFTAG_SUBIFD,       TIFFTAG_IMAGEDESCRIPTION};
    return std::ranges::count(tags, tag) > 0;
}

bool holdsSensorData(const Directory& fields) {
    constexpr int linearRaw = 34892;
    // Those of Sony, Samsung, Nikon, Kodak and Pentax.
    constexpr std::array rawCompressions{32767, 32770, 32772, 34713, 65000, 65535};
    const qint64 photometric = wholeIn(fields, TIFFTAG_PHOTOMETRIC);
    return find(fields, TIFFTAG_DNGVERSION) != nullptr || photometric == PHOTOMETRIC_CFA ||
           photometric == linearRaw ||
           std::ranges::count(rawCompressions, wholeIn(fields, TIFFTAG_COMPRESSION)) > 0;
}

class TiffScanner {
public:
    explicit TiffScanner(QIODevice& device)
        : device_(device), contents_{DirectoryLayout::of(device.peek(8)).value(), {}, {}},
          used_{{0, 2 * contents_.layout.offsetBytes()}} {}

    TiffContents scan() {
        std::vector<TiffContents::Page> reduced;
        Directory first;
        for (qint64 at = firstDirectoryOf(device_, contents_.layout); at != 0;) {
            const StoredDirectory directory = visit(at);
            const Directory& fields = directory.fields;
            const qint64 kind = wholeIn(fields, TIFFTAG_SUBFILETYPE);
            if ((kind & FILETYPE_MASK) != 0 ||
                wholeIn(fields, TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_MASK) {
                rest_.omit(Text::tr("the transparency mask"), Omission::Weight::Picture);
            } else if (!find(fields, TIFFTAG_IMAGEWIDTH) && seen_.size() > 1) {
                rest_.omit(nameOfUnknownPart());
            } else {
                ((kind & FILETYPE_REDUCEDIMAGE) != 0 ? reduced : contents_.pages).push_back({at});
            }
            visitSubImages(fields);
            first = seen_.size() == 1 ? fields : first;
            at = directory.next;
        }
        if (contents_.pages.empty()) {
            std::swap(contents_.pages, reduced);
        }
        if (contents_.pages.empty()) {
            throw damagedFile(Text::tr("no picture"));
        }
        if (!reduced.empty()) {
            rest_.omit(nameOfReducedCopies());
        }
        if (seen_.size() == 1) {
            addImageJSlices(first);
        }
        nameUnusedBytes();
        contents_.omissions = rest_.omissions;
        return contents_;
    }

private:
    static QString nameOfReducedCopies() { return Text::tr("reduced copies of the picture"); }

    StoredDirectory visit(qint64 at) {
        if (!seen_.insert(at).second) {
            throw damagedFile(Text::tr("pages that run in a circle"));
        }
        checkWithinMaxPages(std::ssize(seen_));
        StoredDirectory directory = readDirectory(device_, contents_.layout, at, isNeededToScan);
        if (holdsSensorData(directory.fields)) {
            throw cameraRawFile();
        }
        std::ranges::for_each(directory.ranges, std::bind_front(&TiffScanner::use, this));
        std::ranges::for_each(stripsOf(directory.fields), std::bind_front(&TiffScanner::use, this));
        use({wholeIn(directory.fields, TIFFTAG_JPEGIFOFFSET),
             wholeIn(directory.fields, TIFFTAG_JPEGIFBYTECOUNT)});
        return directory;
    }

    void visitSubImages(const Directory& fields) {
        const Field* list = find(fields, TIFFTAG_SUBIFD);
        for (qsizetype i = 0; list && i < list->count(); ++i) {
            if (const qint64 at = list->whole(i);
                at > 0 && at < device_.size() && !seen_.contains(at)) {
                const bool isReduced =
                    (wholeIn(visit(at).fields, TIFFTAG_SUBFILETYPE) & FILETYPE_REDUCEDIMAGE) != 0;
                isReduced ? rest_.omit(nameOfReducedCopies())
                          : rest_.omit(nameOfSecondPicture(), Omission::Weight::Picture);
            }
        }
    }

    void addImageJSlices(const Directory& fields) {
        const Field* description = find(fields, TIFFTAG_IMAGEDESCRIPTION);
        const std::vector<ByteRange> strips = stripsOf(fields);
        if (!description || !description->bytes.startsWith("ImageJ=") || strips.empty() ||
            wholeIn(fields, TIFFTAG_COMPRESSION, COMPRESSION_NONE) != COMPRESSION_NONE) {
            return;
        }
        const qint64 count = QString::fromLatin1(description->bytes)
                                 .section("\nimages=", 1)
                                 .section('\n', 0, 0)
                                 .toLongLong();
        const qint64 bytes = strips.back().at + strips.back().count - strips.front().at;
        checkWithinMaxPages(count);
        if (count > 1 && (bytes <= 0 || bytes > (device_.size() - strips.front().at) / count)) {
            throw truncatedFile();
        }
        for (qint64 slice = 1; slice < count; ++slice) {
            contents_.pages.push_back({contents_.pages.front().directoryAt, slice * bytes});
            use({strips.front().at + slice * bytes, bytes});
        }
    }

    void use(ByteRange range) {
        if (range.at < 0 || range.count < 0 || range.at > device_.size()) {
            return;
        }
        range.count = std::min(range.count, device_.size() - range.at);
        if (ByteRange& last = used_.back(); last.at + last.count == range.at) {
            last.count += range.count;
        } else {
            used_.push_back(range);
        }
    }

    /// tifffile leaves a spare copy of the first page's values after each directory.
    [[nodiscard]] bool holdsOwnData(qint64 from, qint64 to) const {
        constexpr qint64 startBytes = 4096;
        return holdsData(device_, from, to) &&
               (to - from > startBytes || !bytesAt(device_, 0, std::min(from, startBytes))
                                               .contains(bytesAt(device_, from, to - from)));
    }

    void nameUnusedBytes() {
        // Writers leave a few bytes between their parts, and do not always clear them.
        constexpr qint64 padding = 8;
        std::ranges::sort(used_, {}, &ByteRange::at);
        qint64 end = 0;
        for (const ByteRange range : used_) {
            if (range.at - end > padding && holdsOwnData(end, range.at)) {
                rest_.omit(Text::tr("data that no page refers to"));
            }
            end = std::max(end, range.at + range.count);
        }
        if (holdsOwnData(end, device_.size())) {
            rest_.omit(nameOfTrailingBytes());
        }
    }

    QIODevice& device_;
    TiffContents contents_;
    std::vector<ByteRange> used_;
    std::set<qint64> seen_;
    Metadata rest_;
};

} // namespace

TiffContents TiffContents::of(QIODevice& device) {
    // Canon and Phase One mark their raw files after the header, and put a plain preview first.
    if (const QByteArray mark = device.peek(16).mid(8);
        mark.startsWith("CR\2") || mark.startsWith("IIIICwaR")) {
        throw cameraRawFile();
    }
    return TiffScanner(device).scan();
}

std::vector<ByteRange> stripsOf(const Directory& page) {
    const bool isTiled = find(page, TIFFTAG_TILEOFFSETS) != nullptr;
    const Field* offsets = find(page, isTiled ? TIFFTAG_TILEOFFSETS : TIFFTAG_STRIPOFFSETS);
    const Field* counts = find(page, isTiled ? TIFFTAG_TILEBYTECOUNTS : TIFFTAG_STRIPBYTECOUNTS);
    // No file is nearly this long, and sums of such numbers cannot overflow.
    const auto bounded = [](qint64 value) { return std::clamp<qint64>(value, 0, qint64{1} << 56); };
    std::vector<ByteRange> strips;
    for (qsizetype i = 0; offsets && counts && i < offsets->count(); ++i) {
        strips.push_back({bounded(offsets->whole(i)), bounded(counts->whole(i))});
    }
    return strips;
}

} // namespace turnstone::io
