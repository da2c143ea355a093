#include "app/desktop/jobs/page_loader.h"

#include "app/text/wording.h"

namespace turnstone::desktop {

Arrival Arrival::of(const DocumentState& document, int index, const Execution& execution) {
    Arrival arrival;
    arrival.failure = failureOf([&] {
        const app::SourcePtr source = document.open(io::Access::Snapshot);
        arrival.facts = FileFacts::of(*source);
        arrival.source = source;
        arrival.page = std::make_shared<LoadedPage>(source, index, execution);
    });
    if (arrival.page) {
        // If this fails, the pane will say why.
        std::ignore = failureOf([&] {
            const app::Plan plan =
                app::planFor(arrival.page->info, document.edits[index].uncropped());
            std::ignore = arrival.page->prepared(plan.preparation, execution);
        });
    }
    return arrival;
}

PageLoader::PageLoader(Workbench& bench) : bench_(bench) {
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, &PageLoader::checkDisk);
    connect(&queue_, &JobQueue::busyChanged, this, &PageLoader::busyChanged);
}

void PageLoader::start(std::vector<DocumentPtr> documents, const Arrival& first) {
    queue_.abandon();
    held_.clear();
    open_.clear();
    loading_ = {};
    direction_ = 1;
    wanted_ = {documents.front()};
    bench_.pages().reset(std::move(documents));
    take(wanted_, first);
    emit rowChanged();
}

void PageLoader::goTo(int row) {
    if (row >= 0 && row < bench_.pages().size() && row != this->row()) {
        direction_ = row > this->row() ? 1 : -1;
        wanted_ = bench_.pages().at(row);
        advance();
        emit rowChanged();
    }
}

void PageLoader::take(const PageRef& page, const Arrival& arrival) {
    const bool suitsEdits = !arrival.source || page.document->attach(arrival.source, arrival.facts);
    if (std::ranges::count(open_, page.document) == 0) {
        open_.push_back(page.document);
    }
    held_.push_back({page, arrival, suitsEdits});
    // A file that has changed may have fewer pages.
    wanted_.index = std::min(wanted_.index, wanted_.document->pageCount() - 1);
    advance();
}

void PageLoader::advance() {
    const PageList& pages = bench_.pages();
    const int here = row();
    const auto heldOf = [this](const PageRef& page) {
        return std::ranges::find(held_, page, &Held::page);
    };
    std::erase_if(held_, [&](const Held& held) {
        return std::abs(pages.rowOf(held.page) - here) > 1 ||
               (held.arrival.source && held.arrival.source != held.page.document->source());
    });
    if (const auto ready = heldOf(wanted_); ready != held_.end() && isWaiting()) {
        show(*ready);
    }
    std::erase_if(open_, [this](const DocumentPtr& document) {
        const bool isNeeded = isSaving_ || document == bench_.document() ||
                              document == wanted_.document || document == loading_.document ||
                              std::ranges::any_of(held_, [&](const Held& held) {
                                  return held.page.document == document;
                              });
        if (!isNeeded) {
            document->release();
        }
        return !isNeeded;
    });
    for (const int due : {here, here + direction_}) {
        if (due >= 0 && due < pages.size() && heldOf(pages.at(due)) == held_.end()) {
            return load(pages.at(due));
        }
    }
}

void PageLoader::load(const PageRef& page) {
    if (std::exchange(loading_, page) == page) {
        return;
    }
    queue_.abandon();
    const auto arrive = [this](const Arrival& arrival) {
        take(std::exchange(loading_, {}), arrival);
    };
    queue_.submit(
        [arrive, document = page.document->state(),
         index = page.index](const Execution& execution) {
            return [arrive, arrival = Arrival::of(document, index, execution)] { arrive(arrival); };
        },
        [arrive](const std::exception_ptr& failure) { arrive({.failure = failure}); });
}

void PageLoader::show(Held& held) {
    const Document& document = *held.page.document;
    const Arrival& arrival = held.arrival;
    isReloading_ = false;
    bench_.show(
        held.page, arrival.page,
        arrival.failure
            ? tr("Could not open %1: %2.").arg(document.name(), app::causeOf(arrival.failure))
            : QString());
    if (!std::exchange(held.suitsEdits, true)) {
        emit told({ui::Severity::Notice,
                   tr("%1 has changed on disk since you edited it. This is the new picture.")
                       .arg(document.name())});
    }
    checkDisk();
}

void PageLoader::setSaving(bool isSaving) {
    isSaving_ = isSaving;
    if (!isSaving && wanted_.document) {
        advance();
        checkDisk();
    }
}

void PageLoader::checkDisk() {
    const DocumentPtr& document = bench_.document();
    // A file that has been replaced is no longer watched, so this is done afresh each time.
    if (!watcher_.files().isEmpty()) {
        watcher_.removePaths(watcher_.files());
    }
    if (std::error_code ignored; std::filesystem::exists(document->path(), ignored)) {
        watcher_.addPath(io::shown(document->path()));
    }
    if (!isSaving_ && bench_.page() && document->hasChangedOnDisk()) {
        emit told(
            {ui::Severity::Notice,
             tr("%1 has changed on disk. What is shown and saved is the picture as it was opened.")
                 .arg(document->name()),
             tr("Reload"), [this] { reload(); },
             [this, source = std::weak_ptr(document->source())] {
                 return bench_.document()->source() == source.lock();
             }});
    }
}

void PageLoader::reload() {
    queue_.abandon();
    loading_ = {};
    wanted_ = bench_.current();
    isReloading_ = true;
    wanted_.document->forgetContents();
    advance();
}

} // namespace turnstone::desktop
