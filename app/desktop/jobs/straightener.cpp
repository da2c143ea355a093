#include "app/desktop/jobs/straightener.h"

#include "app/operations/square_pixels.h"
#include "app/operations/threads.h"
#include "app/text/wording.h"
#include "ui/tools/angle_tools.h"

namespace turnstone::desktop {
namespace {

/// An answer that is only just good enough, or more than a scanner would ever tilt a page, is worth
/// a look.
bool isDoubtful(const Skew& skew) {
    constexpr double sureConfidence = 0.8;
    constexpr double largestUsualDegrees = 15;
    return !skew.correction || skew.confidence < sureConfidence ||
           std::abs(skew.correction->degrees()) > largestUsualDegrees;
}

} // namespace

Straightener::Straightener(Workbench& bench, PageLoader& loader) : bench_(bench), loader_(loader) {
    connect(&bench.pages(), &PageList::modelReset, this, &TaskRunner::abandon);
}

bool Straightener::apply(const PageRef& page, const PageEdit& before, const Skew& skew) {
    PageEdit edit = page.edit();
    if (edit.recipe.orientation != before.recipe.orientation ||
        edit.recipe.request.angle != before.recipe.request.angle) {
        return false;
    }
    if (skew.correction) {
        edit.recipe.request.angle = ui::settable(*skew.correction);
        page.document->edit(page.index, tr("straightening"), edit);
    }
    return true;
}

void Straightener::straighten() {
    start({tr("Finding the angle"), tr("Could not find the angle"),
           [this, page = bench_.page(), before = bench_.edit()](const Execution& execution) {
               const Skew skew = app::skewOf(page->pixels, before.recipe.orientation, execution,
                                             page->source->limit());
               return [this, page, before, skew] {
                   if (page != bench_.page() || !apply(bench_.current(), before, skew)) {
                       return;
                   }
                   if (!skew.correction) {
                       return emit told(
                           {ui::Severity::Notice, tr("No reliable angle was found. Try drawing a "
                                                     "line along an edge with the Level tool.")});
                   }
                   const QString text =
                       isDoubtful(skew)
                           ? tr("Straightened by %1. The angle is doubtful, so check it.")
                           : tr("Straightened by %1.");
                   emit told({ui::Severity::Done,
                              text.arg(app::angleText(bench_.recipe().request.angle))});
               };
           }});
}

void Straightener::straightenAll() {
    std::vector<DocumentState> files;
    for (const DocumentPtr& document : bench_.pages().documents()) {
        files.push_back(document->state());
    }
    straightened_ = 0;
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
                    const Skew skew = app::skewOf(source->read(index, execution.stop),
                                                  before.recipe.orientation, execution, file.limit);
                    post(file.document, [=, this](const DocumentPtr& document) {
                        if (index < document->pageCount() &&
                            apply({document, index}, before, skew)) {
                            document->setDoubtful(index, isDoubtful(skew));
                            straightened_ += skew.correction ? 1 : 0;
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
