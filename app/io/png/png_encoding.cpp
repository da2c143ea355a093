// Rows are filtered and deflated in pieces of a fixed size, on any number of threads. Each piece
// ends on a whole byte, so together they make one stream, whose bytes do not depend on the threads.
#include "app/io/png/png_pixels.h"
#include "app/io/png/run_deflate.h"

#include <QScopeGuard>

#include <zlib.h>

namespace turnstone::io {
namespace {

using Row = std::vector<std::uint8_t>;

/// Writes the filter's number and what is left of each byte after its prediction, and gives the sum
/// of their sizes. Both rows start with a pixel of zeros.
template <class Predict>
int filterWith(std::uint8_t number, const Row& row, const Row& above, int step, Row& to,
               Predict predict) {
    const std::uint8_t* here = row.data();
    const std::uint8_t* up = above.data();
    std::uint8_t* rest = to.data() + 1;
    int sum = 0;
    for (int i = 0, count = static_cast<int>(to.size()) - 1; i < count; ++i) {
        const auto difference =
            static_cast<std::int8_t>(here[i + step] - predict(here[i], up[i + step], up[i]));
        rest[i] = static_cast<std::uint8_t>(difference);
        sum += std::abs(difference);
    }
    to[0] = number;
    return sum;
}

/// Of the three neighbours, the one nearest to left + above − corner.
constexpr auto paeth = [](std::int16_t left, std::int16_t above, std::int16_t corner) {
    const auto size = [](int value) {
        return static_cast<std::int16_t>(value < 0 ? -value : value);
    };
    const std::int16_t fromLeft = size(above - corner);
    const std::int16_t fromAbove = size(left - corner);
    const std::int16_t fromCorner = size(left + above - 2 * corner);
    const std::int16_t other = fromAbove <= fromCorner ? above : corner;
    return fromLeft <= std::min(fromAbove, fromCorner) ? left : other;
};

/// Each row takes the filter that leaves the least. Indices and packed levels are best left alone.
QByteArray filteredRows(ImageView image, int top, int bottom) {
    const FormatInfo& format = info(image.format);
    const int step = std::max(1, format.bitsPerPixel() / 8);
    const std::size_t rowBytes = rowOf(image, 0).size();
    Row row(step + rowBytes);
    Row above = row;
    Row best(1 + rowBytes);
    Row other = best;
    QByteArray bytes;
    bytes.reserve((bottom - top) * std::ssize(best));
    for (int y = std::max(0, top - 1); y < bottom; ++y) {
        std::swap(row, above);
        std::ranges::copy(rowOf(image, y), row.begin() + step);
        if (format.bitsPerSample == 16) {
            swapBigEndianSamples(row);
        }
        int least = filterWith(0, row, above, step, best, [](auto... /*neighbours*/) { return 0; });
        const auto tryFilter = [&](std::uint8_t number, auto predict) {
            if (const int sum = filterWith(number, row, above, step, other, predict); sum < least) {
                least = sum;
                std::swap(best, other);
            }
        };
        if (!format.isPacked() && !format.hasPalette()) {
            tryFilter(1, [](int left, int /*above*/, int /*corner*/) { return left; });
            tryFilter(2, [](int /*left*/, int up, int /*corner*/) { return up; });
            tryFilter(3, [](int left, int up, int /*corner*/) { return (left + up) / 2; });
            tryFilter(4, paeth);
        }
        bytes.append(reinterpret_cast<const char*>(best.data()), y < top ? 0 : std::ssize(best));
    }
    return bytes;
}

struct Piece {
    QByteArray packed{};
    uLong checksum = 0;
    qsizetype length = 0;
};

QByteArray deflatedByZlib(QByteArrayView bytes, int level, StreamPart part) {
    constexpr int bareStream = -15;
    constexpr int flushBytes = 16;
    z_stream stream{};
    if (deflateInit2(&stream, level, Z_DEFLATED, bareStream, 8, Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const auto cleanUp = qScopeGuard([&] { deflateEnd(&stream); });
    QByteArray packed(static_cast<qsizetype>(deflateBound(&stream, bytes.size())) + flushBytes,
                      Qt::Uninitialized);
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
    stream.avail_in = static_cast<uInt>(bytes.size());
    stream.next_out = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_out = static_cast<uInt>(packed.size());
    deflate(&stream, part == StreamPart::Last ? Z_FINISH : Z_SYNC_FLUSH);
    packed.chop(stream.avail_out);
    return packed;
}

/// What filtering leaves of a photograph has no repeats but runs. To look for no others is then
/// many times as fast, and packs about as well. A sample tells whether a piece is of that kind.
QByteArray deflatedPiece(QByteArrayView bytes, int level, StreamPart part) {
    constexpr qsizetype sampleBytes = 1 << 15;
    constexpr double growthWorthTheSpeed = 1.03;
    const auto runsWillDo = [&](QByteArrayView sample) {
        return static_cast<double>(deflatedRuns(sample, part).size()) <
               growthWorthTheSpeed *
                   static_cast<double>(deflatedByZlib(sample, level, part).size());
    };
    return bytes.size() >= 4 * sampleBytes &&
                   runsWillDo(bytes.sliced(bytes.size() / 2, sampleBytes))
               ? deflatedRuns(bytes, part)
               : deflatedByZlib(bytes, level, part);
}

} // namespace

void encodePng(ImageView image, const WriteOptions& options,
               const std::function<void(const QByteArray&)>& take) {
    constexpr std::ptrdiff_t pieceBytes = 1 << 20;
    constexpr int piecesAtOnce = 16;
    // On photographs, zlib's default takes several times as long to save a few percent.
    const int level = info(image.format).bitsPerPixel() > 8 ? 3 : Z_DEFAULT_COMPRESSION;
    const int height = image.size.height;
    const auto rows = static_cast<int>(pieceBytes / std::ssize(rowOf(image, 0)) + 1);
    uLong checksum = 1;
    for (int first = 0; first < height; first += rows * piecesAtOnce) {
        std::vector<Piece> pieces(std::min(piecesAtOnce, (height - first + rows - 1) / rows));
        forEachPart(options, static_cast<int>(pieces.size()), [&](int index) {
            const int top = first + index * rows;
            const int bottom = std::min(height, top + rows);
            const QByteArray bytes = filteredRows(image, top, bottom);
            pieces[index] = {
                deflatedPiece(bytes, level,
                              bottom == height ? StreamPart::Last : StreamPart::Earlier),
                adler32_z(1, unsignedBytes(bytes), bytes.size()), bytes.size()};
        });
        for (const Piece& piece : pieces) {
            checksum = adler32_combine(checksum, piece.checksum, piece.length);
        }
        if (first == 0) {
            pieces.front().packed.prepend("\x78\x9C");
        }
        if (first + rows * piecesAtOnce >= height) {
            pieces.back().packed += bytesOfNumber(checksum, 4, QSysInfo::BigEndian);
        }
        // One by one, since joining them would need fresh memory, whose first touch is slow.
        for (const Piece& piece : pieces) {
            take(piece.packed);
        }
    }
}

} // namespace turnstone::io
