#pragma once

#include "app/desktop/workbench/settings.h"

#include <QLocale>
#include <QPalette>
#include <QTranslator>

namespace turnstone::desktop {

struct Language {
    const char* code;
    const char* ownName;
};

inline constexpr std::array languages{Language{"en", "English"}, Language{"de", "Deutsch"},
                                      Language{"zh_CN", "简体中文"}};

/// Sets the whole program's language, number format and colours, for as long as it lives.
class Appearance {
public:
    Appearance();
    ~Appearance();

    /// Widgets that exist already keep their text.
    void apply(const Settings& settings);

private:
    QPalette systemPalette_;
    QString systemStyle_;
    Theme theme_ = Theme::System;
    QTranslator ours_;
    QTranslator qts_;
};

} // namespace turnstone::desktop
