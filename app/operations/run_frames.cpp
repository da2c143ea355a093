#include "app/operations/run_frames.h"

#include <turnstone/scale.h>

#include <QPainter>

namespace turnstone::app {
namespace {

constexpr int paneGap = 4;
/// The title and the phase above a pane, and the state, which may wrap, below it.
constexpr int linesAbove = 2;
constexpr int linesBelow = 2;

} // namespace

Rotation Still::shown(FrameDisplay display) const {
    const Request& each = status.run.step;
    const Angle back = display == FrameDisplay::HeldUpright ? -status.turned : Angle();
    return {frame->view(), Request{back, Method::Nearest, Canvas::Same, each.fill, each.center}};
}

std::vector<Still> stillsAt(std::span<Run> runs, int step, const Execution& execution) {
    std::vector<Still> stills;
    for (Run& run : runs) {
        stills.push_back({run.spin().frame(step, execution), run.statusAt(step, execution)});
    }
    return stills;
}

FrameComposer::FrameComposer(std::span<const Run> runs, const FrameLook& look)
    : look_(look), display_(runs.front().page()) {
    QSize largest;
    for (const Run& run : runs) {
        const Rect part = parts_.emplace_back(
            look.framing == Framing::Picture ? run.spin().home() : Rect::of(run.canvasSize()));
        largest = largest.expandedTo({part.width, part.height});
    }
    const int longer = std::max(largest.width(), largest.height());
    scale_ = static_cast<double>(look.paneSize.value_or(longer)) / longer;
    pane_ = (largest * scale_).expandedTo({1, 1});
    lineHeight_ = look.captionOf != nullptr ? std::clamp(pane_.width() / 19, 14, 64) : 0;
}

Image FrameComposer::frame(std::span<const Still> stills, const Execution& execution) const {
    const auto count = static_cast<int>(stills.size());
    if (count == 1 && lineHeight_ == 0 && scale_ == 1) {
        return bareFrame(stills.front(), execution);
    }
    Image sheet({count * (pane_.width() + paneGap) - paneGap,
                 pane_.height() + (linesAbove + linesBelow) * lineHeight_},
                PixelFormat::Rgba8);
    const MutableImageView pixels = sheet.mutableView();
    QImage canvas(pixels.pixels, pixels.size.width, pixels.size.height, pixels.stride,
                  QImage::Format_RGBA8888);
    canvas.fill(Qt::white);
    QPainter painter(&canvas);
    for (int index = 0; index < count; ++index) {
        const QRect pane({index * (pane_.width() + paneGap), linesAbove * lineHeight_}, pane_);
        const Rect part = parts_[index];
        QRect place({}, (QSize(part.width, part.height) * scale_).expandedTo({1, 1}));
        place.moveCenter(pane.center());
        painter.drawImage(place, picture(stills[index], part, execution));
        if (look_.captionOf != nullptr) {
            drawCaption(painter, look_.captionOf(stills[index].status), pane);
        }
    }
    painter.end();
    return convert(sheet.view(), PixelFormat::Rgb8);
}

// Painting would round the colours of pixels that are partly clear.
Image FrameComposer::bareFrame(const Still& still, const Execution& execution) const {
    Image shown =
        display_.toSrgb(renderPart(still.shown(look_.display), parts_.front(), execution).view());
    return hasTransparency(still.frame->view()) ? std::move(shown)
                                                : convert(shown.view(), PixelFormat::Rgb8);
}

QImage FrameComposer::picture(const Still& still, Rect part, const Execution& execution) const {
    const Rotation shown = still.shown(look_.display);
    if (scale_ >= 1) {
        return display_.toQImage(renderPart(shown, part, execution).view());
    }
    const QSize size = (QSize(part.width, part.height) * scale_).expandedTo({1, 1});
    const Region region{{1.0 * part.x, 1.0 * part.y}, {1.0 * part.right(), 1.0 * part.bottom()}};
    return display_.toQImage(
        scaled(shown, region, {size.width(), size.height()}, execution).view());
}

void FrameComposer::drawCaption(QPainter& painter, const Caption& caption, QRect pane) const {
    const QRect above(pane.x(), 0, pane.width(), linesAbove * lineHeight_);
    const QRect below(pane.x(), pane.bottom() + 1, pane.width(), linesBelow * lineHeight_);
    const QMargins margins(lineHeight_ / 3, 0, lineHeight_ / 3, 0);
    for (const QRect strip : {above, below}) {
        painter.fillRect(strip, QColor(0x24, 0x29, 0x31));
    }
    QFont font;
    font.setPixelSize(lineHeight_ * 7 / 10);
    painter.setFont(font);
    painter.setPen(Qt::white);
    painter.drawText(below - margins, Qt::AlignCenter | Qt::TextWordWrap, caption.state);
    const QRect line = QRect(above.x(), 0, above.width(), lineHeight_) - margins;
    painter.drawText(line.translated(0, lineHeight_), Qt::AlignHCenter, caption.phase);
    font.setBold(true);
    painter.setFont(font);
    painter.drawText(line, Qt::AlignHCenter | Qt::AlignBottom,
                     look_.note.isEmpty() ? caption.title : caption.title + " · " + look_.note);
}

} // namespace turnstone::app
