#pragma once

#include <QCoreApplication>
#include <QMenuBar>

namespace turnstone::desktop {

class HelpDialogs {
    Q_DECLARE_TR_FUNCTIONS(HelpDialogs)

public:
    /// Lists whatever in these menus has a key.
    static void showShortcuts(QWidget& parent, const QMenuBar& menus);
    static void showAbout(QWidget& parent);
};

} // namespace turnstone::desktop
