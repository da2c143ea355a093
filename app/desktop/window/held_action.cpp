#include "app/desktop/window/held_action.h"

#include <QCoreApplication>
#include <QKeyEvent>

namespace turnstone::desktop {

HeldAction::HeldAction(QAction& action, QAbstractButton& button, std::function<void(bool)> react)
    : QObject(&button), action_(action), react_(std::move(react)) {
    button.setText(action.iconText());
    button.setIcon(action.icon());
    button.setToolTip(action.toolTip());
    connect(&button, &QAbstractButton::pressed, this, [this] { set(true); });
    connect(&button, &QAbstractButton::released, this, [this] { set(false); });
    connect(&action, &QAction::triggered, this, &HeldAction::set);
}

void HeldAction::set(bool isOn) {
    if (isOn) {
        QCoreApplication::instance()->installEventFilter(this);
    } else {
        QCoreApplication::instance()->removeEventFilter(this);
    }
    react_(isOn);
}

bool HeldAction::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key =
        event->type() == QEvent::KeyRelease ? static_cast<QKeyEvent*>(event) : nullptr;
    if ((key != nullptr && !key->isAutoRepeat() && key->key() == action_.shortcut()[0].key()) ||
        event->type() == QEvent::ApplicationDeactivate) {
        set(false);
    }
    return false;
}

} // namespace turnstone::desktop
