#pragma once

#include "app/desktop/documents/page_list.h"
#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/jobs/page_loader.h"

#include <QImage>

#include <list>

namespace turnstone::desktop {

/// Small pictures of each page's result. A page is decoded once, into a reduced copy, and its edit
/// is then carried out on that. Only the pages last in sight are kept.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    /// It waits while `loader` is busy, so that the large picture always comes first.
    Thumbnails(const PageList& pages, const PageLoader& loader);

    /// Has these made, in this order, in place of any asked for before.
    void want(std::vector<PageRef> pages);
    /// None until it is ready. It is null if the page cannot be read.
    [[nodiscard]] std::optional<QImage> resultOf(const PageRef& page);

signals:
    void changed();

private:
    struct Entry {
        PageRef page;
        int revision = 0;
        io::PagePtr reduced{};
        double scale = 1; ///< Its width over the page's.
        std::optional<PageEdit> drawnFor{};
        QImage result{};
    };

    [[nodiscard]] std::list<Entry>::iterator find(const PageRef& page);
    void makeNext();
    void keep(Entry entry);

    const PageLoader& loader_;
    std::vector<PageRef> wanted_;
    std::list<Entry> entries_; ///< The last used first.
    PageRef making_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
