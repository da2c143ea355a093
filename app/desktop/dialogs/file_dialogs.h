#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <filesystem>
#include <optional>

namespace turnstone::desktop {

class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    /// One for each format, such as "PNG (*.png)".
    [[nodiscard]] static QStringList imageFilters();

    [[nodiscard]] static std::optional<std::filesystem::path>
    askToOpen(QWidget& parent, const std::filesystem::path& folder);

    /// A name without a suffix gets the chosen filter's.
    [[nodiscard]] static std::optional<std::filesystem::path>
    askToSave(QWidget& parent, const QString& title, const std::filesystem::path& suggested,
              const QStringList& filters);
};

} // namespace turnstone::desktop
