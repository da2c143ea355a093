// The commands that turn files and save them.
#include "app/cli/commands.h"
#include "app/cli/guards.h"
#include "app/operations/batch.h"
#include "app/text/saving.h"

namespace turnstone::cli {
namespace {

void report(const app::SavePlan& saved, const QString& done, Console& console) {
    console.wrote(saved.destination.path, done.isEmpty() ? app::summaryOf(saved) : done,
                  idleSavingOptions(saved.destination) + app::noticesOn(saved));
}

/// Pages are read as they are written, so a failure may be either file's.
std::filesystem::path bothNames(const std::filesystem::path& output,
                                const std::filesystem::path& input) {
    return output.native() + " from " + input.native();
}

void saveWith(const app::Recipes& recipes, const Arguments& arguments, Console& console) {
    const std::optional<int> page = arguments.page();
    const InAndOut files(arguments);
    saveAndReport(files.source, {files.destination, recipes, page}, arguments, console);
}

} // namespace

app::SourcePtr openSource(const std::filesystem::path& path, const Arguments& arguments) {
    const MemoryLimit limit = arguments.limit();
    return about("read", path, [&] { return std::make_shared<app::Source>(path, limit); });
}

InAndOut::InAndOut(const Arguments& arguments) {
    std::ignore = arguments.destination(arguments.files()[1], io::FileFormat::Png);
    source = openSource(arguments.files()[0], arguments);
    destination = arguments.destination(arguments.files()[1], source->file()->format());
}

void saveAndReport(const app::SourcePtr& source, const app::SaveRequest& request,
                   const Arguments& arguments, Console& console, const QString& done) {
    const Execution execution = arguments.execution();
    report(about("make", bothNames(request.destination.path, arguments.files()[0]),
                 [&] { return app::save(app::planSave(source, request, execution), execution); }),
           done, console);
}

void runRotate(const Arguments& arguments, Console& console) {
    saveWith(arguments.recipes(), arguments, console);
}

void runFlip(const Arguments& arguments, Console& console) {
    const QString axis = arguments.text(Option::Axis);
    if (axis != "left-right" && axis != "top-bottom") {
        throw arguments.badValue(Option::Axis, "left-right or top-bottom");
    }
    saveWith({{axis == "left-right" ? Orientation::FlipLeftRight : Orientation::FlipTopBottom}},
             arguments, console);
}

void runBatch(const Arguments& arguments, Console& console) {
    const std::filesystem::path folder = arguments.path(Option::OutDir);
    if (std::ranges::any_of(arguments.files(), io::isStandardStream)) {
        throw UsageError("batch takes files, not standard input");
    }
    const app::Recipes recipes = arguments.recipes();
    app::BatchOptions options{arguments.writing(),
                              arguments.has(Option::Overwrite) ? app::Overwrite::Yes
                                                               : app::Overwrite::No,
                              arguments.page(), arguments.limit(Option::Budget)};
    std::vector<app::BatchItem> items;
    for (const std::filesystem::path& input : arguments.files()) {
        items.push_back({input, app::outputIn(folder, input, arguments.format()), recipes});
    }
    if (std::error_code error; !std::filesystem::create_directories(folder, error) && error) {
        throw io::FileError(QString("cannot make the folder %1: %2")
                                .arg(io::shown(folder), error.message().c_str()));
    }
    const auto count = static_cast<int>(items.size());
    int finished = 0;
    int failed = count;
    app::saveBatch(items, options, arguments.execution(), [&](const app::BatchOutcome& outcome) {
        const app::BatchItem& item = items[outcome.item];
        if (outcome.saved) {
            report(*outcome.saved, {}, console);
            --failed;
        } else {
            console.error(failureText("make", bothNames(item.output, item.input), outcome.failure));
        }
        ++finished;
        console.progress(1.0 * finished / count, QString("%1 of %2").arg(finished).arg(count));
    });
    console.result(QString("%1 done, %2 failed").arg(count - failed).arg(failed));
    if (failed > 0) {
        throw io::FileError(QString("%1 of %2 files failed").arg(failed).arg(count));
    }
}

} // namespace turnstone::cli
