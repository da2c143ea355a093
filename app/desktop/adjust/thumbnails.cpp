#include "app/desktop/adjust/thumbnails.h"

#include "app/operations/square_pixels.h"

#include <turnstone/scale.h>

namespace turnstone::desktop {
namespace {

constexpr int reducedSide = 192;
/// More than the tallest screen shows.
constexpr std::size_t mostThumbnails = 48;

/// In sRGB, and with square pixels.
io::PagePtr reducedCopyOf(const io::Page& page, const Execution& execution) {
    const Size square = app::squareSize(page.image.size(), page.metadata.resolution);
    const QSize size = QSize(square.width, square.height)
                           .scaled(reducedSide, reducedSide, Qt::KeepAspectRatio)
                           .expandedTo({1, 1});
    const Image reduced =
        scaled(page.image.view(), {size.width(), size.height()}, {{}, execution.stop});
    return std::make_shared<io::Page>(
        io::Page{app::fromQImage(app::Display(page).toQImage(reduced.view()))});
}

} // namespace

Thumbnails::Thumbnails(const PageList& pages, const PageLoader& loader) : loader_(loader) {
    connect(&loader, &PageLoader::busyChanged, this, &Thumbnails::makeNext);
    connect(&queue_, &JobQueue::busyChanged, this, &Thumbnails::makeNext);
    connect(&pages, &PageList::modelReset, this, [this] {
        queue_.abandon();
        wanted_.clear();
        entries_.clear();
        making_ = {};
    });
}

std::list<Thumbnails::Entry>::iterator Thumbnails::find(const PageRef& page) {
    return std::ranges::find_if(entries_, [&](const Entry& entry) {
        return entry.page == page && entry.revision == page.document->revision();
    });
}

void Thumbnails::want(std::vector<PageRef> pages) {
    wanted_ = std::move(pages);
    wanted_.resize(std::min(wanted_.size(), mostThumbnails / 2));
    makeNext();
}

void Thumbnails::makeNext() {
    const auto next = std::ranges::find_if(
        wanted_, [this](const PageRef& page) { return find(page) == entries_.end(); });
    if (next == wanted_.end() || queue_.isBusy() || loader_.isBusy()) {
        return;
    }
    making_ = *next;
    const int revision = making_.document->revision();
    queue_.submit(
        [this, document = making_.document->state(), index = making_.index,
         revision](const Execution& execution) {
            const app::SourcePtr source = document.open();
            const io::PagePtr page = source->read(index, execution.stop);
            return [this, revision, width = page->image.size().width,
                    facts = FileFacts::of(*source), reduced = reducedCopyOf(*page, execution)] {
                making_.document->learn(facts);
                keep({making_, revision, reduced, 1.0 * reduced->image.size().width / width});
            };
        },
        [this, revision](const std::exception_ptr&) {
            keep({making_, revision});
        });
}

void Thumbnails::keep(Entry entry) {
    entries_.push_front(std::move(entry));
    if (entries_.size() > mostThumbnails) {
        entries_.pop_back();
    }
    emit changed();
}

std::optional<QImage> Thumbnails::resultOf(const PageRef& page) {
    const auto entry = find(page);
    if (entry == entries_.end()) {
        return std::nullopt;
    }
    entries_.splice(entries_.begin(), entries_, entry);
    if (entry->reduced && std::exchange(entry->drawnFor, page.edit()) != page.edit()) {
        PageEdit edit = page.edit();
        Request& request = edit.recipe.request;
        // At this size methods look alike, and only shears can wrap.
        request.method = request.canvas == Canvas::Wrap ? Method::Shear3 : Method::Area;
        if (request.center) {
            request.center = {request.center->x * entry->scale, request.center->y * entry->scale};
        }
        entry->result = {};
        std::ignore = failureOf([&] {
            const io::PageInfo info = entry->reduced->info();
            const io::Page result =
                app::render(entry->reduced, app::planFor(info, edit.recipeFor(info)), {}, {});
            entry->result = app::Display().toQImage(result.image.view());
        });
    }
    return entry->result;
}

} // namespace turnstone::desktop
