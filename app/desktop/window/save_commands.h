#pragma once

#include "app/desktop/session.h"
#include "app/desktop/window/actions.h"

namespace turnstone::desktop {

/// Saving: asks where, shows the plan, and hands the work on. It also guards unsaved work.
class SaveCommands : public QObject {
    Q_OBJECT

public:
    using Then = std::function<void()>;

    SaveCommands(Session& session, const Actions& actions, QWidget& window);

    /// What Save would do with the document that is shown.
    [[nodiscard]] SaveJob usualJob() const;
    /// What to say of a document without changes.
    [[nodiscard]] static QString nothingToSave(const Document& document);

    /// If there is unsaved work, asks about it. `proceed` is called once it is saved or given up.
    void guard(const Then& proceed);

signals:
    void told(const turnstone::ui::Message& message);

private:
    enum class Asking {
        Always,
        IfItMatters, ///< The plan is on the screen already.
    };

    void save(const Then& then = {});
    void saveAs(const Then& then = {});
    void saveAll(const Then& then = {});
    void saveAllToFolder();
    void savePane();

    [[nodiscard]] SaveJob jobFor(std::vector<SaveItem> items) const;
    [[nodiscard]] std::optional<std::filesystem::path>
    askTarget(Command command, const std::filesystem::path& suggested);
    void saveOne(const DocumentState& document, const std::filesystem::path& target,
                 const Then& then = {});
    void run(const SaveJob& job, Asking asking, const Then& then = {});
    void enableActions();

    Session& session_;
    const Actions& actions_;
    QWidget& window_;
};

} // namespace turnstone::desktop
