#include "app/desktop/jobs/saver.h"

#include "app/text/saving.h"

#include <QClipboard>
#include <QGuiApplication>

namespace turnstone::desktop {

void Saver::write(const std::filesystem::path& path, JobQueue::Job job) {
    const QString name = io::shown(path.filename());
    start({tr("Saving %1").arg(name), tr("Could not save %1").arg(name), std::move(job)});
}

JobQueue::Delivery Saver::report(const std::filesystem::path& path, const io::Notices& notices,
                                 const QString& summary) {
    const QString name = io::shown(path.filename());
    const QString first =
        summary.isEmpty() ? tr("Saved %1.").arg(name) : tr("Saved %1: %2.").arg(name, summary);
    return [this, first, notices] {
        emit told({notices.isEmpty() ? ui::Severity::Done : ui::Severity::Notice,
                   (QStringList(first) + notices).join('\n')});
    };
}

void Saver::plan(const SaveJob& job, const std::function<void(const app::SavePlan&)>& then) {
    write(job.request.destination.path, [scene = job.scene, side = job.side, request = job.request,
                                         then](const Execution& execution) {
        app::SourcePtr source = scene.page->source;
        if (scene.isRunning(side)) {
            app::refuseToLosePages(*source, request.destination);
            source =
                std::make_shared<app::Source>(resultOf(scene, side, execution), source->limit());
        }
        return [then, plan = app::planSave(source, request, execution)] { then(plan); };
    });
}

void Saver::save(const SaveJob& job, const app::SourcePtr& source) {
    const std::filesystem::path& path = job.request.destination.path;
    // The document belongs to this thread, so a worker must not be the last to hold it.
    write(path, [this, source, path, request = job.request, recipes = job.recipes,
                 isFrame = job.scene.isRunning(job.side),
                 weak = std::weak_ptr(job.document)](const Execution& execution) {
        const app::SavePlan done = app::save(app::planSave(source, request, execution), execution);
        return [=, this,
                tell = report(path, app::noticesOn(done),
                              isFrame ? QString() : app::summaryOf(done))] {
            if (const DocumentPtr document = weak.lock(); document && !isFrame) {
                document->noteSaved(recipes, request.onlyPage, path);
            }
            tell();
            emit saved();
        };
    });
}

void Saver::copy(const Scene& scene, Side side) {
    start({tr("Copying"), tr("Could not copy the result"),
           [this, scene, side](const Execution& execution) {
               const io::Page page = resultOf(scene, side, execution);
               const bool isDeep = info(page.image.format()).bitsPerSample > 8;
               QImage image =
                   scene.page->display.toQImage(page.image.view(), app::Display::Purpose::Keeping);
               if (const auto resolution = page.metadata.resolution) {
                   const io::Resolution perCentimeter =
                       resolution->in(io::Resolution::Unit::Centimeter);
                   image.setDotsPerMeterX(qRound(std::min(100 * perCentimeter.x, 1e9)));
                   image.setDotsPerMeterY(qRound(std::min(100 * perCentimeter.y, 1e9)));
               }
               return [this, image, isDeep] {
                   QGuiApplication::clipboard()->setImage(image);
                   emit told({ui::Severity::Done,
                              isDeep ? tr("Copied, at 8 bits a channel.") : tr("Copied.")});
               };
           }});
}

void Saver::exportAnimation(const Scene& scene, const std::vector<Side>& sides,
                            const app::AnimationOptions& options) {
    write(options.path, [=, this](const Execution& execution) {
        std::vector<app::Run> runs = runsOf(scene, sides, execution);
        return report(options.path, app::exportAnimation(runs, options, execution));
    });
}

void Saver::exportPlot(const Scene& scene, const std::filesystem::path& path) {
    write(path, [=, this](const Execution& execution) {
        std::vector<app::Run> runs = runsOf(scene, bothSides, execution);
        io::writeWhole(path, app::scoresAsCsv(runs, execution));
        return report(path);
    });
}

void Saver::exportPng(const QImage& image, const std::filesystem::path& path) {
    write(path, [=, this](const Execution& execution) {
        return report(path,
                      io::writeImageFile({path, io::FileFormat::Png, {.stop = execution.stop}},
                                         {app::fromQImage(image)}));
    });
}

void Saver::exportBytes(const QByteArray& bytes, const std::filesystem::path& path) {
    write(path, [=, this](const Execution&) {
        io::writeWhole(path, bytes);
        return report(path);
    });
}

} // namespace turnstone::desktop
