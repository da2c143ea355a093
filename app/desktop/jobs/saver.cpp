#include "app/desktop/jobs/saver.h"

#include <QClipboard>
#include <QGuiApplication>

namespace turnstone::desktop {
namespace {

QString fileNameOf(const std::filesystem::path& path) {
    return io::shown(path.filename());
}

QString subjectOf(const SaveJob& job) {
    return job.items.size() == 1 ? fileNameOf(job.items.front().target)
                                 : Saver::tr("%1 files").arg(job.items.size());
}

} // namespace

void Saver::write(const QString& name, JobQueue::Job job) {
    start({tr("Saving %1").arg(name), tr("Could not save %1").arg(name), std::move(job)});
}

JobQueue::Delivery Saver::report(const std::filesystem::path& path, const io::Notices& notices) {
    return [this, notices, first = tr("Saved %1.").arg(fileNameOf(path))] {
        emit told({notices.isEmpty() ? ui::Severity::Done : ui::Severity::Notice,
                   (QStringList(first) + notices).join('\n')});
    };
}

void Saver::report(const SaveJob& job, const SaveSummary& summary) {
    const QStringList notices = summary.notices();
    if (summary.files == std::ssize(job.items)) {
        const QString first = summary.files == 1
                                  ? tr("Saved %1: %2.").arg(subjectOf(job), summary.line())
                                  : tr("Saved %1.").arg(summary.line());
        return emit told({notices.isEmpty() ? ui::Severity::Done : ui::Severity::Notice,
                          (QStringList(first) + notices).join('\n')});
    }
    const QString first = summary.failures.isEmpty()
                              ? tr("Cancelled after saving %1 of %2 files.")
                              : tr("Saved %1 of %2 files. These could not be saved:");
    // The list stays while the person goes to look at those files.
    emit told(
        {.severity = summary.failures.isEmpty() ? ui::Severity::Notice : ui::Severity::Failure,
         .text = (QStringList(first.arg(summary.files).arg(job.items.size())) + summary.failures +
                  notices)
                     .join('\n'),
         .isTrue = [this] { return !isBusy(); }});
}

void Saver::makeFrame(const Scene& scene, PaneId pane, const std::filesystem::path& target,
                      const std::function<void(const app::SourcePtr&)>& then) {
    write(fileNameOf(target), [=](const Execution& execution) {
        const auto frame =
            std::make_shared<app::Source>(resultOf(scene, pane, execution), *scene.page->source);
        return [then, frame] { then(frame); };
    });
}

void Saver::plan(const SaveJob& job, const std::function<void(const SaveSummary&)>& then) {
    write(subjectOf(job), [job, then](const Execution& execution) {
        return [then, summary = planJob(job, execution)] { then(summary); };
    });
}

void Saver::save(const SaveJob& job, const std::function<void()>& then) {
    write(subjectOf(job), [this, job, then](const Execution& execution) {
        const SaveSummary summary =
            runJob(job, execution, [&](const SaveItem& item, const FileFacts& facts) {
                post(item.document.document,
                     [item, facts, page = job.onlyPage](const DocumentPtr& document) {
                         document->learn(facts);
                         document->noteSaved(item.document.edits, page, item.target);
                     });
            });
        return [this, job, then, summary] {
            report(job, summary);
            if (then && summary.files == std::ssize(job.items)) {
                then();
            }
        };
    });
}

void Saver::copy(const Scene& scene, PaneId pane) {
    start({tr("Copying"), tr("Could not copy the result"),
           [this, scene, pane](const Execution& execution) {
               const io::Page page = resultOf(scene, pane, execution);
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

void Saver::exportAnimation(const Scene& scene, const std::vector<PaneId>& panes,
                            const app::AnimationOptions& options) {
    write(fileNameOf(options.path), [=, this](const Execution& execution) {
        std::vector<app::Run> runs = runsOf(scene, panes, execution);
        return report(options.path, app::exportAnimation(runs, options, execution));
    });
}

void Saver::exportPlot(const Scene& scene, const std::filesystem::path& path) {
    write(fileNameOf(path), [=, this](const Execution& execution) {
        std::vector<app::Run> runs = runsOf(scene, scene.methods.panes(), execution);
        io::writeWhole(path, app::scoresAsCsv(runs, execution));
        return report(path);
    });
}

void Saver::exportPng(const QImage& image, const std::filesystem::path& path) {
    write(fileNameOf(path), [=, this](const Execution& execution) {
        return report(path,
                      io::writeImageFile({path, io::FileFormat::Png, {.stop = execution.stop}},
                                         {app::fromQImage(image)}));
    });
}

void Saver::exportBytes(const QByteArray& bytes, const std::filesystem::path& path) {
    write(fileNameOf(path), [=, this](const Execution&) {
        io::writeWhole(path, bytes);
        return report(path);
    });
}

} // namespace turnstone::desktop
