#pragma once

#include "app/desktop/session.h"
#include "ui/controls/labels.h"
#include "ui/plots/histogram.h"
#include "ui/plots/origin_diagram.h"

namespace turnstone::desktop {

/// The errors in detail, and where the pixel under the cursor came from.
class Inspector : public QWidget {
    Q_OBJECT

public:
    explicit Inspector(Session& session);

    /// When the cursor leaves the pictures, the last pixel stays.
    void pointAt(std::optional<QPointF> source);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showFigures();
    void showOrigins();

    Session& session_;
    std::optional<QPointF> cursor_;
    QLabel* heading_;
    QWidget* table_ = new QWidget;
    PerPane<QList<QLabel*>> figures_;
    ui::Histogram* histogram_ = new ui::Histogram;
    PerPane<ui::ElidedLabel*> pixels_;
    PerPane<ui::OriginDiagram*> origins_;
};

} // namespace turnstone::desktop
