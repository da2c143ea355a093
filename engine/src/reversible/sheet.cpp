#include "reversible/sheet.h"

#include "image/row_writer.h"
#include "image/rows.h"
#include "orthogonal/orient_mapping.h"
#include "orthogonal/transpose.h"
#include "support/tasks.h"

#include <mutex>
#include <vector>

namespace turnstone {
namespace {

constexpr int sheetLinesPerTask = 4 * linesAtOnce;
constexpr int levelBits = 8 * sizeof(Level);

constexpr std::ptrdiff_t bytesOfLevels(std::ptrdiff_t count) {
    return count * levelBits / 8;
}

Level* levelsAt(std::uint8_t* bytes) {
    return reinterpret_cast<Level*>(bytes);
}

PixelFormat inEightBits(PixelFormat format) {
    return pixelFormatWith(info(format).model, 8).value();
}

/// An 8-bit pixel in 16 bits.
Pixel doubled(const Pixel& pixel) {
    Pixel wide{};
    for (std::size_t i = 0; i < wide.size(); ++i) {
        wide[i] = pixel[i / 2];
    }
    return wide;
}

/// How far a line moves: by whole pixels, and then by up to half a pixel either way.
struct LineMove {
    int whole = 0;
    int phase = 0;

    [[nodiscard]] static LineMove of(const Slide& slide, int line) {
        const std::int64_t phases =
            std::llround((slide.slope * (line + 0.5 - slide.pivot) + slide.bias) * phasesPerPixel) +
            std::int64_t{slide.offset} * phasesPerPixel;
        const std::int64_t whole =
            (phases + (phases < 0 ? -phasesPerPixel : phasesPerPixel) / 2) / phasesPerPixel;
        return {static_cast<int>(whole), static_cast<int>(phases - whole * phasesPerPixel)};
    }
};

/// Slides `linesAtOnce` lines at a time, in working memory of its own. Each is laid out in the
/// direction in which it is filtered, and then all are transposed into the lanes of vectors.
class LineSlider {
public:
    LineSlider(int length, Sense sense)
        : length_(length), padded_(length + 2 * allPassTaps), sense_(sense), lines_(roomForLines()),
          lanes_(roomForLanes()) {}

    /// Sets what lies beyond the ends of the lines.
    void setFill(Level fill) { padding_.fill(fill); }

    /// The first of `lines` is at `first`.
    void slideRows(std::uint8_t* first, std::ptrdiff_t stride, const Slide& slide, Span lines) {
        const bool undoes = sense_ == Sense::Undo;
        const auto directionOf = [&](LineMove move) {
            return (move.phase < 0) == undoes ? Direction::Forwards : Direction::Backwards;
        };
        const std::ptrdiff_t start = bytesOfLevels(allPassTaps);
        for (int i = 0; i < lines.length(); ++i) {
            const LineMove move = LineMove::of(slide, lines.begin + i);
            roll(first + i * stride, undoes ? 0 : move.whole, directionOf(move),
                 lines_.row(i) + start);
            std::ranges::copy(padding_, levelsAt(lines_.row(i)));
            std::ranges::copy(padding_, levelsAt(lines_.row(i) + start + bytesOfLevels(length_)));
            setWeights(i, std::abs(move.phase));
        }
        transpose(lines_, {padded_, lines.length()}, levelBits, lanes_);
        filterAllPass(levelsAt(lanes_.row(allPassTaps)), length_, weights_, sense_);
        transpose(lanes_, {lines.length(), padded_}, levelBits, lines_);
        for (int i = 0; i < lines.length(); ++i) {
            const LineMove move = LineMove::of(slide, lines.begin + i);
            const Direction direction = directionOf(move);
            const int back = direction == Direction::Forwards ? -move.whole : move.whole;
            roll(lines_.row(i) + start, undoes ? back : 0, direction, first + i * stride);
        }
    }

