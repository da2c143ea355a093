#include "app/io/gif/quantize.h"

#include <array>
#include <bit>
#include <numeric>
#include <unordered_map>

namespace turnstone::io {
namespace {

constexpr std::size_t paletteLimit = 256;

std::span<const Color> colorsOfRow(const Image& rgba, int y) {
    static_assert(sizeof(Color) == 4 && alignof(Color) == 1);
    return {reinterpret_cast<const Color*>(rgba.view().row(y)),
            static_cast<std::size_t>(rgba.size().width)};
}

template <class IndexOf>
Image indexed(const Image& rgba, const Palette& palette, IndexOf indexOf) {
    Image result(rgba.size(), PixelFormat::Palette8, palette);
    for (int y = 0; y < rgba.size().height; ++y) {
        std::ranges::transform(colorsOfRow(rgba, y), result.mutableView().row(y), indexOf);
    }
    return result;
}

/// The pixels whose colours agree in their top bits.
struct Cell {
    static constexpr int bits = 6;

    int number = 0;
    double count = 0;
    std::array<double, 3> sums{};

    [[nodiscard]] static int numberOf(Color color) {
        constexpr int spare = 8 - bits;
        return (color.red >> spare << bits | color.green >> spare) << bits | color.blue >> spare;
    }
    [[nodiscard]] double mean(int channel) const { return sums[channel] / count; }

    void add(const Cell& other) {
        count += other.count;
        std::ranges::transform(sums, other.sums, sums.begin(), std::plus());
    }
};

/// Cells that are to share a palette entry.
struct Box {
    std::span<Cell> cells;
    Cell total{};
    int widestChannel = 0;
    double error = 0; ///< The sum of squares along that channel.

    explicit Box(std::span<Cell> members) : cells(members) {
        for (const Cell& cell : cells) {
            total.add(cell);
        }
        for (int channel = 0; channel < 3 && cells.size() > 1; ++channel) {
            double squares = 0;
            for (const Cell& cell : cells) {
                const double off = cell.mean(channel) - total.mean(channel);
                squares += cell.count * off * off;
            }
            if (squares > error) {
                error = squares;
                widestChannel = channel;
            }
        }
    }

    [[nodiscard]] Color color() const {
        const auto level = [&](int channel) {
            return static_cast<std::uint8_t>(std::lround(total.mean(channel)));
        };
        return {level(0), level(1), level(2)};
    }
};

bool isClear(Color color) {
    return isClearInGif(color);
}

std::vector<Cell> usedCells(const Image& rgba) {
    std::vector<Cell> cells(1 << 3 * Cell::bits);
    for (int y = 0; y < rgba.size().height; ++y) {
        for (const Color color : colorsOfRow(rgba, y)) {
            if (!isClear(color)) {
                Cell& cell = cells[Cell::numberOf(color)];
                cell.number = Cell::numberOf(color);
                cell.add({0, 1, {1.0 * color.red, 1.0 * color.green, 1.0 * color.blue}});
            }
        }
    }
    std::erase_if(cells, [](const Cell& cell) { return cell.count == 0; });
    return cells;
}

std::vector<Box> cutIntoBoxes(std::span<Cell> cells, std::size_t most) {
    std::vector<Box> boxes{Box(cells)};
    while (boxes.size() < most) {
        Box& worst = *std::ranges::max_element(boxes, {}, &Box::error);
        const Box whole = worst;
        const auto middle =
            std::partition(whole.cells.begin(), whole.cells.end(), [&](const Cell& cell) {
                return cell.mean(whole.widestChannel) < whole.total.mean(whole.widestChannel);
            });
        if (middle == whole.cells.begin() || middle == whole.cells.end()) {
            break;
        }
        worst = Box(std::span(whole.cells.begin(), middle));
        boxes.emplace_back(std::span(middle, whole.cells.end()));
    }
    return boxes;
}

} // namespace

// The engine converts levels between depths, so indices travel as the levels that they would be.
Image withIndexBits(ImageView image, int bits) {
    const int fromBits = info(image.format).bitsPerSample;
    Palette palette(image.palette.begin(), image.palette.end());
    palette.resize(std::min(palette.size(), std::size_t{1} << bits));
    Palette levels;
    for (unsigned index = 0; index < 1U << std::min(bits, fromBits); ++index) {
        const auto level = static_cast<std::uint8_t>(index * 255 / ((1U << bits) - 1));
        levels.push_back({level, level, level});
    }
    Image result(image.size, pixelFormatWith(ColorModel::Palette, bits).value(), palette);
    MutableImageView target = result.mutableView();
    target.format = pixelFormatWith(ColorModel::Grey, bits).value();
    image.palette = levels;
    convert(image, target);
    return result;
}

std::optional<Image> indexedExactly(ImageView image) {
    const Image rgba = convert(image, PixelFormat::Rgba8);
    const auto keyOf = [](Color color) {
        return color.alpha == 0 ? 0 : std::bit_cast<std::uint32_t>(color);
    };
    std::unordered_map<std::uint32_t, std::uint8_t> indices;
    Palette palette;
    for (int y = 0; y < rgba.size().height; ++y) {
        for (const Color color : colorsOfRow(rgba, y)) {
            if (indices.try_emplace(keyOf(color), static_cast<std::uint8_t>(palette.size()))
                    .second) {
                palette.push_back(color);
            }
        }
        if (palette.size() > paletteLimit) {
            return std::nullopt;
        }
    }
    return indexed(rgba, palette, [&](Color color) { return indices[keyOf(color)]; });
}

Image quantized(ImageView image) {
    const Image rgba = convert(image, PixelFormat::Rgba8);
    std::vector<Cell> cells = usedCells(rgba);
    Palette palette;
    if (hasTransparency(image)) {
        palette.push_back(Color::transparent());
    }
    std::vector<std::uint8_t> indexOfCell(1 << 3 * Cell::bits);
    for (const Box& box : cutIntoBoxes(cells, paletteLimit - palette.size())) {
        for (const Cell& cell : box.cells) {
            indexOfCell[cell.number] = static_cast<std::uint8_t>(palette.size());
        }
        palette.push_back(box.cells.empty() ? Color::black() : box.color());
    }
    return indexed(rgba, palette, [&](Color color) {
        return isClear(color) ? std::uint8_t{0} : indexOfCell[Cell::numberOf(color)];
    });
}

} // namespace turnstone::io
