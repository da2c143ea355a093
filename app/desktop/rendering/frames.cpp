#include "app/desktop/rendering/frames.h"

#include "app/io/messages.h"
#include "app/operations/threads.h"

#include <turnstone/compare.h>
#include <turnstone/scale.h>

#include <QtMath>

namespace turnstone::desktop {
namespace {

/// Zoomed out, differences share cells this many device pixels wide, so that a lone one shows.
constexpr double cellSide = 2;
constexpr int pixelsPerBand = 1 << 17;

/// The whole pixels of a layer that cover `area`.
Rect covering(QRectF area, const Layer& layer, Size size) {
    const QRect rect =
        QRectF(layer.toPixels(area.topLeft()), layer.toPixels(area.bottomRight())).toAlignedRect();
    return Rect{rect.x(), rect.y(), rect.width(), rect.height()}.intersected(Rect::of(size));
}

/// Each of `cells` becomes the largest of the differences that fall in it.
void poolRows(std::span<const int> differences, std::span<const int> cellOfColumn, int* cells) {
    for (auto value = differences.begin(); value != differences.end();) {
        for (const int cell : cellOfColumn) {
            cells[cell] = std::abs(*value) > std::abs(cells[cell]) ? *value : cells[cell];
            ++value;
        }
    }
}

} // namespace

ui::Frame frameOf(const Layer& layer, const ui::Viewport& viewport, const app::Display& display,
                  const Execution& execution) {
    const QRectF visible = viewport.visible() & layer.bounds;
    if (visible.isEmpty()) {
        return {};
    }
    if (viewport.view.zoom >= 1) {
        const Rect part = covering(visible, layer, layer.rotation.size());
        const auto pixels =
            std::make_shared<const Image>(app::renderPart(layer.rotation, part, execution));
        return {display.toQImage(pixels->view()), layer.areaOf(part), pixels};
    }
    const QRect device = viewport.toDevice(visible).toAlignedRect();
    const QRectF area = viewport.toSource(QRectF(device));
    const QPointF from = layer.toPixels(area.topLeft());
    const QPointF to = layer.toPixels(area.bottomRight());
    const Image reduced = scaled(layer.rotation, {{from.x(), from.y()}, {to.x(), to.y()}},
                                 {device.width(), device.height()}, execution);
    return {display.toQImage(reduced.view()), area};
}

ui::Frame frameOf(const Layer& layer, const ui::Viewport& viewport, const LoadedPagePtr& page,
                  const Execution& execution) {
    ui::Frame frame = frameOf(layer, viewport, page->display, execution);
    frame.valuesAt = [page, pixels = frame.pixels](Position pixel) {
        return page->valuesAt(pixels->view(), pixel);
    };
    return frame;
}

ui::Differences differencesOf(const Layer& first, const Layer& second, const ui::Viewport& viewport,
                              const Execution& execution) {
    const Comparison comparison(first.rotation, second.rotation);
    Layer common = first;
    common.origin += QPointF(comparison.origin().x - first.rotation.origin().x,
                             comparison.origin().y - first.rotation.origin().y);
    const Rect part = covering(viewport.visible() & first.bounds, common, comparison.size());
    const int topLevel = topLevelOf(comparison.format());
    if (part.empty()) {
        return {{}, {}, {}, topLevel};
    }
    const double scale = viewport.view.zoom >= 1 ? 1 : viewport.view.zoom / cellSide;
    const QSize size(qCeil(part.width * scale), qCeil(part.height * scale));
    ui::Differences result{std::vector<int>(static_cast<std::size_t>(size.width()) * size.height()),
                           size, common.areaOf(part), topLevel};

    std::vector<int> cellOfColumn(part.width);
    for (int x = 0; x < part.width; ++x) {
        cellOfColumn[x] = static_cast<int>(std::int64_t{x} * size.width() / part.width);
    }
    const auto firstRowOf = [&](int cellRow) {
        return static_cast<int>(std::int64_t{cellRow} * part.height / size.height());
    };
    const int cellRowsPerBand = std::max(1, qRound(pixelsPerBand * scale / part.width));
    app::forEachInParallel((size.height() + cellRowsPerBand - 1) / cellRowsPerBand, [&](int band) {
        io::throwIfStopped(execution.stop);
        const int begin = band * cellRowsPerBand;
        const int end = std::min(begin + cellRowsPerBand, size.height());
        const int top = firstRowOf(begin);
        const std::vector<int> all =
            comparison.differences({part.x, part.y + top, part.width, firstRowOf(end) - top});
        const auto startOf = [&](int cellRow) {
            return all.begin() + std::ptrdiff_t{firstRowOf(cellRow) - top} * part.width;
        };
        for (int row = begin; row < end; ++row) {
            poolRows({startOf(row), startOf(row + 1)}, cellOfColumn,
                     &result.values[row * size.width()]);
        }
    });
    return result;
}

} // namespace turnstone::desktop
