#pragma once

#include "app/desktop/window/appearance.h"
#include "app/desktop/window/main_window.h"

namespace turnstone::desktop {

/// What the program was started with.
struct Launch {
    std::vector<std::filesystem::path> files{}; ///< Or folders.
    std::optional<Angle> angle{};
    /// The inner none is the original.
    PerPane<std::optional<std::optional<Method>>> methods{};
    MemoryLimit limit{};
    std::optional<Mode> mode{};
};

/// The whole program: a session, its window, and the settings that they start from and leave.
class Desktop : public QObject {
    Q_OBJECT

public:
    Desktop(QString settingsFile, const Launch& launch);
    ~Desktop() override;

    [[nodiscard]] Session& session() { return session_; }
    [[nodiscard]] MainWindow& window() const { return *window_; }

private:
    void showNewWindow();
    void openFirstImage(const Launch& launch);
    void saveSettings();

    QString settingsFile_;
    Appearance appearance_;
    Session session_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace turnstone::desktop
