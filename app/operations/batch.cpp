#include "app/operations/batch.h"

#include "app/io/system/file_identity.h"
#include "app/operations/memory_budget.h"
#include "app/operations/threads.h"

#include <set>

namespace turnstone::app {
namespace {

namespace fs = std::filesystem;

std::uint64_t bytesOf(const io::PageInfo& page) {
    return static_cast<std::uint64_t>(page.shape().stride) * page.size.height;
}

/// For the largest page and its result. A JPEG's blocks take up to twice what its pixels would.
std::uint64_t memoryFor(const Source& source, const Recipes& recipes, std::optional<int> onlyPage) {
    std::uint64_t most = 0;
    for (int index = 0; index < (onlyPage ? 1 : source.pageCount()); ++index) {
        const io::PageInfo page = source.describe(onlyPage.value_or(index));
        Recipe recipe = recipes[onlyPage.value_or(index)];
        if (recipe.angleSource == AngleSource::Skew) {
            recipe = {.request = {Angle::fromDegrees(44), recipe.request.method}};
        }
        const Plan plan = planFor(page, recipe);
        most = std::max(most, (bytesOf(page) + bytesOf(describeResult(page, plan))) *
                                  (plan.remapping ? 2 : 1));
    }
    return most;
}

/// Why each item may not be saved, if it may not. This is settled before any work starts, so that
/// the outcome does not depend on timing.
std::vector<std::exception_ptr> refusalsOf(std::span<const BatchItem> items, Overwrite overwrite) {
    std::set<io::FileIdentity> inputs;
    for (const BatchItem& item : items) {
        inputs.insert(io::FileIdentity::ofInput(item.input));
    }
    std::map<io::FileIdentity, fs::path> inputOf;
    std::vector<std::exception_ptr> refusals;
    for (const BatchItem& item : items) {
        std::exception_ptr& refusal = refusals.emplace_back();
        const auto output = io::FileIdentity::ofOutput(item.output);
        std::error_code ignored;
        if (inputs.contains(output) && output != io::FileIdentity::ofInput(item.input)) {
            refusal = std::make_exception_ptr(
                io::FileError(io::Text::tr("that name belongs to another of the inputs")));
        } else if (const auto [taken, isNew] = inputOf.emplace(output, item.input); !isNew) {
            refusal = std::make_exception_ptr(io::FileError(
                io::Text::tr("the result of %1 has the same name").arg(io::shown(taken->second))));
        } else if (overwrite == Overwrite::No &&
                   fs::exists(fs::symlink_status(item.output, ignored))) {
            refusal = std::make_exception_ptr(AlreadyThere(io::Text::tr("it is there already")));
        }
    }
    return refusals;
}

SavePlan saveItem(const BatchItem& item, const BatchOptions& options, MemoryBudget& budget,
                  const Execution& execution) {
    const SourcePtr source =
        item.source ? item.source : std::make_shared<Source>(item.input, options.writing.limit);
    MemoryBudget::Share share(budget, memoryFor(*source, item.recipes, options.onlyPage));
    const auto named = io::formatForName(item.output);
    const io::FileFormat own = source->file() ? source->file()->format() : io::FileFormat::Png;
    const SaveRequest request{
        {item.output, named.value_or(own), options.writing}, item.recipes, options.onlyPage};
    return save(planSave(source, request, execution), execution);
}

} // namespace

fs::path outputIn(const fs::path& folder, const fs::path& input,
                  std::optional<io::FileFormat> format) {
    fs::path output = folder / input.filename();
    return format && io::formatForName(input) != format
               ? output.replace_extension(io::toPath(info(*format).suffixList().first()))
               : output;
}

void saveBatch(std::span<const BatchItem> items, const BatchOptions& options,
               const Execution& execution, const std::function<void(const BatchOutcome&)>& report) {
    const std::vector<std::exception_ptr> refusals = refusalsOf(items, options.overwrite);
    MemoryBudget budget(options.budget.bytes);
    std::mutex reporting;
    forEachInParallel(static_cast<int>(items.size()), [&](int index) {
        if (execution.stop.stop_requested()) {
            return;
        }
        BatchOutcome outcome{index, {}, refusals[index]};
        try {
            if (!outcome.failure) {
                outcome.saved = saveItem(items[index], options, budget,
                                         {execution.parallelFor, execution.stop});
            }
        } catch (...) {
            outcome.failure = std::current_exception();
        }
        const std::scoped_lock lock(reporting);
        report(outcome);
    });
}

} // namespace turnstone::app
