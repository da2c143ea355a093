#include "image/row_writer.h"

#include "image/rows.h"

namespace turnstone {

RowFiller::RowFiller(Pixel fill, PixelFormat format) : bitsPerPixel_(info(format).bitsPerPixel()) {
    const int pixelBytes = std::max(1, bitsPerPixel_ / 8);
    for (int i = 0; i < patternBytes; i += pixelBytes) {
        std::copy_n(fill.begin(), pixelBytes, pattern_.begin() + i);
    }
}

void RowFiller::fill(std::uint8_t* row, Span columns) const {
    const int end = columns.end * bitsPerPixel_;
    for (int bit = columns.begin * bitsPerPixel_; bit < end;) {
        // Starting at the same bit of a byte saves shifting the pattern.
        const int phase = bit % 8;
        const int count = std::min(end - bit, patternBytes * 8 - phase);
        copyBits(pattern_.data(), phase, row, bit, count);
        bit += count;
    }
}

RowWriter::RowWriter(MutableImageView target, Position topLeft, const RowConverter& converter,
                     const RowFiller& filler, Stores stores)
    : target_(target), topLeft_(topLeft), converter_(converter), filler_(filler),
      streams_(stores == Stores::Streamed && converter.onlyCopies()) {}

void RowWriter::write(const std::uint8_t* row, Span columns, Position to, Direction direction) {
    if (columns.empty()) {
        return;
    }
    std::uint8_t* targetRow = target_.row(to.y - topLeft_.y);
    if (direction == Direction::Backwards) {
        writeBackwards(row, columns, targetRow, to.x - topLeft_.x);
    } else if (const FormatInfo& format = converter_.to(); streams_) {
        streamBytes(row + format.rowBytes(columns.begin), addressOf(to),
                    static_cast<int>(format.rowBytes(columns.length())));
    } else {
        converter_.convert(row, columns, targetRow, to.x - topLeft_.x);
    }
}

void RowWriter::writeBackwards(const std::uint8_t* row, Span columns, std::uint8_t* targetRow,
                               int targetX) {
    const int bits = converter_.from().bitsPerPixel();
    if (converter_.onlyCopies() && (columns.begin | columns.end | targetX) * bits % 8 == 0) {
        reversePixels(row + columns.begin * bits / 8, targetRow + targetX * bits / 8,
                      columns.length() * bits / 8, bits);
        return;
    }
    // Whole bytes are reversed, so the pixels that share the last byte come first and are skipped.
    const int pieceLength = reversalBytes * 8 / bits;
    for (int end = columns.end; end > columns.begin; end -= pieceLength) {
        const Span piece{std::max(columns.begin, end - pieceLength), end};
        const Span bytes{piece.begin * bits / 8, (piece.end * bits + 7) / 8};
        reversePixels(row + bytes.begin, reversed_.data(), bytes.length(), bits);
        converter_.convert(reversed_.data(), piece.mirrored(bytes.end * 8 / bits), targetRow,
                           targetX + columns.end - end);
    }
}

void RowWriter::writeRows(ImageView rows, Rect to, Direction order) {
    const int bits = converter_.from().bitsPerPixel();
    const int firstBit = (to.x - topLeft_.x) * bits;
    const int first = order == Direction::Forwards ? to.y : to.bottom() - 1;
    const int step = order == Direction::Forwards ? 1 : -1;
    int copied = 0;
    if (converter_.onlyCopies() && firstBit % 8 == 0 && !streams_) {
        const int bytes = to.width * bits / 8;
        copyRectangle(rows.pixels, rows.stride, target_.row(first - topLeft_.y) + firstBit / 8,
                      step * target_.stride, {bytes, to.height});
        copied = bytes * 8 / bits;
    }
    for (int i = 0; copied < to.width && i < to.height; ++i) {
        write(rows.row(i), {copied, to.width}, {to.x + copied, first + i * step});
    }
}

void RowWriter::fill(Span columns, int y) const {
    filler_.fill(target_.row(y - topLeft_.y), columns.shifted(-topLeft_.x));
}

void RowWriter::fillAround(Span columns, int y) const {
    fill({topLeft_.x, columns.begin}, y);
    fill({columns.end, topLeft_.x + target_.size.width}, y);
}

} // namespace turnstone
