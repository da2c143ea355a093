#include "shear/in_place.h"

#include "image/row_writer.h"
#include "image/rows.h"
#include "orthogonal/orient_mapping.h"
#include "shear/group_kernels.h"
#include "support/tasks.h"

namespace turnstone {
namespace {

constexpr int rowsPerTask = 128;

/// Wide enough to read memory efficiently.
constexpr int groupsPerStrip = 4;

class InPlaceShears {
public:
    InPlaceShears(MutableImageView image, Bounds bounds, Pixel fill)
        : image_(image), bounds_(bounds), bits_(info(image.format).bitsPerPixel()),
          filler_(fill, image.format) {}

    void slideRows(const Slide& slide, const Execution& execution) const;
    void slideColumns(const Slide& slide, const Execution& execution) const;

private:
    void slideRow(std::uint8_t* row, int shift, std::uint8_t* spare) const;
    void copyStrip(Span groups, Scratch& strip) const;
    void gatherFromStrip(const std::uint8_t* column, const std::uint8_t* fill, Span rows,
                         std::uint8_t* to) const;
    [[nodiscard]] int bitsIn(int group) const {
        return std::min(groupBits, image_.size.width * bits_ - group * groupBits);
    }

    MutableImageView image_;
    Bounds bounds_;
    int bits_;
    RowFiller filler_;
};

void InPlaceShears::slideRow(std::uint8_t* row, int shift, std::uint8_t* spare) const {
    const int width = image_.size.width;
    if (bounds_.edges == Edges::Wrap) {
        const int moved = wrapped(shift, width) * bits_;
        const int kept = width * bits_ - moved;
        copyBits(row, 0, spare, 0, width * bits_);
        copyBits(spare, 0, row, moved, kept);
        copyBits(spare, kept, row, 0, moved);
        return;
    }
    const Span to = Span{0, width}.shifted(shift).within({0, width});
    if (!to.empty() && bits_ >= 8) {
        const std::ptrdiff_t bytes = bits_ / 8;
        std::memmove(row + to.begin * bytes, row + (to.begin - shift) * bytes, to.length() * bytes);
    } else if (!to.empty()) {
        copyBits(row, 0, spare, 0, width * bits_);
        copyBits(spare, (to.begin - shift) * bits_, row, to.begin * bits_, to.length() * bits_);
    }
    filler_.fill(row, {0, to.begin});
    filler_.fill(row, {to.end, width});
}

void InPlaceShears::slideRows(const Slide& slide, const Execution& execution) const {
    forEachPiece(execution, {0, image_.size.height}, rowsPerTask, [&](Span rows) {
        Scratch spare(info(image_.format).rowBytes(image_.size.width));
        for (int y = rows.begin; y < rows.end; ++y) {
            if (const int shift = slide.shift(bounds_.rect.y + y); shift != 0) {
                slideRow(image_.row(y), shift, spare.row());
            }
        }
    });
}

/// Each of the strip's rows takes one group's whole column.
void InPlaceShears::copyStrip(Span groups, Scratch& strip) const {
    constexpr int rowsAhead = 16;
    const std::ptrdiff_t left = std::ptrdiff_t{groups.begin} * groupBytes;
    const std::ptrdiff_t bytes = std::min(std::ptrdiff_t{groups.length()} * groupBytes,
                                          info(image_.format).rowBytes(image_.size.width) - left);
    for (int y = 0; y < image_.size.height; ++y) {
        prefetch(image_.row(std::min(y + rowsAhead, image_.size.height - 1)) + left, bytes);
        const std::uint8_t* from = image_.row(y) + left;
        for (int index = 0; index < groups.length(); ++index, from += groupBytes) {
            std::uint8_t* to = strip.row(index) + std::ptrdiff_t{y} * groupBytes;
            if (const int bits = bitsIn(groups.begin + index); bits == groupBits) {
                std::memcpy(to, from, groupBytes);
            } else {
                copyBits(from, 0, to, 0, bits);
            }
        }
    }
}

void InPlaceShears::gatherFromStrip(const std::uint8_t* column, const std::uint8_t* fill, Span rows,
                                    std::uint8_t* to) const {
    const int height = image_.size.height;
    for (int y = rows.begin; y < rows.end; ++y, to += groupBytes) {
        const int from = bounds_.edges == Edges::Wrap ? wrapped(y, height) : y;
        const bool inside = from >= 0 && from < height;
        std::memcpy(to, inside ? column + std::ptrdiff_t{from} * groupBytes : fill, groupBytes);
    }
}

void InPlaceShears::slideColumns(const Slide& slide, const Execution& execution) const {
    const ColumnSlide columns(slide, columnsOf(bounds_.rect), bits_);
    const Span allRows{0, image_.size.height};
    // Three groups are a whole number of pixels at every depth.
    constexpr int fillGroups = 3;
    Scratch fill(std::ptrdiff_t{fillGroups} * groupBytes);
    filler_.fill(fill.row(), {0, fillGroups * groupBits / bits_});

    forEachPiece(execution, {0, columns.groupCount()}, groupsPerStrip, [&](Span groups) {
        const int bandHeight = columns.bandHeight();
        Scratch strip(std::ptrdiff_t{allRows.end} * groupBytes, groups.length());
        Scratch work = columns.workspace(bandHeight);
        copyStrip(groups, strip);
        for (int top = 0; top < allRows.end; top += bandHeight) {
            const Span rows = allRows.pieceFrom(top, bandHeight);
            for (int index = groups.begin; index < groups.end; ++index) {
                const ColumnGroup& group = columns.group(index);
                gatherFromStrip(strip.row(index - groups.begin),
                                fill.row() + std::ptrdiff_t{index % fillGroups} * groupBytes,
                                group.inputFor(rows), work.row());
                std::uint8_t* to = image_.row(top) + std::ptrdiff_t{index} * groupBytes;
                if (bitsIn(index) == groupBits) {
                    slideGroup(group, work.row(), work.row(), rows.length(), to, image_.stride);
                    continue;
                }
                slideGroup(group, work.row(), work.row(), rows.length(), work.row(), groupBytes);
                for (int y = 0; y < rows.length(); ++y) {
                    copyBits(work.row(), y * groupBits, to + y * image_.stride, 0, bitsIn(index));
                }
            }
        }
    });
}

} // namespace

void shearInPlace(MutableImageView image, const Shears& shears, Bounds bounds, Pixel fill,
                  const Execution& execution) {
    const InPlaceShears passes(image, bounds, fill);
    const int count = shears.halfTurn ? 4 : 3;
    passes.slideRows(shears.first, phaseOf(execution, 0, count));
    passes.slideColumns(shears.second, phaseOf(execution, 1, count));
    passes.slideRows(shears.third, phaseOf(execution, 2, count));
    if (shears.halfTurn) {
        flipInPlace(image, Orientation::HalfTurn, phaseOf(execution, 3, count));
    }
}

void InPlaceShearMapping::render(const RenderJob& job) const {
    if (job.area() != bounds().rect) {
        ShearMapping::render(job);
        return;
    }
    OrientMapping(job.source.size, Orientation::Unchanged)
        .render({job.source, job.target, job.topLeft, job.fill, phaseOf(job.execution, 0, 2)});
    shearInPlace(job.target, shears(), bounds(), job.fill, phaseOf(job.execution, 1, 2));
}

} // namespace turnstone
