#pragma once

#include "ui/canvas/content.h"
#include "ui/canvas/drag.h"
#include "ui/canvas/view.h"

#include <QWidget>

namespace turnstone::ui {

/// Shows frames through the shared view. Until a new frame comes, the last one moves with the view.
class Pane : public QWidget {
    Q_OBJECT

public:
    explicit Pane(SharedView& view, QWidget* parent = nullptr);

    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] const PaneContent& content() const { return content_; }
    [[nodiscard]] const Marks& marks() const { return marks_; }

    void setContent(PaneContent content);
    void setOverlayStyle(const OverlayStyle& style);
    void setMarks(Marks marks);
    void setLinkedCursor(std::optional<QPointF> source);
    /// `angle` is the picture's now, which the tools go on from.
    void setTool(Tool tool, Angle angle);

signals:
    /// In size, or in device pixels.
    void resized();
    void pointedAt(std::optional<QPointF> source);
    void clicked(QPointF source);
    void dragBegan();
    void dragEnded();
    void angleChosen(turnstone::Angle angle);
    void centerChosen(QPointF source);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Grip { Picture, Divider, Center, Turn, Level };

    [[nodiscard]] Grip gripAt(QPointF position) const;
    [[nodiscard]] QPointF toSource(QPointF position) const;
    void dragTo(QPointF position, Qt::KeyboardModifiers modifiers);
    void showPointerFor(Grip grip);
    void moveDividerTo(double share);

    SharedView& view_;
    PaneContent content_;
    OverlayStyle overlayStyle_;
    QImage overlay_; ///< Coloured when it is first painted.
    Marks marks_;
    std::optional<QPointF> cursor_;
    Tool tool_ = Tool::Pan;
    Angle angle_;
    double divider_ = 0.5; ///< As a share of the width.
    double paintedRatio_ = 0;
    int wheelRest_ = 0;

    std::optional<Grip> grip_;
    QLineF drag_; ///< From the press to the pointer.
    bool hasMoved_ = false;
    std::optional<TurnDrag> turn_;
};

} // namespace turnstone::ui
