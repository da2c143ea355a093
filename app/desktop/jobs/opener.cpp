#include "app/desktop/jobs/opener.h"

#include "app/io/system/file_identity.h"
#include "app/operations/spin_record.h"
#include "app/text/saving.h"

#include <QCollator>
#include <QColorSpace>

namespace turnstone::desktop {
namespace {

namespace fs = std::filesystem;

LoadedPagePtr loadedFrom(io::Page page, MemoryLimit limit, Formula formula = nullptr) {
    return std::make_shared<LoadedPage>(std::make_shared<app::Source>(std::move(page), limit), 0,
                                        Execution(), formula);
}

/// In the order in which a person counts: "scan 2" comes before "scan 10".
std::vector<fs::path> imagesIn(const fs::path& folder) {
    QCollator collator{QLocale(QLocale::English)};
    collator.setNumericMode(true);
    std::vector<std::pair<QString, fs::path>> found;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
        const QString name = io::shown(entry.path().filename());
        if (std::error_code ignored; !name.startsWith('.') && io::formatForName(entry.path()) &&
                                     entry.is_regular_file(ignored)) {
            found.emplace_back(name, entry.path());
        }
    }
    if (error) {
        throw io::FileError(qt_error_string(error.value()));
    }
    std::ranges::sort(found,
                      [&](const auto& a, const auto& b) { return collator(a.first, b.first); });
    std::vector<fs::path> paths;
    std::ranges::transform(found, std::back_inserter(paths), &std::pair<QString, fs::path>::second);
    return paths;
}

/// Each file once, whatever names it has, since two documents of one file would undo each other.
std::vector<fs::path> filesAmong(const std::vector<fs::path>& paths) {
    std::vector<fs::path> files;
    std::set<io::FileIdentity> seen;
    for (const fs::path& path : paths) {
        std::error_code ignored;
        for (const fs::path& file :
             fs::is_directory(path, ignored) ? imagesIn(path) : std::vector{path}) {
            if (seen.insert(io::FileIdentity::ofInput(file)).second) {
                files.push_back(io::isStandardStream(file) ? file : fs::absolute(file));
            }
        }
    }
    if (files.empty()) {
        throw io::FileError(Opener::tr("there is no image in it"));
    }
    return files;
}

} // namespace

Opener::Opener(Workbench& bench, PageLoader& loader) : bench_(bench), loader_(loader) {
    connect(&bench, &Workbench::pageChanged, this, &Opener::announce);
}

app::Recipe Opener::startAt(Angle angle) const {
    const Request& last = bench_.recipe().request;
    return {.request = {angle, {}, Canvas::Expand, last.fill, {}, last.light, last.oneBit}};
}

void Opener::openIfAllowed(const QString& name, JobQueue::Job job) {
    guard_([this, name, job = std::move(job)] {
        start({tr("Opening %1").arg(name), tr("Could not open %1").arg(name), job});
    });
}

void Opener::open(const std::vector<fs::path>& paths, Angle angle, std::optional<Mode> mode) {
    const fs::path& front = paths.front();
    const QString name = io::shown(front.has_filename() ? front.filename() : front);
    openIfAllowed(name, [=, this, limit = limit_,
                         start = startAt(angle)](const Execution& execution) {
        const std::vector<fs::path> files = filesAmong(paths);
        std::error_code ignored;
        const bool isPile = paths.size() > 1 || fs::is_directory(paths.front(), ignored);
        const Arrival first =
            Arrival::of({.path = files.front(), .limit = limit, .edits = {{start}}}, 0, execution);
        if (first.failure && files.size() == 1) {
            std::rethrow_exception(first.failure);
        }
        return [=, this] {
            std::vector<DocumentPtr> documents;
            documents.reserve(files.size());
            for (const fs::path& file : files) {
                // Standard input cannot be read again or saved to, so it is like a pasted image.
                documents.push_back(io::isStandardStream(file) && documents.empty() && first.source
                                        ? std::make_shared<Document>(name, first.source, start,
                                                                     Document::Kind::Work)
                                        : std::make_shared<Document>(file, limit, start));
            }
            loader_.start(std::move(documents), first);
            bench_.set(&ViewOptions::mode,
                       mode.value_or(isPile ? Mode::Adjust : bench_.options().mode));
            if (paths.size() == 1 && !io::isStandardStream(paths.front())) {
                emit opened(fs::absolute(paths.front()));
            }
        };
    });
}

JobQueue::Delivery Opener::delivery(const QString& name, const LoadedPagePtr& page,
                                    const app::Recipe& start, Document::Kind kind) {
    return [=, this] {
        loader_.start({std::make_shared<Document>(name, page->source, start, kind)},
                      {page->source, {}, page});
    };
}

void Opener::open(Sample sample, Angle angle) {
    const SampleInfo& info = samples.at(static_cast<std::size_t>(sample));
    // There is nothing to lose in a sample, so it keeps the canvas that was being tried.
    app::Recipe start = startAt(angle);
    start.request.canvas = bench_.recipe().request.canvas;
    openIfAllowed(info.title(),
                  [this, info, start, name = info.title(), limit = limit_](const Execution&) {
                      return delivery(name, loadedFrom({info.draw()}, limit, info.formula), start,
                                      Document::Kind::Sample);
                  });
}

void Opener::open(const QImage& pasted) {
    const QString name = tr("Pasted image");
    openIfAllowed(
        name, [this, name, pasted, start = startAt({}), limit = limit_](const Execution&) {
            io::Page page{app::fromQImage(pasted), {.profile = pasted.colorSpace().iccProfile()}};
            return delivery(name, loadedFrom(std::move(page), limit), start, Document::Kind::Work);
        });
}

void Opener::announce() {
    const io::Notices notices = bench_.page() ? bench_.page()->info.notices : io::Notices();
    if (canUnwind()) {
        const QStringList lines =
            QStringList(tr("This image was scrambled by repeated rotation.")) + notices;
        emit told({ui::Severity::Notice, lines.join('\n'), tr("Unwind it"), [this] { unwind(); }});
    } else if (!notices.isEmpty()) {
        emit told({ui::Severity::Notice, notices.join('\n')});
    }
}

bool Opener::canUnwind() const {
    return bench_.page() && app::SpinRecord::isIn(bench_.page()->info.metadata);
}

void Opener::unwind() {
    const QString name = bench_.document()->name();
    const QString newName = tr("%1 (unwound)").arg(io::shown(io::toPath(name).stem()));
    const Task task{
        tr("Unwinding %1").arg(name), tr("Could not unwind %1").arg(name),
        [this, scrambled = bench_.page(), newName, limit = limit_](const Execution& execution) {
            app::Unwound result = app::unwind(*scrambled->pixels, execution, limit);
            const QStringList lines =
                QStringList(
                    tr("Done: %1. Save the result to keep it.").arg(app::summaryOf(result))) +
                result.page.notices;
            return [this, lines,
                    show = delivery(newName, loadedFrom(std::move(result.page), limit), {},
                                    Document::Kind::Work)] {
                show();
                emit told({ui::Severity::Notice, lines.join('\n')});
            };
        }};
    guard_([this, task] { start(task); });
}

} // namespace turnstone::desktop
