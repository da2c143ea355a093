#include "app/desktop/files/saver.h"

#include "app/io/system_file.h"

#include <QClipboard>
#include <QGuiApplication>

namespace turnstone::desktop {

void Saver::write(const std::filesystem::path& path,
                  std::function<app::Saved(const Execution&)> work) {
    const QString name = io::shown(path.filename());
    start({tr("Saving %1").arg(name), tr("Could not save %1").arg(name),
           [this, name, path, work = std::move(work)](const Execution& execution) {
               return [this, name, path, saved = work(execution)] {
                   emit wrote(path);
                   const QString first = saved.done.isEmpty()
                                             ? tr("Saved %1.").arg(name)
                                             : tr("Saved %1: %2.").arg(name, saved.done);
                   emit told({saved.notices.isEmpty() ? ui::Severity::Done : ui::Severity::Notice,
                              (QStringList(first) + saved.notices).join('\n')});
               };
           }});
}

void Saver::save(const Scene& scene, Side side, Pages pages, io::Destination destination) {
    destination.options.limit = scene.document->limit();
    write(destination.path, [=](const Execution& execution) mutable {
        destination.options.stop = execution.stop;
        return saveResult(scene, side, pages, destination, execution);
    });
}

void Saver::copy(const Scene& scene, Side side) {
    start({tr("Copying"), tr("Could not copy the result"),
           [this, scene, side](const Execution& execution) {
               const io::Page page = resultPage(scene, side, execution);
               const bool isDeep = info(page.image.format()).bitsPerSample == 16;
               const QImage image = scene.document->display().toQImage(
                   page.image.view(), app::Display::Purpose::Keeping);
               return [this, image, isDeep] {
                   QGuiApplication::clipboard()->setImage(image);
                   emit told({ui::Severity::Done,
                              isDeep ? tr("Copied, at 8 bits a channel.") : tr("Copied.")});
               };
           }});
}

void Saver::exportAnimation(const Scene& scene, std::vector<Side> sides,
                            app::AnimationOptions options) {
    options.profile = scene.document->metadata().profile;
    write(options.path, [scene, sides = std::move(sides), options](const Execution& execution) {
        app::Saved saved;
        withRuns(scene, sides, execution, [&](std::span<Spin* const> runs) {
            saved.notices = app::exportAnimation(runs, options, execution);
        });
        return saved;
    });
}

void Saver::exportPlot(const Scene& scene, const std::filesystem::path& path) {
    write(path, [scene, path](const Execution& execution) {
        withRuns(scene, bothSides, execution, [&](std::span<Spin* const> runs) {
            io::writeWhole(path, app::scoresAsCsv(runs, execution));
        });
        return app::Saved();
    });
}

void Saver::exportPng(const QImage& image, const std::filesystem::path& path) {
    write(path, [image, path](const Execution& execution) {
        return app::Saved{{},
                          io::writeImageFile({path, io::FileFormat::Png, {.stop = execution.stop}},
                                             {app::fromQImage(image)})};
    });
}

void Saver::exportBytes(const QByteArray& bytes, const std::filesystem::path& path) {
    write(path, [bytes, path](const Execution&) {
        io::writeWhole(path, bytes);
        return app::Saved();
    });
}

} // namespace turnstone::desktop
