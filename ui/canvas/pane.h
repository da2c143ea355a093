#pragma once

#include "ui/canvas/content.h"
#include "ui/tools/view_tools.h"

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
    [[nodiscard]] bool isOverLoupe(QPointF source) const;

    void setContent(PaneContent content);
    void setOverlayStyle(const OverlayStyle& style);
    void setMarks(Marks marks);
    void setLinkedCursor(std::optional<QPointF> source);
    /// In the order in which they are offered a press of the left button. Any other press pans.
    void setTools(std::vector<Tool*> tools);

signals:
    /// In size, or in device pixels.
    void resized();
    void pointedAt(std::optional<QPointF> source);
    void clicked(QPointF source);
    void dragBegan();
    void dragEnded();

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
    [[nodiscard]] Pointer pointerAt(QPointF position, Qt::KeyboardModifiers modifiers = {}) const;
    [[nodiscard]] std::vector<Tool*> allTools();
    [[nodiscard]] Tool& toolAt(const Pointer& pointer);
    void hover(const Pointer& pointer);

    SharedView& view_;
    PaneContent content_;
    OverlayStyle overlayStyle_;
    QImage overlay_; ///< Coloured when it is first painted.
    Marks marks_;
    std::optional<QPointF> cursor_;
    double paintedRatio_ = 0;
    int wheelRest_ = 0;

    PanTool pan_{view_};
    DividerTool divider_;
    std::vector<Tool*> tools_;
    Tool* held_ = nullptr; ///< During a drag.
    QPointF pressedAt_;
    bool hasMoved_ = false;
};

} // namespace turnstone::ui
