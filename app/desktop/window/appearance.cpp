#include "app/desktop/window/appearance.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QStyle>

namespace turnstone::desktop {
namespace {

QPalette paletteOf(Theme theme) {
    const bool isDark = theme == Theme::Dark;
    const QColor window = isDark ? QColor(46, 48, 53) : QColor(239, 239, 239);
    const QColor text = isDark ? QColor(228, 229, 232) : QColor(24, 24, 28);
    QPalette palette(isDark ? window.lighter(125) : window, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role,
                         isDark ? QColor(118, 120, 126) : QColor(168, 168, 172));
    }
    palette.setColor(QPalette::Base, isDark ? window.lighter(150) : Qt::white);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::PlaceholderText,
                     isDark ? QColor(165, 167, 173) : QColor(100, 100, 106));
    palette.setColor(QPalette::Highlight, QColor(48, 124, 204));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

/// The first of the person's languages that there is.
QString languageOfSystem() {
    for (const QString& name : QLocale::system().uiLanguages()) {
        const QLocale wanted(name);
        for (const Language& language : languages) {
            if (const QLocale offered(language.code);
                offered.language() == wanted.language() && offered.script() == wanted.script()) {
                return language.code;
            }
        }
    }
    return languages.front().code;
}

} // namespace

Appearance::Appearance()
    : systemPalette_(QApplication::palette()), systemStyle_(QApplication::style()->name()) {}

Appearance::~Appearance() {
    QLocale::setDefault(QLocale::system());
}

void Appearance::apply(const Settings& settings) {
    const bool isChosen = std::ranges::count(languages, settings.language, &Language::code) > 0;
    const QString language = isChosen ? settings.language : languageOfSystem();
    QLocale::setDefault(language == languageOfSystem() ? QLocale::system() : QLocale(language));
    QApplication::removeTranslator(&ours_);
    QApplication::removeTranslator(&qts_);
    if (ours_.load(":/translations/turnstone_" + language)) {
        QApplication::installTranslator(&ours_);
    }
    if (qts_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QApplication::installTranslator(&qts_);
    }

    if (std::exchange(theme_, settings.theme) != settings.theme) {
        // Other styles may ignore a palette.
        QApplication::setStyle(theme_ == Theme::System ? systemStyle_ : "Fusion");
        QApplication::setPalette(theme_ == Theme::System ? systemPalette_ : paletteOf(theme_));
    }
}

} // namespace turnstone::desktop