    // Going down an image is slow, as each row is on another page of memory. So all the strips of
    // a task are fetched in one descent, and put back in another.
    void slideColumns(MutableImageView image, const Slide& slide, Span columns) {
        const auto stripAt = [&](int x) -> Scratch& {
            return strips_[(x - columns.begin) / linesAtOnce];
        };
        while (std::ssize(strips_) * linesAtOnce < columns.length()) {
            strips_.push_back(roomForLanes());
        }
        const auto forEachBlock = [&](auto copy) {
            constexpr int blockHeight = 8;
            for (int y = 0; y < length_; y += blockHeight) {
                for (int next = y + blockHeight; next < std::min(length_, y + 2 * blockHeight);
                     ++next) {
                    prefetch(image.row(next) + bytesOfLevels(columns.begin),
                             bytesOfLevels(columns.length()));
                }
                for (int x = columns.begin; x < columns.end; x += linesAtOnce) {
                    const Span lines = columns.pieceFrom(x, linesAtOnce);
                    copy(image.row(y) + bytesOfLevels(lines.begin), stripAt(x).row(y),
                         Size{static_cast<int>(bytesOfLevels(lines.length())),
                              std::min(blockHeight, length_ - y)});
                }
            }
        };
        forEachBlock([&](const std::uint8_t* inImage, std::uint8_t* inStrip, Size bytes) {
            copyRectangle(inImage, image.stride, inStrip, lanes_.stride(), bytes);
        });
        Scratch& rows = columns_ ? *columns_ : columns_.emplace(roomForLines());
        for (int x = columns.begin; x < columns.end; x += linesAtOnce) {
            const Span lines = columns.pieceFrom(x, linesAtOnce);
            transpose(stripAt(x), {lines.length(), length_}, levelBits, rows);
            slideRows(rows.row(), rows.stride(), slide, lines);
            transpose(rows, {length_, lines.length()}, levelBits, stripAt(x));
        }
        forEachBlock([&](std::uint8_t* inImage, const std::uint8_t* inStrip, Size bytes) {
            copyRectangle(inStrip, lanes_.stride(), inImage, image.stride, bytes);
        });
    }

private:
    [[nodiscard]] int roomyLength() const {
        return static_cast<int>(roundedUp(padded_, linesAtOnce));
    }

    [[nodiscard]] Scratch roomForLines() const {
        return Scratch(bytesOfLevels(roomyLength()), linesAtOnce);
    }

    [[nodiscard]] Scratch roomForLanes() const {
        return Scratch(bytesOfLevels(linesAtOnce), roomyLength());
    }

    void setWeights(int line, int phase) {
        for (int tap = 0; const std::int16_t weight : allPassWeights(phase)) {
            weights_[tap++][line] = weight;
        }
    }

    /// Copies a line, moved round by `shift` and then perhaps reversed.
    void roll(const std::uint8_t* from, int shift, Direction direction, std::uint8_t* to) const {
        const auto tail = static_cast<int>(bytesOfLevels(wrapped(shift, length_)));
        const auto head = static_cast<int>(bytesOfLevels(length_)) - tail;
        if (direction == Direction::Forwards) {
            std::memcpy(to, from + head, tail);
            std::memcpy(to + tail, from, head);
            return;
        }
        reversePixels(from, to, head, levelBits);
        if (tail > 0) {
            reversePixels(from + head, to + head, tail, levelBits);
        }
    }

