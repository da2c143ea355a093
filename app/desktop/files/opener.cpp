#include "app/desktop/files/opener.h"

#include "app/shared/spin_record.h"
#include "app/shared/wording.h"
#include "ui/canvas/drag.h"

#include <turnstone/skew.h>

#include <QColorSpace>

namespace turnstone::desktop {

Errand Opener::opening(const QString& name, Load load, Arrival arrival) const {
    return {tr("Opening %1").arg(name), tr("Could not open %1").arg(name),
            [limit = limit_, load = std::move(load),
             arrival = std::move(arrival)](const Execution& execution) {
                auto [page, provenance] = load(execution);
                const auto document = std::make_shared<const Document>(
                    std::move(page), std::move(provenance), execution, limit);
                return [arrival, document] { arrival(document); };
            }};
}

void Opener::load(const QString& name, Angle angle, Load load) {
    start(opening(name, std::move(load), [this, angle](const DocumentPtr& document) {
        startAt(angle, document);
        announce();
    }));
}

void Opener::startAt(Angle angle, const DocumentPtr& document) {
    Turning turning = bench_.turning();
    turning.orientation = Orientation::Unchanged;
    turning.request.angle = angle;
    turning.request.center.reset();
    bench_.start(document, turning);
}

void Opener::announce() {
    const Document& document = *bench_.document();
    if (document.page()) {
        emit opened(document.page()->path);
    }
    if (canUnwind()) {
        const QStringList lines =
            QStringList(tr("This image was scrambled by repeated rotation.")) + document.notices();
        emit told({ui::Severity::Notice, lines.join('\n'), tr("Unwind it"), [this] { unwind(); }});
    } else {
        emit told({ui::Severity::Notice, document.notices().join('\n')});
    }
}

bool Opener::canUnwind() const {
    const DocumentPtr& document = bench_.document();
    return document && document->page() && app::SpinRecord::isIn(document->metadata());
}

Opener::Load Opener::loadingOf(const std::filesystem::path& path, const QString& name,
                               int index) const {
    return [path, name, index, limit = limit_](const Execution& execution) {
        const auto file = std::make_shared<const io::ImageFile>(path);
        const FilePage page{std::filesystem::absolute(path), file,
                            std::min(index, file->pageCount() - 1), file->pageCount()};
        return std::pair(file->read(page.index, {limit, execution.stop}), Provenance{name, page});
    };
}

void Opener::open(const std::filesystem::path& path, Angle angle) {
    const QString name = io::shown(path.has_filename() ? path.filename() : path);
    load(name, angle, loadingOf(path, name, 0));
}

void Opener::noteSaved(const std::filesystem::path& path) {
    const DocumentPtr& document = bench_.document();
    const FilePage page = document ? document->page().value_or(FilePage()) : FilePage();
    if (std::error_code ignored;
        page.count > 1 && std::filesystem::equivalent(page.path, path, ignored)) {
        start(opening(document->name(), loadingOf(page.path, document->name(), page.index),
                      [this](const DocumentPtr& fresh) { startAt({}, fresh); }));
    }
}

void Opener::open(Sample sample, Angle angle) {
    load(Samples::title(sample), angle, [sample](const Execution&) {
        return std::pair(io::Page{Samples::draw(sample)}, Provenance{.sample = sample});
    });
}

void Opener::open(const QImage& pasted) {
    const QString name = tr("Pasted image");
    load(name, {}, [pasted, name](const Execution&) {
        return std::pair(
            io::Page{app::fromQImage(pasted), {.profile = pasted.colorSpace().iccProfile()}},
            Provenance{name});
    });
}

void Opener::turnToPage(int index) {
    const QString name = bench_.document()->name();
    FilePage page = bench_.document()->page().value();
    page.index = index;
    const auto load = [name, page, limit = limit_](const Execution& execution) {
        return std::pair(page.file->read(page.index, {limit, execution.stop}),
                         Provenance{name, page});
    };
    Errand errand = opening(name, load, [this](const DocumentPtr& document) {
        bench_.turnPageTo(document);
        announce();
    });
    errand.failure = tr("Could not open page %1").arg(index + 1);
    start(std::move(errand));
}

void Opener::unwind() {
    const QString name = bench_.document()->name();
    const FilePage page = bench_.document()->page().value();
    const QString newName = tr("%1 (unwound)").arg(io::shown(page.path.stem()));
    start({tr("Unwinding %1").arg(name), tr("Could not unwind %1").arg(name),
           [this, page, newName, limit = limit_](const Execution& execution) {
               app::EditedPage result = app::unwound(
                   page.file->read(page.index, {limit, execution.stop}), execution, limit);
               const auto document = std::make_shared<const Document>(
                   std::move(result.page), Provenance{newName}, execution, limit);
               return [this, document, done = result.done] {
                   bench_.start(document,
                                {.methods = bench_.turning().methods, .run = bench_.turning().run});
                   emit told({ui::Severity::Notice,
                              (QStringList(tr("Done: %1. Save the result to keep it.").arg(done)) +
                               document->notices())
                                  .join('\n')});
               };
           }});
}

void Opener::straighten() {
    start({tr("Finding the angle"), tr("Could not find the angle"),
           [this, scene = bench_.scene()](const Execution& execution) {
               const auto source = scene.document->source(scene.turning.orientation, execution);
               return [this, scene, skew = findSkew(source->full().image->view(), execution)] {
                   if (scene.turning.orientation != bench_.turning().orientation) {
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
