#include "app/operations/save.h"

#include "app/io/adapt.h"
#include "app/io/system/file_identity.h"
#include "app/io/tiff/tiff_fields.h"
#include "app/operations/spin_record.h"
#include "app/operations/square_pixels.h"

namespace turnstone::app {
namespace {

bool replacesSource(const Source& source, const io::Destination& destination) {
    return source.origin() != nullptr && !io::isStandardStream(destination.path) &&
           io::FileIdentity::ofInput(source.origin()->path()) ==
               io::FileIdentity::ofOutput(destination.path);
}

QStringList pagesLeftOut(const Source& source, int saved) {
    const int count = source.origin() ? source.origin()->pageCount() : saved;
    return count > saved
               ? QStringList(io::Text::tr("all but one of its %1 pages or frames").arg(count))
               : QStringList();
}

QStringList picturesLost(const io::PageInfo& page, const io::PageInfo& stored) {
    QStringList losses;
    for (const io::Omission& omission : stored.metadata.omissions) {
        if (omission.weight == io::Omission::Weight::Picture) {
            losses << omission.name;
        }
    }
    const FormatInfo& had = info(page.format);
    const FormatInfo& has = info(stored.format);
    const auto colors = [](const FormatInfo& format) {
        return format.channels - (format.hasAlphaChannel() ? 1 : 0);
    };
    if (has.bitsPerSample < had.bitsPerSample && had.bitsPerSample > 8) {
        losses << io::Text::tr("the depth of its %1 pixels").arg(io::formatTitle(page.format));
    } else if (colors(has) < colors(had) ||
               (hasTransparency(page.shape()) && !has.hasAlphaChannel() && !has.hasPalette())) {
        losses << io::Text::tr("colours or transparency of its %1 pixels")
                      .arg(io::formatTitle(page.format));
    }
    return losses;
}

/// A page with no reliable angle is left as it is, not even cropped or embedded.
Recipe straightened(Recipe recipe, const Skew& skew) {
    recipe.request.angle = skew.correction.value_or(Angle());
    return skew.correction ? recipe : Recipe{recipe.orientation};
}

PageSave planTurn(SavePlan& whole, int index, const io::PageInfo& page, Recipe recipe,
                  const Execution& execution) {
    const Source& source = *whole.source;
    PageSave save{index};
    if (recipe.angleSource == AngleSource::Skew) {
        whole.decoded.reset();
        whole.decoded = source.read(index, execution.stop);
        save.skew = skewOf(whole.decoded, recipe, execution, source.limit()).skew;
        recipe = straightened(recipe, *save.skew);
    }
    save.plan = planFor(page, recipe);
    save.size = save.plan.size();
    return save;
}

void leaveSource(const SavePlan& whole, io::Metadata& metadata) {
    if (whole.breaksUpSource) {
        metadata.frame.reset();
        io::leaveStack(metadata);
    }
}

/// Does for a page that is not decoded what `describeResult` and `leaveSource` do for others.
io::Transfer followed(io::Transfer transfer, const SavePlan& whole, const io::PageInfo& page,
                      Plan plan) {
    // A JPEG's moved blocks decode with other rounding, so there is nothing exact to unwind to.
    if (whole.destination.format == io::FileFormat::Jpeg) {
        plan.request.method.reset();
    }
    leaveSource(whole, transfer.result.metadata);
    updateRecord(page, plan, transfer.result);
    return transfer;
}

/// These two give the page as it will be stored.
io::PageInfo planTransfer(const SavePlan& whole, const io::Transfer& transfer, PageSave& save) {
    save.move = transfer.move;
    const auto [blocks, tag, kept] = transfer.move;
    io::PageInfo stored = io::adaptedForTransfer(transfer.result, whole.destination);
    save.treatment = blocks != Orientation::Unchanged                ? Treatment::Moved
                     : save.plan.remapping == Orientation::Unchanged ? Treatment::Copied
                     : tag == Orientation::Unchanged                 ? Treatment::Moved
                                                                     : Treatment::Tagged;
    save.size = orientedSize(stored.size, tag);
    save.isLossless =
        !kept && stored.metadata.omissions.isEmpty() && !stored.metadata.hasCompanionEncodedAgain;
    if (kept) {
        const Size all = save.plan.size();
        save.notices << io::Text::tr("The part-filled blocks were cut off: %1 px of the width and "
                                     "%2 px of the height.")
                            .arg(all.width - save.size.width)
                            .arg(all.height - save.size.height);
    } else if (save.treatment == Treatment::Tagged) {
        save.notices << io::Text::tr("Only the orientation tag was changed. A program that ignores "
                                     "it shows the picture unturned.");
    }
    return stored;
}

io::PageInfo planEncoding(const SavePlan& whole, const io::PageInfo& page, PageSave& save) {
    const io::Destination& destination = whole.destination;
    const io::ImageFile* file = whole.source->file();
    if (file && save.plan.remapping && file->format() == io::FileFormat::Jpeg &&
        destination.format == file->format() && !destination.options.quality) {
        save.notices << io::Text::tr(
            "The JPEG's size is not a whole number of blocks, so it has to be encoded again. "
            "Trimming its edges or changing only its orientation tag would avoid that.");
    }
    io::PageInfo result = describeResult(page, save.plan);
    leaveSource(whole, result.metadata);
    result.checkSize(destination.options.limit);
    io::PageInfo stored = io::adapted(result, destination);
    stored.notices += unwindingWarnings(result, stored, destination);
    return stored;
}

/// Adds to the whole plan's losses if `replaces`.
void planStorage(SavePlan& whole, const io::PageInfo& page, PageSave& save, bool replaces) {
    const io::ImageFile* file = whole.source->file();
    const std::optional<Orientation> remapping = save.plan.remapping;
    const auto transfer = file && remapping
                              ? file->transferFor(save.index, *remapping, whole.destination)
                              : std::nullopt;
    save.notices.clear();
    const io::PageInfo stored =
        transfer ? planTransfer(whole, followed(*transfer, whole, page, save.plan), save)
                 : planEncoding(whole, page, save);
    save.notices += stored.notices;
    whole.losses += replaces ? picturesLost(page, stored) : QStringList();
    whole.losses.removeDuplicates();
}

/// Whether pages that had one size no longer do.
bool sizesPart(const std::vector<PageSave>& pages) {
    const auto areaOf = [](const Plan& plan) {
        return plan.orientedSize.width * qint64{plan.orientedSize.height};
    };
    const Plan& lead = pages.front().plan;
    return std::ranges::any_of(pages, [&](const PageSave& page) {
        return page.plan.size() != lead.size() && areaOf(page.plan) == areaOf(lead);
    });
}

void refuse(const QStringList& losses, const io::WriteOptions& options) {
    if (!losses.isEmpty() && options.loss == io::Loss::Refuse) {
        throw WouldLose(losses);
    }
}

} // namespace

WouldLose::WouldLose(const QStringList& losses)
    : FileError(io::Text::tr("saving over it would lose %1: choose another name")
                    .arg(losses.join("; "))) {}

void refuseToLosePages(const Source& source, const io::Destination& destination) {
    refuse(replacesSource(source, destination) ? pagesLeftOut(source, 1) : QStringList(),
           destination.options);
}

SavePlan planSave(SourcePtr source, const SaveRequest& request, const Execution& execution) {
    SavePlan plan{std::move(source), request.destination};
    plan.destination.options.limit = plan.source->limit();
    const io::FileFormatInfo& format = io::writable(plan.destination.format);
    const int first = request.onlyPage.value_or(0);
    const int count = request.onlyPage ? 1 : plan.source->pageCount();
    if (!request.onlyPage && !request.recipes.ofPage.empty()) {
        // A recipe for a page that is not there must not pass unnoticed.
        std::ignore = plan.source->describe(request.recipes.ofPage.rbegin()->first);
    }
    const bool replaces = replacesSource(*plan.source, plan.destination);
    const QStringList leftOut = pagesLeftOut(*plan.source, count);
    plan.losses = replaces ? leftOut : QStringList();
    plan.breaksUpSource = !leftOut.isEmpty();
    for (int index = first; index < first + count; ++index) {
        io::throwIfStopped(execution.stop);
        const io::PageInfo page = plan.source->describe(index);
        if (index == first) {
            io::checkPageCount(format.format, count, page);
        }
        plan.pages.push_back(planTurn(plan, index, page, request.recipes[index], execution));
        planStorage(plan, page, plan.pages.back(), replaces);
    }
    if (!sizesPart(plan.pages)) {
        return plan;
    }
    if (!format.holds.testFlag(io::Holds::Pages)) {
        throw io::FileError(io::Text::tr("the frames of an animation must all have one size: turn "
                                         "them alike, or keep the canvas"));
    }
    // Only now is it known that the pages make no stack, which changes their metadata.
    plan.breaksUpSource = true;
    for (PageSave& page : plan.pages) {
        io::throwIfStopped(execution.stop);
        planStorage(plan, plan.source->describe(page.index), page, replaces);
    }
    return plan;
}

SavePlan save(SavePlan plan, const Execution& execution) {
    const Source& source = *plan.source;
    const auto count = static_cast<int>(plan.pages.size());
    io::WriteOptions& options = plan.destination.options;
    refuse(plan.losses, options);
    options.stop = execution.stop;
    options.parallelFor = execution.parallelFor;
    io::ImageWriter writer(plan.destination, count);
    for (int done = 0; done < count; ++done) {
        PageSave& page = plan.pages[done];
        Execution part = execution;
        if (execution.progress) {
            part.progress = [&](double fraction) { execution.progress((done + fraction) / count); };
        }
        if (page.move) {
            const io::ImageFile& file = *source.file();
            const io::Notices found = writer.transfer(
                file, page.index,
                followed(file.plannedTransfer(page.index, *page.move, source.limit()), plan,
                         source.describe(page.index), page.plan));
            page.isLossless =
                page.isLossless && std::ranges::all_of(found, [&](const QString& notice) {
                    return page.notices.contains(notice);
                });
            page.notices += found;
        } else {
            io::Page result =
                render(source.read(page.index, execution.stop), page.plan, part, source.limit());
            plan.decoded.reset();
            leaveSource(plan, result.metadata);
            page.notices += writer.add(std::move(result));
        }
        page.notices.removeDuplicates();
    }
    const bool keepsTime = options.time == io::FileTime::Source && source.origin() != nullptr &&
                           source.origin()->stamp();
    writer.commit(keepsTime ? std::optional(source.origin()->stamp()->modified) : std::nullopt);
    return plan;
}

} // namespace turnstone::app
