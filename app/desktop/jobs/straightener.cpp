#include "app/desktop/jobs/straightener.h"

#include "app/desktop/documents/outline_frame.h"
#include "app/operations/square_pixels.h"
#include "app/operations/threads.h"
#include "app/text/wording.h"
#include "ui/tools/angle_tools.h"

#include <utility>

namespace turnstone::desktop {
namespace {

/// An answer that is wrong more than once in twenty times is worth a look.
bool isDoubtful(const Skew& skew) {
    constexpr double sureConfidence = 0.95;
    return skew.confidence < sureConfidence;
}

bool isTurnedAlike(const app::Recipe& a, const app::Recipe& b) {
    return a.orientation == b.orientation && a.request.angle == b.request.angle;
}

Size squareSizeOf(const io::PageInfo& page, Orientation orientation) {
    return orientedSize(app::squareSize(page.size, page.metadata.resolution), orientation);
}

} // namespace

Straightener::Straightener(Workbench& bench, PageLoader& loader) : bench_(bench), loader_(loader) {
    connect(&bench.pages(), &PageList::modelReset, this, &TaskRunner::abandon);
}

bool Straightener::apply(const PageRef& page, const PageEdit& before, const SkewReport& report,
                         Size size) {
    PageEdit edit = page.edit();
    if (!isTurnedAlike(edit.recipe, before.recipe)) {
        return false;
    }
    if (report.skew.correction) {
        edit.recipe.request.angle = ui::settable(*report.skew.correction);
        page.document->edit(page.index, tr("straightening"), edit);
    }
    if (report.outline) {
        outlines_.push_back({page.document, page.index, edit.recipe,
                             frameWithin(*report.outline, edit.recipe.request.angle, size)});
    }
    return true;
}

void Straightener::cropToOutlines() {
    for (const OutlineCrop& crop : std::exchange(outlines_, {})) {
        if (const DocumentPtr document = crop.document.lock();
            document && crop.index < document->pageCount()) {
            if (PageEdit edit = PageRef{document, crop.index}.edit();
                isTurnedAlike(edit.recipe, crop.straightened)) {
                edit.crop = crop.frame;
                document->edit(crop.index, tr("crop"), edit);
            }
        }
    }
}

void Straightener::straighten() {
    start({tr("Finding the angle"), tr("Could not find the angle"),
           [this, page = bench_.page(), before = bench_.edit()](const Execution& execution) {
               const SkewReport report =
                   app::skewOf(page->pixels, before.recipe, execution, page->source->limit());
               return [this, page, before, report] {
                   outlines_.clear();
                   if (page == bench_.page() &&
                       apply(bench_.current(), before, report,
                             squareSizeOf(page->info, before.recipe.orientation))) {
                       tellOf(report);
                   }
               };
           }});
}

void Straightener::tellOf(const SkewReport& report) {
    if (!report.cue) {
        return emit told({ui::Severity::Notice, tr("No reliable angle was found. Try drawing a "
                                                   "line along an edge with the Level tool.")});
    }
    const Angle angle = bench_.recipe().request.angle;
    const QString cue = app::cueText(*report.cue);
    ui::Message message{
        ui::Severity::Done,
        angle == Angle() ? tr("Already straight, going by %1.").arg(cue)
                         : tr("Straightened by %1, going by %2.").arg(app::angleText(angle), cue)};
    if (isDoubtful(report.skew)) {
        message.text += ' ' + tr("The angle is doubtful, so check it.");
    }
    if (report.outline && bench_.options().mode == Mode::Adjust) {
        message = {ui::Severity::Notice, message.text, tr("Crop to the outline"),
                   [this] { cropToOutlines(); },
                   [this, page = LoadedPagePtr::weak_type(bench_.page()), edit = bench_.edit()] {
                       return bench_.options().mode == Mode::Adjust &&
                              page.lock() == bench_.page() &&
                              isTurnedAlike(edit.recipe, bench_.recipe()) &&
                              edit.crop == bench_.edit().crop;
                   }};
    }
    emit told(message);
    QList<QLineF> lines;
    for (const auto [from, to] : report.evidence) {
        lines << QLineF(from.x, from.y, to.x, to.y);
    }
    emit evidenceFound(lines);
}

void Straightener::straightenAll() {
    std::vector<DocumentState> files;
    for (const DocumentPtr& document : bench_.pages().documents()) {
        files.push_back(document->state());
    }
    straightened_ = 0;
    outlines_.clear();
    failures_.clear();
    start({tr("Straightening"), tr("Could not straighten"),
           [this, files](const Execution& execution) {
               std::mutex mutex;
               double done = 0;
               const auto didMore = [&](double share) {
                   const std::scoped_lock lock(mutex);
                   execution.progress((done += share) / static_cast<double>(files.size()));
               };
               app::forEachInParallel(static_cast<int>(files.size()), [&](int index) {
                   straightenFile(files[index], execution, didMore);
               });
               return [this, isCancelled = execution.stop.stop_requested()] {
                   report(isCancelled ? tr("Cancelled. Pages straightened so far: %1.")
                                      : tr("Pages straightened: %1."));
               };
           }});
}

void Straightener::straightenFile(const DocumentState& file, const Execution& execution,
                                  const std::function<void(double)>& didMore) {
    const auto attempt = [&](const std::function<void()>& work) {
        try {
            io::throwIfStopped(execution.stop);
            work();
        } catch (...) {
            if (const auto failure = std::current_exception(); !app::isCancellation(failure)) {
                post([this, line = tr("%1: %2.").arg(file.name, app::causeOf(failure))] {
                    failures_ << line;
                });
            }
        }
    };
    attempt([&] {
        const app::SourcePtr source = file.open();
        const FileFacts facts = FileFacts::of(*source);
        post(file.document, [facts](const DocumentPtr& document) { document->learn(facts); });
        const int count = facts.isAnimation ? 1 : facts.pageCount;
        app::forEachInParallel(count, [&](int index) {
            if (const PageEdit& before = file.edits[index];
                before.recipe.request.angle == Angle()) {
                attempt([&] {
                    const io::PagePtr page = source->read(index, execution.stop);
                    const SkewReport found =
                        app::skewOf(page, before.recipe, execution, file.limit);
                    const Size size = squareSizeOf(page->info(), before.recipe.orientation);
                    post(file.document, [=, this](const DocumentPtr& document) {
                        if (index < document->pageCount() &&
                            apply({document, index}, before, found, size)) {
                            document->setDoubtful(index, isDoubtful(found.skew));
                            straightened_ += found.skew.correction ? 1 : 0;
                        }
                    });
                });
            }
            didMore(1.0 / count);
        });
    });
}

void Straightener::report(const QString& opening) {
    const int doubtful = bench_.pages().doubtfulCount();
    ui::Message message{ui::Severity::Done, opening.arg(straightened_)};
    if (doubtful > 0) {
        message = {ui::Severity::Notice,
                   message.text + ' ' +
                       tr("Doubtful: %1. Press N to go through them.").arg(doubtful),
                   tr("Next doubtful"), [this] { goToNextDoubtful(); },
                   [this, doubtful] {
                       return bench_.options().mode == Mode::Adjust &&
                              bench_.pages().doubtfulCount() == doubtful;
                   }};
    }
    // There is room for one button, and N has its own above the picture.
    if (!outlines_.empty()) {
        message = {ui::Severity::Notice,
                   message.text + ' ' + tr("Outlines found: %1.").arg(outlines_.size()),
                   tr("Crop to the outlines"), [this] { cropToOutlines(); },
                   [this] { return bench_.options().mode == Mode::Adjust && !outlines_.empty(); }};
    }
    if (!failures_.isEmpty()) {
        failures_.removeDuplicates();
        message = {ui::Severity::Failure, message.text + '\n' + failures_.join('\n')};
    }
    emit told(message);
}

void Straightener::goToNextDoubtful() {
    const PageList& pages = bench_.pages();
    bench_.document()->setDoubtful(bench_.current().index, false);
    for (int step = 1; step < pages.size(); ++step) {
        const int row = (loader_.row() + step) % pages.size();
        if (const PageRef& page = pages.at(row);
            page.document->status(page.index) == PageStatus::Doubtful) {
            return loader_.goTo(row);
        }
    }
    emit told({ui::Severity::Done, tr("No other page is doubtful.")});
}

} // namespace turnstone::desktop
