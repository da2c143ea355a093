// What is remembered between starts. A file that any release wrote must go on being read, so keys
// and their words are only ever added: docs/window.md describes the format.
#pragma once

#include "app/desktop/workbench/view_options.h"

namespace turnstone::desktop {

enum class Theme { System, Light, Dark };

struct Settings {
    Request request{}; ///< Without what belongs to one image: angle, method and centre.
    RunSettings run{};
    ViewOptions view{};
    io::FileTime fileTime = io::FileTime::Now;
    QString language{}; ///< Such as "de". Empty follows the system.
    Theme theme = Theme::System;
    std::vector<std::filesystem::path> recentFiles{}; ///< The latest first.
    QByteArray geometry{};
    QByteArray panels{};

    void addRecent(const std::filesystem::path& path);

    /// Whatever is missing or damaged keeps its default.
    [[nodiscard]] static Settings readFrom(const QString& fileName);
    /// Keys that it does not know are left as they are.
    void writeTo(const QString& fileName) const;
};

} // namespace turnstone::desktop
