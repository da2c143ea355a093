#pragma once

#include "app/desktop/session.h"
#include "ui/canvas/pane.h"
#include "ui/controls/labels.h"
#include "ui/plots/line_plot.h"

namespace turnstone::desktop {

/// A run for an audience: the pictures, large captions and one plot. It takes every key.
class Presentation : public QWidget {
    Q_OBJECT

public:
    explicit Presentation(Session& session);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    struct Column {
        QLabel* title = nullptr;
        ui::Pane* pane = nullptr;
        QLabel* story = nullptr;
    };

    void goOn();
    void goBack();
    void reportSize();
    void scaleText();
    void showRun();

    Session& session_;
    QLabel* phase_;
    QLabel* note_;
    PerPane<Column> columns_;
    ui::LinePlot* plot_;
};

} // namespace turnstone::desktop
