#include "app/cli/commands.h"
#include "app/cli/file_identity.h"
#include "app/cli/memory_budget.h"
#include "app/shared/threads.h"

#include <atomic>
#include <map>
#include <set>

namespace turnstone::cli {
namespace {

namespace fs = std::filesystem;

std::uint64_t bytesOf(Size size, PixelFormat format) {
    return static_cast<std::uint64_t>(info(format).rowBytes(size.width)) * size.height;
}

/// A page and its result. A JPEG's blocks take up to twice what its pixels would.
std::uint64_t memoryFor(ImageView blank, const app::Edit& edit) {
    Request request = edit.request;
    if (edit.angleSource == app::AngleSource::PageSkew) {
        request.angle = Angle::fromDegrees(44);
    }
    request.canvas = request.canvas == Canvas::Embed ? Canvas::Embed : Canvas::Expand;
    const Rotation rotation(blank, request);
    return (bytesOf(blank.size, blank.format) + bytesOf(rotation.size(), rotation.format())) *
           (edit.asRemapping() ? 2 : 1);
}

struct BatchItem {
    fs::path input;
    fs::path output;
    QString refusal{};
};

/// Names are settled before any work starts, so that the outcome does not depend on timing.
std::vector<BatchItem> planBatch(const Arguments& arguments, const fs::path& folder) {
    std::vector<BatchItem> items;
    std::set<FileIdentity> inputs;
    for (const fs::path& input : arguments.files()) {
        inputs.insert(FileIdentity::ofInput(input));
    }
    std::map<FileIdentity, fs::path> inputOf;
    for (const fs::path& input : arguments.files()) {
        BatchItem item{input, folder / input.filename()};
        if (const auto format = arguments.format(); format && io::formatForName(input) != format) {
            item.output.replace_extension(io::toPath(info(*format).suffixList().first()));
        }
        std::error_code ignored;
        const FileIdentity output = FileIdentity::ofOutput(item.output);
        if (inputs.contains(output) && output != FileIdentity::ofInput(input)) {
            item.refusal = "is another of the inputs";
        } else if (const auto [taken, isNew] = inputOf.emplace(output, input); !isNew) {
            item.refusal = "would have the same name as the result of " + io::shown(taken->second);
        } else if (!arguments.has(Option::Overwrite) &&
                   fs::exists(fs::symlink_status(item.output, ignored))) {
            item.refusal = "is there already (--overwrite replaces it)";
        }
        items.push_back(item);
    }
    return items;
}

} // namespace

void runBatch(const Arguments& arguments, Console& console) {
    const fs::path folder = arguments.path(Option::OutDir);
    if (std::ranges::any_of(arguments.files(), io::isStandardStream)) {
        throw UsageError("batch takes files, not standard input");
    }
    const app::Edit edit = arguments.edit();
    const std::optional<int> page = arguments.page();
    const io::WriteOptions writing = arguments.writing();
    const io::ReadOptions usualReading = arguments.reading();
    const Execution execution = arguments.execution();
    constexpr int usualBudget = 2048;
    MemoryBudget budget(
        static_cast<std::uint64_t>(
            arguments.optionalNumber(Option::Budget, 1, INT_MAX).value_or(usualBudget))
        << 20);
    const std::vector<BatchItem> items = planBatch(arguments, folder);
    if (std::error_code error; !fs::create_directories(folder, error) && error) {
        throw io::FileError(QString("cannot make the folder %1: %2")
                                .arg(io::shown(folder), error.message().c_str()));
    }

    const auto count = static_cast<int>(items.size());
    std::atomic<int> finished = 0;
    std::atomic<int> succeeded = 0;
    app::forEachInParallel(count, [&](int index) {
        const BatchItem& item = items[index];
        if (execution.stop.stop_requested()) {
            return;
        }
        MemoryBudget::Share share(budget);
        io::ReadOptions reading = usualReading;
        reading.beforeDecoding = [&](ImageView blank) { share.resize(memoryFor(blank, edit)); };
        try {
            if (!item.refusal.isEmpty()) {
                throw io::FileError(
                    QString("skipped %1: %2 %3")
                        .arg(io::shown(item.input), io::shown(item.output), item.refusal));
            }
            const auto destinationFor = [&](io::FileFormat source) {
                return io::Destination{item.output, io::formatForName(item.output).value_or(source),
                                       writing};
            };
            editFile(item.input, reading, page, edit, destinationFor, execution, console);
            ++succeeded;
        } catch (const io::FileError& error) {
            console.error(error.message());
        }
        const int done = ++finished;
        console.progress(static_cast<double>(done) / count,
                         QString("%1 of %2").arg(done).arg(count));
    });

    const int failed = count - succeeded;
    console.result(QString("%1 done, %2 failed").arg(succeeded.load()).arg(failed));
    if (failed > 0) {
        throw io::FileError(QString("%1 of %2 files failed").arg(failed).arg(count));
    }
}

} // namespace turnstone::cli
