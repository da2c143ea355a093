#include "app/desktop/jobs/save_job.h"

#include "app/desktop/jobs/job_queue.h"
#include "app/io/system/file_identity.h"
#include "app/text/saving.h"
#include "app/text/wording.h"

namespace turnstone::desktop {
namespace {

bool isInPlace(const SaveItem& item) {
    return !item.document.path.empty() &&
           io::FileIdentity::ofInput(item.document.path) == io::FileIdentity::ofOutput(item.target);
}

bool hasChangedOnDisk(const DocumentState& document) {
    return document.stamp && io::FileStamp::of(document.path) != document.stamp;
}

bool wouldUndoChanges(const SaveItem& item) {
    return hasChangedOnDisk(item.document) && isInPlace(item) && io::FileStamp::of(item.target);
}

/// A file that another program has changed is saved only from the contents that were shown. It is
/// replaced only if the person was asked about that very file.
app::SourcePtr sourceFor(const SaveJob& job, const SaveItem& item, io::Loss loss) {
    const DocumentState& document = item.document;
    const bool mayReplace = job.items.size() == 1 && loss == io::Loss::Allow;
    if (hasChangedOnDisk(document) &&
        (!document.source || (wouldUndoChanges(item) && !mayReplace))) {
        throw io::FileError(SaveSummary::tr("it has changed on disk since it was opened"));
    }
    return document.open();
}

SaveChoices choicesIn(const app::SavePlan& plan) {
    using enum io::FileFormat;
    const io::FileFormat format = plan.destination.format;
    const io::ImageFile* file = plan.source->file();
    const app::PageSave& first = plan.pages.front();
    const io::Metadata metadata = plan.source->describe(first.index).metadata;
    const bool isEncoded = first.treatment == app::Treatment::Encoded;
    const bool staysJpeg = format == Jpeg && file != nullptr && file->format() == Jpeg;
    return SaveChoices()
        .setFlag(SaveChoice::Quality,
                 isEncoded && (format == Jpeg || format == WebP || format == Avif))
        .setFlag(SaveChoice::SourceQuality, isEncoded && staysJpeg)
        .setFlag(SaveChoice::JpegEdges, isEncoded && staysJpeg && first.plan.remapping.has_value())
        .setFlag(SaveChoice::Compression, format == Tiff)
        .setFlag(SaveChoice::FileTime, file != nullptr)
        .setFlag(SaveChoice::Metadata,
                 file != nullptr && (!metadata.exif.isEmpty() || !metadata.xmp.isEmpty() ||
                                     !metadata.iptc.isEmpty() || !metadata.text.isEmpty()));
}

/// The command line says how pixels are computed. Here it is enough to say what becomes of them.
QString plainLineFor(const app::SavePlan& plan) {
    const app::PageSave& page = plan.pages.front();
    if (page.treatment != app::Treatment::Encoded) {
        return app::summaryOf(plan);
    }
    const io::Destination& to = plan.destination;
    const bool isLossy = to.format == io::FileFormat::Jpeg || to.format == io::FileFormat::Avif ||
                         (to.format == io::FileFormat::WebP && to.options.quality);
    QStringList parts;
    if (const Angle angle = page.plan.request.angle; angle != Angle()) {
        parts << SaveSummary::tr("turned by %1").arg(app::angleText(angle));
    } else if (page.plan.preparation.orientation != Orientation::Unchanged) {
        parts << app::whatWasDone(page.plan);
    }
    if (isLossy) {
        parts << SaveSummary::tr("encoded again");
    }
    return (parts << app::sizeText(page.size)).join(", ");
}

} // namespace

void SaveSummary::add(const SaveItem& item, const app::SavePlan& plan) {
    if (files++ == 0 && plan.pages.size() == 1) {
        firstLine_ = plainLineFor(plan);
    }
    pages_ += static_cast<int>(plan.pages.size());
    changed_ += static_cast<int>(std::ranges::count_if(plan.pages, [](const app::PageSave& page) {
        return page.plan.remapping != Orientation::Unchanged;
    }));
    replacesOriginals = replacesOriginals || isInPlace(item);
    for (const QString& notice : app::noticesOn(plan)) {
        const auto known = std::ranges::find(notices_, notice, &std::pair<QString, int>::first);
        ++(known == notices_.end() ? notices_.emplace_back(notice, 0) : *known).second;
    }
    QStringList lost = plan.losses;
    if (wouldUndoChanges(item)) {
        lost << tr("what another program has changed in it");
    }
    if (!lost.isEmpty()) {
        losses << tr("%1 would lose %2.").arg(item.document.name, lost.join("; "));
    }
    choices |= choicesIn(plan);
}

void SaveSummary::add(const SaveItem& item, const std::exception_ptr& failure) {
    failures << tr("%1: %2.").arg(item.document.name, app::causeOf(failure));
}

QString SaveSummary::line() const {
    if (pages_ == 1) {
        return firstLine_;
    }
    const QString text =
        files == pages_ ? tr("%1 files, %2 of them changed") : tr("%1 pages, %2 of them changed");
    return text.arg(pages_).arg(changed_);
}

QStringList SaveSummary::notices() const {
    QStringList lines;
    for (const auto& [notice, count] : notices_) {
        lines << (count == files ? notice : tr("%1 of the files: %2").arg(count).arg(notice));
    }
    return lines;
}

app::SaveRequest requestFor(const SaveJob& job, const SaveItem& item, const app::Source& source) {
    const io::FileFormat own = source.file() ? source.file()->format() : io::FileFormat::Png;
    PageEdits edits = item.document.edits;
    edits.isShared = FileFacts::of(source).isAnimation;
    return {{item.target, io::formatForName(item.target).value_or(own), job.options},
            edits.recipesFor(source),
            job.onlyPage};
}

SaveSummary planJob(const SaveJob& job, const Execution& execution) {
    SaveSummary summary;
    for (const SaveItem& item : job.items) {
        const std::exception_ptr failure = failureOf([&] {
            const app::SourcePtr source = sourceFor(job, item, io::Loss::Allow);
            summary.add(item, app::planSave(source, requestFor(job, item, *source), execution));
            std::error_code ignored;
            summary.targetsInUse +=
                std::filesystem::exists(item.target, ignored) && !isInPlace(item) ? 1 : 0;
        });
        if (failure && job.items.size() == 1) {
            std::rethrow_exception(failure);
        }
        if (failure) {
            summary.add(item, failure);
        }
        execution.progress(static_cast<double>(summary.files + summary.failures.size()) /
                           static_cast<double>(job.items.size()));
    }
    return summary;
}

SaveSummary runJob(const SaveJob& job, const Execution& execution,
                   const std::function<void(const SaveItem&, const FileFacts&)>& saved) {
    SaveSummary summary;
    if (job.items.size() == 1) {
        const SaveItem& item = job.items.front();
        const app::SourcePtr source = sourceFor(job, item, job.options.loss);
        if (std::error_code ignored;
            job.overwrite == app::Overwrite::No && std::filesystem::exists(item.target, ignored)) {
            throw app::AlreadyThere(io::Text::tr("it is there already"));
        }
        summary.add(
            item,
            app::save(app::planSave(source, requestFor(job, item, *source), execution), execution));
        saved(item, FileFacts::of(*source));
        return summary;
    }
    // Files are closed again until their turn comes, since there may be thousands.
    std::vector<app::BatchItem> batch;
    std::vector<const SaveItem*> itemOf;
    for (const SaveItem& item : job.items) {
        io::throwIfStopped(execution.stop);
        if (const std::exception_ptr failure = failureOf([&] {
                batch.push_back(
                    {item.document.path, item.target,
                     requestFor(job, item, *sourceFor(job, item, job.options.loss)).recipes,
                     item.document.source});
                itemOf.push_back(&item);
            })) {
            summary.add(item, failure);
        }
    }
    app::BatchOptions options{job.options, job.overwrite};
    options.writing.limit = options.budget = job.items.front().document.limit;
    app::saveBatch(batch, options, execution, [&](const app::BatchOutcome& outcome) {
        const SaveItem& item = *itemOf[outcome.item];
        if (outcome.saved) {
            summary.add(item, *outcome.saved);
            saved(item, FileFacts::of(*outcome.saved->source));
        } else if (!app::isCancellation(outcome.failure)) {
            summary.add(item, outcome.failure);
        }
        execution.progress(static_cast<double>(summary.files + summary.failures.size()) /
                           static_cast<double>(job.items.size()));
    });
    return summary;
}

} // namespace turnstone::desktop