    int length_;
    int padded_;
    Sense sense_;
    Scratch lines_;
    Scratch lanes_;
    LaneWeights weights_{};
    std::array<Level, allPassTaps> padding_{};
    std::vector<Scratch> strips_;
    std::optional<Scratch> columns_; ///< Of one strip, laid as rows.
};

} // namespace

Sheet::Sheet(Size size, PixelFormat format, Color fill, MemoryLimit limit)
    : size_(size), levels_({static_cast<int>(roundedUp(size.width, linesAtOnce)), size.height},
                           format, {}, limit),
      fill_(encode(DeepColor::of(fill), info(inEightBits(format)))) {}

MutableImageView Sheet::plane(int channel) {
    const MutableImageView levels = levels_.mutableView();
    return {levels.pixels + channel * bytesOfLevels(levels.size.width), size_, levels.stride,
            PixelFormat::Grey16};
}

void Sheet::load(ImageView image, Orientation orientation, Position place,
                 const Execution& execution) {
    const MutableImageView levels = levels_.mutableView();
    const bool isCoded = info(image.format).bitsPerSample == 16;
    const FormatInfo& format = info(isCoded ? levels.format : inEightBits(levels.format));
    const OrientMapping mapping(image.size, orientation);
    forEachPiece(execution, {0, size_.height}, 2 * linesAtOnce, [&](Span rows) {
        Scratch band(format.rowBytes(levels.size.width), rows.length());
        mapping.render({image,
                        band.view({size_.width, rows.length()}, format.format),
                        {-place.x, rows.begin - place.y},
                        isCoded ? doubled(fill_) : fill_,
                        {}});
        for (int y = rows.begin; y < rows.end; ++y) {
            const std::uint8_t* from = band.row(y - rows.begin);
            const ChannelRows<Level> to{levelsAt(levels.row(y)), levels.size.width,
                                        format.channels};
            if (!isCoded) {
                levelsFromBytes(from, size_.width, to);
            } else if (!levelsFromCodes(reinterpret_cast<const std::uint16_t*>(from), size_.width,
                                        to)) {
                throw Error(ErrorCode::FormatNotOffered,
                            "method reversible takes no 16-bit image but its own results");
            }
        }
    });
}

void Sheet::shear(const Slide& slide, Axis axis, Span lines, Sense sense,
                  const Execution& execution) {
    const int length = axis == Axis::Horizontal ? size_.width : size_.height;
    // Tasks hand their working memory on, which spares mapping and clearing it for each.
    std::mutex mutex;
    std::vector<std::unique_ptr<LineSlider>> idle;
    const auto borrow = [&] {
        const std::scoped_lock lock(mutex);
        if (idle.empty()) {
            return std::make_unique<LineSlider>(length, sense);
        }
        std::unique_ptr<LineSlider> slider = std::move(idle.back());
        idle.pop_back();
        return slider;
    };
    forEachPiece(execution, lines, sheetLinesPerTask, [&](Span task) {
        std::unique_ptr<LineSlider> slider = borrow();
        for (int channel = 0; channel < info(levels_.format()).channels; ++channel) {
            const MutableImageView levels = plane(channel);
            slider->setFill(levelFromByte(fill_[channel]));
            if (axis == Axis::Vertical) {
                slider->slideColumns(levels, slide, task);
                continue;
            }
            for (int y = task.begin; y < task.end; y += linesAtOnce) {
                slider->slideRows(levels.row(y), levels.stride, slide,
                                  task.pieceFrom(y, linesAtOnce));
            }
        }
        const std::scoped_lock lock(mutex);
        idle.push_back(std::move(slider));
    });
}

void Sheet::turnByHalf(const Execution& execution) {
    for (int channel = 0; channel < info(levels_.format()).channels; ++channel) {
        flipInPlace(plane(channel), Orientation::HalfTurn, execution);
    }
}

void Sheet::store(MutableImageView target, Position topLeft, const Execution& execution) const {
    const ImageView levels = levels_.view();
    const FormatInfo& format = info(levels.format);
    const RowConverter converter(levels.format, {}, levels.format);
    const RowFiller filler(doubled(fill_), levels.format);
    const Rect area = Rect::of(target.size, topLeft);
    const Span columns = Span{0, size_.width}.within(columnsOf(area));
    // From the start of a cache line, so that whole vectors stay within the row.
    const int first = columns.begin / linesAtOnce * linesAtOnce;
    forEachPiece(execution, rowsOf(area), sheetLinesPerTask, [&](Span rows) {
        RowWriter writer(target, topLeft, converter, filler);
        Scratch codes(format.rowBytes(columns.length() + 2 * linesAtOnce));
        for (int y = rows.begin; y < rows.end; ++y) {
            if (columns.empty() || y < 0 || y >= size_.height) {
                writer.fill(columnsOf(area), y);
                continue;
            }
            codesFromLevels({reinterpret_cast<const Level*>(levels.row(y)) + first,
                             levels.size.width, format.channels},
                            columns.end - first, reinterpret_cast<std::uint16_t*>(codes.row()));
            writer.write(codes.row(), columns.shifted(-first), {columns.begin, y});
            writer.fillAround(columns, y);
        }
    });
}

} // namespace turnstone
