#pragma once

#include <turnstone/rotate.h>

#include <QWidget>

namespace turnstone::ui {

/// Where one pixel came from, drawn from the engine's own numbers.
class OriginDiagram : public QWidget {
    Q_OBJECT

public:
    explicit OriginDiagram(QWidget* parent = nullptr);

    /// Of the result's `pixel`. `colors` has one entry for each of the trace's shares.
    void setTrace(Position pixel, Trace trace, std::vector<QColor> colors);
    /// The lines that stand beside the drawing.
    [[nodiscard]] QStringList lines() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintShares(QPainter& painter, QRectF box) const;
    void paintPath(QPainter& painter, QRectF box) const;
    void paintPlace(QPainter& painter, QRectF box) const;

    Position pixel_;
    Trace trace_;
    std::vector<QColor> colors_;
};

} // namespace turnstone::ui
