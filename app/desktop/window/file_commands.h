#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"

class QMimeData;

namespace turnstone::desktop {

/// Opening, exporting and the clipboard: asks what is needed, and hands the work on.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Session& session, const Actions& actions, QWidget& window);

    [[nodiscard]] static bool canOpen(const QMimeData& data);
    void open(const QMimeData& data);

    void exportView(const QImage& image);
    void exportScoreboard(const QByteArray& csv);

signals:
    void told(const turnstone::ui::Message& message);

private:
    void addOpeningMenus();
    void enableActions();
    [[nodiscard]] std::filesystem::path lastFolder() const;
    void exportAnimation();
    /// With no pane, the result that saving gives.
    void copy(std::optional<PaneId> pane);
    void copyCommandLine(std::optional<PaneId> pane);
    /// For the source's name with this ending.
    [[nodiscard]] std::optional<std::filesystem::path>
    askExportPath(const QString& title, const QString& ending, const QString& filter);

    Session& session_;
    const Actions& actions_;
    QWidget& window_;
};

} // namespace turnstone::desktop
