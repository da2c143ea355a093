#pragma once

#include "ui/tools/tool.h"

#include <QLineF>
#include <QTimer>
#include <QTransform>

namespace turnstone::ui {

/// Shows for a moment the lines by which an angle was found. It takes no press.
class EvidenceTool : public Tool {
    Q_OBJECT

public:
    EvidenceTool();

    /// The lines are in source coordinates, on the picture as it is before it is turned.
    void show(const QList<QLineF>& lines);
    void clear();
    /// From there to the picture as it is shown.
    void setTurn(const QTransform& turn);

    /// Where they are drawn, in source coordinates.
    [[nodiscard]] QList<QLineF> lines() const;

    [[nodiscard]] std::optional<Qt::CursorShape>
    cursorAt(const Pointer& /*pointer*/) const override {
        return std::nullopt;
    }
    void drag(const Pointer& /*pointer*/) override {}
    void paint(PanePainter& painter) const override;

private:
    QList<QLineF> lines_;
    QTransform turn_;
    QTimer expiry_;
};

} // namespace turnstone::ui
