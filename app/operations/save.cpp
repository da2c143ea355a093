#include "app/operations/save.h"

#include "app/io/adapt.h"
#include "app/io/system/file_identity.h"
#include "app/operations/spin_record.h"
#include "app/operations/square_pixels.h"

namespace turnstone::app {
namespace {

/// A page with no reliable angle is left as it is, not even cropped or embedded.
Recipe straightened(Recipe recipe, const Skew& skew) {
    recipe.request.angle = skew.correction.value_or(Angle());
    return skew.correction ? recipe : Recipe{recipe.orientation};
}

PageSave planPage(SavePlan& whole, int index, Recipe recipe, const Execution& execution) {
    const Source& source = *whole.source;
    const io::Destination& destination = whole.destination;
    const io::PageInfo page = source.describe(index);
    PageSave save{index};
    if (recipe.angleSource == AngleSource::Skew) {
        whole.decoded.reset();
        whole.decoded = source.read(index, execution.stop);
        save.skew = skewOf(whole.decoded, recipe.orientation, execution, source.limit());
        recipe = straightened(recipe, *save.skew);
    }
    save.plan = planFor(page, recipe);
    const io::PageInfo result = describeResult(page, save.plan);
    const io::ImageFile* file = save.plan.remapping ? source.file() : nullptr;
    if (const auto move =
            file ? file->transferFor(index, *save.plan.remapping, destination) : std::nullopt) {
        save.treatment = move == Orientation::Unchanged ? Treatment::Copied : Treatment::Moved;
        save.notices = io::adaptedForTransfer(result, destination).notices;
        return save;
    }
    if (file && file->format() == io::FileFormat::Jpeg && destination.format == file->format() &&
        !destination.options.quality) {
        save.notices << io::Text::tr(
            "The JPEG's size is not a whole number of blocks, so it has to be encoded again.");
    }
    const io::PageInfo stored = io::adapted(result, destination);
    save.notices += stored.notices + unwindingWarnings(result, stored, destination);
    return save;
}

} // namespace

void refuseToLosePages(const Source& source, const std::filesystem::path& target) {
    if (source.pageCount() > 1 &&
        io::FileIdentity::ofInput(source.file()->path()) == io::FileIdentity::ofOutput(target)) {
        throw io::FileError(io::Text::tr("saving one of its %1 pages over it would lose the "
                                         "others: choose another name")
                                .arg(source.pageCount()));
    }
}

SavePlan planSave(SourcePtr source, const SaveRequest& request, const Execution& execution) {
    SavePlan plan{std::move(source), request.destination};
    plan.destination.options.limit = plan.source->limit();
    const int first = request.onlyPage.value_or(0);
    const int count = request.onlyPage ? 1 : plan.source->pageCount();
    if (request.onlyPage) {
        refuseToLosePages(*plan.source, plan.destination.path);
    } else if (!request.recipes.ofPage.empty()) {
        // A recipe for a page that is not there must not pass unnoticed.
        std::ignore = plan.source->describe(request.recipes.ofPage.rbegin()->first);
    }
    if (count > 1) {
        io::checkPageCount(plan.destination.format, count, plan.source->describe(first));
    }
    for (int index = first; index < first + count; ++index) {
        io::throwIfStopped(execution.stop);
        plan.pages.push_back(planPage(plan, index, request.recipes[index], execution));
    }
    return plan;
}

SavePlan save(SavePlan plan, const Execution& execution) {
    const Source& source = *plan.source;
    const auto count = static_cast<int>(plan.pages.size());
    plan.destination.options.stop = execution.stop;
    io::ImageWriter writer(plan.destination, count);
    for (int done = 0; done < count; ++done) {
        PageSave& page = plan.pages[done];
        Execution part = execution;
        if (execution.progress) {
            part.progress = [&](double fraction) { execution.progress((done + fraction) / count); };
        }
        if (page.treatment == Treatment::Encoded) {
            io::Page result =
                render(source.read(page.index, execution.stop), page.plan, part, source.limit());
            plan.decoded.reset();
            page.notices += writer.add(std::move(result));
        } else {
            page.notices += writer.transfer(*source.file(), page.index, page.plan.remapping.value(),
                                            describeResult(source.describe(page.index), page.plan));
        }
        page.notices.removeDuplicates();
    }
    writer.commit();
    return plan;
}

} // namespace turnstone::app
