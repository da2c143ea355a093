#pragma once

#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/workbench/workbench.h"
#include "ui/controls/message_bar.h"

#include <QFileSystemWatcher>

namespace turnstone::desktop {

/// What a worker brings back of one page.
struct Arrival {
    app::SourcePtr source{}; ///< Null if the file could not be opened.
    FileFacts facts{};
    LoadedPagePtr page{};
    std::exception_ptr failure{}; ///< In place of the page.

    /// It is ready to be shown with its edit. Only cancellation is thrown.
    [[nodiscard]] static Arrival of(const DocumentState& document, int index,
                                    const Execution& execution);
};

/// Goes from page to page. It keeps only the one shown and its two neighbours decoded, reads ahead,
/// and watches the shown file on disk.
class PageLoader : public QObject {
    Q_OBJECT

public:
    explicit PageLoader(Workbench& bench);

    /// Replaces all that is open. `first` is of the first document's first page.
    void start(std::vector<DocumentPtr> documents, const Arrival& first);
    /// The page that is shown stays until that one is ready. A row that is not there is ignored.
    void goTo(int row);
    /// The row that is shown, or is about to be.
    [[nodiscard]] int row() const { return bench_.pages().rowOf(wanted_); }
    [[nodiscard]] bool isWaiting() const { return wanted_ != bench_.current() || isReloading_; }
    [[nodiscard]] bool isBusy() const { return queue_.isBusy(); }

    /// While files are being written, none is closed, and a change on disk is taken for our own.
    void setSaving(bool isSaving);
    /// Says so, and offers to reload, if another program has changed the file that is shown.
    void checkDisk();

signals:
    void rowChanged();
    void busyChanged();
    void told(const turnstone::ui::Message& message);

private:
    struct Held {
        PageRef page;
        Arrival arrival;
        bool suitsEdits = true;
    };

    void take(const PageRef& page, const Arrival& arrival);
    /// Shows the wanted page if it is ready, lets distant ones go, and loads the next that is due.
    void advance();
    void show(Held& held);
    void load(const PageRef& page);
    void reload();

    Workbench& bench_;
    PageRef wanted_;
    PageRef loading_;
    int direction_ = 1;
    bool isSaving_ = false;
    bool isReloading_ = false;
    std::vector<Held> held_;
    std::vector<DocumentPtr> open_;
    QFileSystemWatcher watcher_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
