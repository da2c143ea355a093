#include "ui/canvas/pane.h"

#include "ui/canvas/pane_painter.h"

#include <QApplication>
#include <QMouseEvent>

namespace turnstone::ui {
namespace {

/// How near the pointer must be to take hold of something, in logical pixels.
constexpr double reach = 11;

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
    setAccessibleDescription(tr("Arrow keys pan. With Shift they move the cursor by a pixel, and "
                                "with Ctrl the divider. Enter traces the pixel."));
    connect(&view, &SharedView::changed, this, qOverload<>(&QWidget::update));
}

Viewport Pane::viewport() const {
    return {view_.view(), size() * devicePixelRatioF()};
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

void Pane::setTool(Tool tool, Angle angle) {
    tool_ = tool;
    angle_ = angle;
}

void Pane::paintEvent(QPaintEvent* /*event*/) {
    // Qt 6.4 sends no event when a window moves to a screen with another ratio.
    if (std::exchange(paintedRatio_, devicePixelRatioF()) != devicePixelRatioF()) {
        QMetaObject::invokeMethod(this, &Pane::resized, Qt::QueuedConnection);
    }
    const int right = viewport().size.width();
    const int split = content_.wiped ? qRound(divider_ * right) : right;
    PanePainter painter(*this, viewport());
    painter.frame(content_.frame, 0, split);
    if (content_.wiped) {
        painter.frame(*content_.wiped, split, right);
        painter.pixelDetail(*content_.wiped, split, right);
        painter.divider(split);
    }
    if (content_.differences) {
        if (overlay_.isNull()) {
            overlay_ = overlayImage(*content_.differences, overlayStyle_);
        }
        painter.overlay(overlay_, content_.differences->area);
    }
    painter.pixelDetail(content_.frame, 0, split);
    painter.marks(marks_);
    if (grip_ == Grip::Level) {
        painter.line({toSource(drag_.p1()), toSource(drag_.p2())});
    } else if (cursor_ && !grip_) {
        painter.cursor(*cursor_);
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

QPointF Pane::toSource(QPointF position) const {
    return viewport().toSource(position * devicePixelRatioF());
}

Pane::Grip Pane::gripAt(QPointF position) const {
    if (content_.wiped && std::abs(position.x() - divider_ * width()) < reach) {
        return Grip::Divider;
    }
    if (tool_ == Tool::Level) {
        return Grip::Level;
    }
    if (marks_.center &&
        QLineF(viewport().toDevice(*marks_.center) / devicePixelRatioF(), position).length() <
            reach) {
        return Grip::Center;
    }
    return tool_ == Tool::Turn ? Grip::Turn : Grip::Picture;
}

void Pane::showPointerFor(Grip grip) {
    switch (grip) {
    case Grip::Picture: return setCursor(hasMoved_ ? Qt::ClosedHandCursor : Qt::ArrowCursor);
    case Grip::Divider: return setCursor(Qt::SplitHCursor);
    case Grip::Center: return setCursor(Qt::SizeAllCursor);
    case Grip::Turn: return setCursor(hasMoved_ ? Qt::ClosedHandCursor : Qt::OpenHandCursor);
    case Grip::Level: return setCursor(Qt::CrossCursor);
    }
}

void Pane::mousePressEvent(QMouseEvent* event) {
    if (grip_) {
        return;
    }
    grip_ = event->button() == Qt::LeftButton ? gripAt(event->position()) : Grip::Picture;
    drag_ = {event->position(), event->position()};
    const QPointF pivot = viewport().toDevice(marks_.center.value_or(view_.view().center));
    turn_.emplace(angle_, pivot / devicePixelRatioF(), event->position());
    emit dragBegan();
}

void Pane::moveDividerTo(double share) {
    divider_ = std::clamp(share, 0.01, 0.99);
    update();
}

void Pane::dragTo(QPointF position, Qt::KeyboardModifiers modifiers) {
    const QPointF step = position - drag_.p2();
    drag_.setP2(position);
    switch (grip_.value()) {
    case Grip::Picture: return view_.panBy(step * devicePixelRatioF());
    case Grip::Divider: return moveDividerTo(position.x() / width());
    case Grip::Center: return emit centerChosen(toSource(position));
    case Grip::Turn: return emit angleChosen(turn_->moveTo(position, modifiers));
    case Grip::Level: return update();
    }
}

void Pane::mouseMoveEvent(QMouseEvent* event) {
    if (!grip_) {
        showPointerFor(gripAt(event->position()));
        emit pointedAt(toSource(event->position()));
        return;
    }
    // A click may wobble a little.
    constexpr double wobble = 3;
    hasMoved_ = hasMoved_ || QLineF(drag_.p1(), event->position()).length() > wobble;
    if (hasMoved_) {
        showPointerFor(*grip_);
        dragTo(event->position(), event->modifiers());
    }
}

void Pane::mouseReleaseEvent(QMouseEvent* event) {
    if (!grip_ || event->buttons() != Qt::NoButton) {
        return;
    }
    if (!hasMoved_ && event->button() == Qt::LeftButton) {
        emit clicked(toSource(event->position()));
    } else if (grip_ == Grip::Level && drag_.length() > reach) {
        emit angleChosen(settable(angle_ + levellingTurn(drag_)));
    }
    grip_.reset();
    hasMoved_ = false;
    showPointerFor(gripAt(event->position()));
    emit dragEnded();
    emit pointedAt(toSource(event->position()));
}

void Pane::leaveEvent(QEvent* /*event*/) {
    emit pointedAt(std::nullopt);
}

void Pane::keyPressEvent(QKeyEvent* event) {
    constexpr double panStep = 40;
    constexpr double dividerStep = 0.02;
    const QPointF direction = directionOf(event->key());
    const QPointF cursor = cursor_.value_or(view_.view().center);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        emit clicked(cursor);
    } else if (direction.isNull()) {
        QWidget::keyPressEvent(event);
    } else if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        emit pointedAt(cursor + direction);
    } else if (event->modifiers().testFlag(Qt::ControlModifier)) {
        moveDividerTo(divider_ + direction.x() * dividerStep);
    } else {
        view_.panBy(-direction * panStep * devicePixelRatioF());
        emit pointedAt(view_.view().center);
    }
}

} // namespace turnstone::ui
