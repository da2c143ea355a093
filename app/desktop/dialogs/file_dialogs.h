#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <filesystem>
#include <optional>
#include <vector>

namespace turnstone::desktop {

class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    /// One for each format, such as "PNG (*.png)".
    [[nodiscard]] static QStringList imageFilters();

    /// Empty if the person cancels.
    [[nodiscard]] static std::vector<std::filesystem::path>
    askToOpen(QWidget& parent, const std::filesystem::path& folder);
    [[nodiscard]] static std::optional<std::filesystem::path>
    askForFolder(QWidget& parent, const QString& title, const std::filesystem::path& start);

    /// A name without a suffix gets the chosen filter's.
    [[nodiscard]] static std::optional<std::filesystem::path>
    askToSave(QWidget& parent, const QString& title, const std::filesystem::path& suggested,
              const QStringList& filters);
};

} // namespace turnstone::desktop
