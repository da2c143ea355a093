#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"
#include "ui/controls/overlay_control.h"

namespace turnstone::desktop {

/// Chooses how the pictures are set against each other.
class ViewBar : public QWidget {
    Q_OBJECT

public:
    ViewBar(Session& session, const Actions& actions);

    /// Null unless an overlay is shown.
    [[nodiscard]] QPixmap legend() const;

signals:
    void told(const turnstone::ui::Message& message);

private:
    void connectLayouts();
    void chooseReference(Reference reference);
    void showChoices();
    void showPreview();

    Session& session_;
    const Actions& actions_;
    QWidget* comparing_;
    QWidget* running_ = new QWidget;
    ui::ChoiceBox<Reference>* reference_;
    ui::ChoiceBox<int>* stage_;
    ui::OverlayControl* overlay_;
    int topLevel_ = 255;
    int stages_ = 0;
};

} // namespace turnstone::desktop
