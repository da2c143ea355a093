#pragma once

#include "app/desktop/studio.h"
#include "app/desktop/window/actions.h"
#include "ui/controls/overlay_control.h"

namespace turnstone::desktop {

/// Chooses how the two pictures are set against each other.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    ViewBar(Studio& studio, const Actions& actions);

    /// Null unless an overlay is shown.
    [[nodiscard]] QPixmap legend() const;

signals:
    void told(const turnstone::ui::Message& message);

protected:
    /// Ends the flicker when its key is let go, wherever the focus is.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void connectLayouts();
    void connectFlicker(QAbstractButton& button);
    void setFlicker(bool isOn);
    void chooseBasis(Basis basis);
    void showChoices();
    void showPreview();

    Studio& studio_;
    const Actions& actions_;
    QWidget* comparing_;
    ui::ChoiceBox<Basis>* basis_;
    ui::ChoiceBox<int>* stage_;
    ui::OverlayControl* overlay_;
    int topLevel_ = 255;
    int shears_ = 0;
};

} // namespace turnstone::desktop
