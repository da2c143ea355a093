#include "ui/canvas/pane.h"

#include "ui/canvas/loupe.h"
#include "ui/canvas/pane_painter.h"

#include <QApplication>
#include <QMouseEvent>

namespace turnstone::ui {
namespace {

QPointF directionOf(int key) {
    switch (key) {
    case Qt::Key_Left: return {-1, 0};
    case Qt::Key_Right: return {1, 0};
    case Qt::Key_Up: return {0, -1};
    case Qt::Key_Down: return {0, 1};
    default: return {};
    }
}

} // namespace

Pane::Pane(SharedView& view, QWidget* parent) : QWidget(parent), view_(view) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(160, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleDescription(
        tr("Arrow keys pan. With Shift they move the cursor by a pixel, and "
           "with Ctrl the loupe, the divider or the crop frame. Enter traces the pixel."));
    connect(&view, &SharedView::changed, this, qOverload<>(&QWidget::update));
    connect(&divider_, &Tool::changed, this, qOverload<>(&QWidget::update));
}

Viewport Pane::viewport() const {
    return {view_.view(), size() * devicePixelRatioF()};
}

bool Pane::isOverLoupe(QPointF source) const {
    if (!content_.loupe) {
        return false;
    }
    const LoupeLayout layout(viewport(), content_.loupe->spot);
    return layout.isUseful() && QRectF(layout.box).contains(viewport().toDevice(source));
}

void Pane::setContent(PaneContent content) {
    if (content.differences != content_.differences) {
        overlay_ = {};
    }
    content_ = std::move(content);
    update();
}

void Pane::setOverlayStyle(const OverlayStyle& style) {
    if (std::exchange(overlayStyle_, style) != style) {
        overlay_ = {};
        update();
    }
}

void Pane::setMarks(Marks marks) {
    marks_ = std::move(marks);
    update();
}

void Pane::setLinkedCursor(std::optional<QPointF> source) {
    cursor_ = source;
    update();
}

void Pane::setTools(std::vector<Tool*> tools) {
    if (tools == tools_) {
        return;
    }
    tools_ = std::move(tools);
    for (const Tool* tool : tools_) {
        connect(tool, &Tool::changed, this, qOverload<>(&QWidget::update), Qt::UniqueConnection);
    }
    update();
}

void Pane::paintEvent(QPaintEvent* /*event*/) {
    // Qt 6.4 sends no event when a window moves to a screen with another ratio.
    if (std::exchange(paintedRatio_, devicePixelRatioF()) != devicePixelRatioF()) {
        QMetaObject::invokeMethod(this, &Pane::resized, Qt::QueuedConnection);
    }
    const int right = viewport().size.width();
    const int split = content_.wiped ? divider_.place(viewport()) : right;
    PanePainter painter(*this, viewport());
    painter.frame(content_.frame, 0, split);
    if (content_.wiped) {
        painter.frame(*content_.wiped, split, right);
        painter.pixelDetail(*content_.wiped, split, right);
    }
    if (content_.differences) {
        if (overlay_.isNull()) {
            overlay_ = overlayImage(*content_.differences, overlayStyle_);
        }
        painter.overlay(overlay_, content_.differences->area);
    }
    painter.tint(content_.tint);
    painter.pixelDetail(content_.frame, 0, split);
    painter.marks(marks_);
    for (const Tool* tool : allTools()) {
        tool->paint(painter);
    }
    if (cursor_ && held_ == nullptr) {
        painter.cursor(*cursor_);
    }
    if (content_.loupe) {
        painter.loupe(*content_.loupe);
    }
    painter.label(content_.badge, Qt::AlignLeft | Qt::AlignTop);
    painter.label(content_.footnote, Qt::AlignLeft | Qt::AlignBottom);
    painter.label(content_.failure, Qt::AlignCenter);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.focusRing();
    }
}

void Pane::resizeEvent(QResizeEvent* /*event*/) {
    emit resized();
}

void Pane::wheelEvent(QWheelEvent* event) {
    // Touchpads send a step in many small parts.
    wheelRest_ += event->angleDelta().y();
    if (const int steps = wheelRest_ / QWheelEvent::DefaultDeltasPerStep; steps != 0) {
        wheelRest_ %= QWheelEvent::DefaultDeltasPerStep;
        view_.zoomBy(steps, (event->position() - QRectF(rect()).center()) * devicePixelRatioF());
    }
}

Pointer Pane::pointerAt(QPointF position, Qt::KeyboardModifiers modifiers) const {
    constexpr double reach = 11;
    return {viewport(), position * devicePixelRatioF(), reach * devicePixelRatioF(), modifiers};
}

std::vector<Tool*> Pane::allTools() {
    std::vector<Tool*> all = tools_;
    if (content_.wiped) {
        all.insert(all.begin(), &divider_);
    }
    return all;
}

Tool& Pane::toolAt(const Pointer& pointer) {
    for (Tool* tool : allTools()) {
        if (tool->cursorAt(pointer)) {
            return *tool;
        }
    }
    return pan_;
}

void Pane::hover(const Pointer& pointer) {
    setCursor(toolAt(pointer).cursorAt(pointer).value());
    emit pointedAt(pointer.source());
}

void Pane::mousePressEvent(QMouseEvent* event) {
    if (held_ != nullptr) {
        return;
    }
    const Pointer pointer = pointerAt(event->position(), event->modifiers());
    held_ = event->button() == Qt::LeftButton ? &toolAt(pointer) : &pan_;
    pressedAt_ = event->position();
    held_->press(pointer);
    emit dragBegan();
}

void Pane::mouseMoveEvent(QMouseEvent* event) {
    const Pointer pointer = pointerAt(event->position(), event->modifiers());
    if (held_ == nullptr) {
        return hover(pointer);
    }
    // A click may wobble a little.
    constexpr double wobble = 3;
    if (!hasMoved_ && QLineF(pressedAt_, event->position()).length() > wobble) {
        hasMoved_ = true;
        setCursor(held_->cursorAt(pointerAt(pressedAt_)).value_or(Qt::ArrowCursor));
    }
    if (hasMoved_) {
        held_->drag(pointer);
    }
}

void Pane::mouseReleaseEvent(QMouseEvent* event) {
    if (held_ == nullptr || event->buttons() != Qt::NoButton) {
        return;
    }
    const Pointer pointer = pointerAt(event->position());
    std::exchange(held_, nullptr)->release();
    if (!std::exchange(hasMoved_, false) && event->button() == Qt::LeftButton) {
        emit clicked(pointer.source());
    }
    emit dragEnded();
    hover(pointer);
}

void Pane::leaveEvent(QEvent* /*event*/) {
    emit pointedAt(std::nullopt);
}

void Pane::keyPressEvent(QKeyEvent* event) {
    constexpr double panStep = 40;
    const QPointF direction = directionOf(event->key());
    const QPointF cursor = cursor_.value_or(view_.view().center);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit clicked(cursor);
    } else if (direction.isNull()) {
        QWidget::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ControlModifier)) {
        for (Tool* tool : allTools()) {
            if (tool->nudge(direction, event->modifiers(), viewport())) {
                break;
            }
        }
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        emit pointedAt(cursor + direction);
    } else {
        view_.panBy(-direction * panStep * devicePixelRatioF());
        emit pointedAt(view_.view().center);
    }
}

} // namespace turnstone::ui
