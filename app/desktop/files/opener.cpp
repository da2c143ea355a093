#include "app/desktop/files/opener.h"

#include "app/shared/spin_record.h"
#include "app/shared/wording.h"
#include "ui/canvas/drag.h"

#include <turnstone/skew.h>

#include <QColorSpace>

namespace turnstone::desktop {

void Opener::load(const QString& name, Angle angle, Load load) {
    start({tr("Opening %1").arg(name), tr("Could not open %1").arg(name),
           [this, angle, limit = limit_, load = std::move(load)](const Execution& execution) {
               auto [page, provenance] = load(execution);
               const auto document = std::make_shared<const Document>(
                   std::move(page), std::move(provenance), execution, limit);
               return [this, angle, document] {
                   Turning turning = bench_.turning();
                   turning.orientation = Orientation::Unchanged;
                   turning.request.angle = angle;
                   turning.request.center.reset();
                   bench_.start(document, turning);
                   announce();
               };
           }});
}

void Opener::announce() {
    const Document& document = *bench_.document();
    ui::Message message{ui::Severity::Notice, document.notices().join('\n')};
    if (document.page()) {
        emit opened(document.page()->path);
        if (app::SpinRecord::isIn(document.metadata())) {
            message = {ui::Severity::Notice, tr("This image was scrambled by repeated rotation."),
                       tr("Unwind it"), [this] { unwind(); }};
        }
    }
    emit told(message);
}

void Opener::open(const std::filesystem::path& path, Angle angle) {
    const QString name = io::shown(path.has_filename() ? path.filename() : path);
    load(name, angle, [path, name, limit = limit_](const Execution& execution) {
        const auto file = std::make_shared<const io::ImageFile>(path);
        return std::pair(file->read(0, {limit, execution.stop}),
                         Provenance{name, FilePage{std::filesystem::absolute(path), file, 0,
                                                   file->pageCount()}});
    });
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
    start({tr("Opening %1").arg(name), tr("Could not open page %1").arg(index + 1),
           [this, name, page, limit = limit_](const Execution& execution) {
               const auto document = std::make_shared<const Document>(
                   page.file->read(page.index, {limit, execution.stop}), Provenance{name, page},
                   execution, limit);
               return [this, document] {
                   bench_.turnPageTo(document);
                   announce();
               };
           }});
}

void Opener::unwind() {
    const QString name = bench_.document()->name();
    const FilePage page = bench_.document()->page().value();
    const QString newName = tr("%1 (unwound)").arg(io::shown(page.path.stem()));
    start({tr("Unwinding %1").arg(name), tr("Could not unwind %1").arg(name),
           [this, page, newName, limit = limit_](const Execution& execution) {
               auto [result, done] = app::unwound(
                   page.file->read(page.index, {limit, execution.stop}), execution, limit);
               const auto document = std::make_shared<const Document>(
                   std::move(result), Provenance{newName}, execution, limit);
               return [this, document, done = done] {
                   bench_.start(document,
                                {.methods = bench_.turning().methods, .run = bench_.turning().run});
                   emit told({ui::Severity::Notice,
                              tr("Done: %1. Save the result to keep it.").arg(done)});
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
