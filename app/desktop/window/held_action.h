#pragma once

#include <QAbstractButton>
#include <QAction>

#include <functional>

namespace turnstone::desktop {

/// Makes a switch last for as long as its key or its button is held. From a menu it stays on until
/// it is chosen again.
class HeldAction : public QObject {
public:
    HeldAction(QAction& action, QAbstractButton& button, std::function<void(bool isOn)> react);

protected:
    /// Sees the key let go, wherever the focus is.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void set(bool isOn);

    QAction& action_;
    std::function<void(bool)> react_;
};

} // namespace turnstone::desktop
