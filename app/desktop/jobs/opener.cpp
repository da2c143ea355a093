#include "app/desktop/jobs/opener.h"

#include "app/operations/spin_record.h"
#include "app/operations/square_pixels.h"
#include "app/text/saving.h"
#include "app/text/wording.h"
#include "ui/canvas/drag.h"

#include <QColorSpace>

namespace turnstone::desktop {
namespace {

LoadedPagePtr loadedFrom(io::Page page, MemoryLimit limit, Formula formula = nullptr) {
    return std::make_shared<LoadedPage>(std::make_shared<app::Source>(std::move(page), limit), 0,
                                        Execution(), formula);
}

} // namespace

Opener::Opener(Workbench& bench, const TaskRunner& saver) : bench_(bench) {
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this, &saver] {
        // Our own save is noted only when its job has ended.
        if (!saver.isBusy() && bench_.document()->hasChangedOnDisk()) {
            followDisk();
        }
    });
}

void Opener::load(const QString& name, Angle angle, const Load& load) {
    const Request& last = bench_.recipe().request;
    const app::Recipe first{
        .request = {angle, {}, last.canvas, last.fill, {}, last.light, last.oneBit}};
    start({tr("Opening %1").arg(name), tr("Could not open %1").arg(name),
           [=, this](const Execution& execution) {
               return [this, name, first, page = load(execution)] {
                   show(std::make_shared<Document>(name, page->source, first), page);
               };
           }});
}

void Opener::show(const DocumentPtr& document, const LoadedPagePtr& page) {
    bench_.show(document, page);
    if (!watcher_.files().isEmpty()) {
        watcher_.removePaths(watcher_.files());
    }
    if (!document->path().empty()) {
        watcher_.addPath(io::shown(document->path()));
        emit opened(document->path());
    }
    if (canUnwind()) {
        const QStringList lines =
            QStringList(tr("This image was scrambled by repeated rotation.")) + page->info.notices;
        emit told({ui::Severity::Notice, lines.join('\n'), tr("Unwind it"), [this] { unwind(); }});
    } else if (!page->info.notices.isEmpty() || !std::exchange(keepsMessage_, false)) {
        emit told({ui::Severity::Notice, page->info.notices.join('\n')});
    }
}

void Opener::open(const std::filesystem::path& path, Angle angle, int page) {
    load(io::shown(path.has_filename() ? path.filename() : path), angle,
         [path, page, limit = limit_](const Execution& execution) {
             const auto source = std::make_shared<app::Source>(
                 io::isStandardStream(path) ? path : std::filesystem::absolute(path), limit,
                 io::Access::Snapshot);
             return std::make_shared<LoadedPage>(source, std::min(page, source->pageCount() - 1),
                                                 execution);
         });
}

void Opener::open(Sample sample, Angle angle) {
    const SampleInfo& info = samples.at(static_cast<std::size_t>(sample));
    load(info.title(), angle, [info, limit = limit_](const Execution&) {
        return loadedFrom({info.draw()}, limit, info.formula);
    });
}

void Opener::open(const QImage& pasted) {
    load(tr("Pasted image"), {}, [pasted, limit = limit_](const Execution&) {
        return loadedFrom({app::fromQImage(pasted), {.profile = pasted.colorSpace().iccProfile()}},
                          limit);
    });
}

void Opener::turnToPage(int index) {
    start({tr("Opening %1").arg(bench_.document()->name()),
           tr("Could not open page %1").arg(index + 1),
           [this, source = bench_.document()->source(), index](const Execution& execution) {
               return [this, page = std::make_shared<LoadedPage>(source, index, execution)] {
                   show(bench_.document(), page);
               };
           }});
}

void Opener::followDisk() {
    const Document& document = *bench_.document();
    const auto reload = [this, path = document.path(), page = bench_.page()->index] {
        open(path, {}, page);
    };
    if (document.hasChangedOnDisk()) {
        emit told(
            {ui::Severity::Notice,
             tr("%1 has changed on disk. What is shown and saved is the picture as it was opened.")
                 .arg(document.name()),
             tr("Reload"), reload});
    } else if (const io::ImageFile* file = document.source()->file();
               file != nullptr && file->hasChangedOnDisk() && !document.isModified()) {
        keepsMessage_ = true;
        reload();
    }
}

bool Opener::canUnwind() const {
    return bench_.page() && app::SpinRecord::isIn(bench_.page()->info.metadata);
}

void Opener::unwind() {
    const QString name = bench_.document()->name();
    const QString newName = tr("%1 (unwound)").arg(io::shown(io::toPath(name).stem()));
    start({tr("Unwinding %1").arg(name), tr("Could not unwind %1").arg(name),
           [this, scrambled = bench_.page(), newName, limit = limit_](const Execution& execution) {
               app::Unwound result = app::unwind(*scrambled->pixels, execution, limit);
               const QString done =
                   tr("Done: %1. Save the result to keep it.").arg(app::summaryOf(result));
               return [this, newName, done, page = loadedFrom(std::move(result.page), limit)] {
                   show(std::make_shared<Document>(newName, page->source, app::Recipe()), page);
                   emit told(
                       {ui::Severity::Notice, (QStringList(done) + page->info.notices).join('\n')});
               };
           }});
}

void Opener::straighten() {
    start({tr("Finding the angle"), tr("Could not find the angle"),
           [this, page = bench_.page(),
            orientation = bench_.recipe().orientation](const Execution& execution) {
               const Skew skew =
                   app::skewOf(page->pixels, orientation, execution, page->source->limit());
               return [this, orientation, skew] {
                   if (orientation != bench_.recipe().orientation) {
                       return straighten();
                   }
                   if (!skew.correction) {
                       return emit told(
                           {ui::Severity::Notice, tr("No reliable angle was found. Try drawing a "
                                                     "line along an edge with the Level tool.")});
                   }
                   const Angle angle = ui::settable(*skew.correction);
                   bench_.setAngle(angle);
                   emit told({ui::Severity::Done, tr("Straightened by %1, with a confidence of %2.")
                                                      .arg(app::angleText(angle),
                                                           app::numberText(skew.confidence, 2))});
               };
           }});
}

} // namespace turnstone::desktop
