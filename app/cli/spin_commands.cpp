#include "app/cli/commands.h"
#include "app/cli/guards.h"
#include "app/io/system_file.h"
#include "app/shared/spin_export.h"
#include "app/shared/spin_record.h"
#include "app/shared/square_pixels.h"
#include "app/shared/wording.h"

#include <QGuiApplication>

namespace turnstone::cli {
namespace {

/// Fonts need a GUI application, but not a display.
class FontSupport {
public:
    FontSupport() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        application_.emplace(count_, words_.data());
        QLocale::setDefault(QLocale::c());
    }

private:
    int count_ = 1;
    std::string name_ = "turnstone-cli";
    std::array<char*, 2> words_{name_.data(), nullptr};
    std::optional<QGuiApplication> application_;
};

std::optional<app::AnimationOptions> animationOptions(const Arguments& arguments) {
    for (const Option option :
         {Option::Size, Option::Captions, Option::Upright, Option::Fps, Option::Every}) {
        arguments.requireWith(option, {Option::Animation});
    }
    if (!arguments.has(Option::Animation)) {
        return std::nullopt;
    }
    if (!app::animationKindOf(arguments.path(Option::Animation))) {
        throw arguments.badValue(Option::Animation, "a name that ends in .gif, .webp or .png");
    }

    app::AnimationOptions options{
        arguments.path(Option::Animation),
        arguments.optionalNumber(Option::Size, 1, app::largestAnimationPane),
        arguments.has(Option::Captions) ? app::Captions::Yes : app::Captions::No,
        arguments.has(Option::Upright) ? app::Attitude::Upright : app::Attitude::Turning};
    options.framesPerSecond = arguments.optionalNumber(Option::Fps, 1, app::mostFramesPerSecond)
                                  .value_or(options.framesPerSecond);
    options.stepsPerFrame = arguments.optionalNumber(Option::Every, 1, maxSteps).value_or(1);
    return options;
}

struct Passage {
    io::Page page;
    io::Destination destination;
};

/// Reads IN's one page. Unlike the commands that only look, these would lose the others.
Passage readOnlyPage(const Arguments& arguments) {
    const std::filesystem::path& input = arguments.files()[0];
    const DestinationFor output = arguments.output();
    const io::ReadOptions reading = arguments.reading();
    const std::optional<int> index = arguments.page();
    std::optional<io::ImageFile> file;
    std::optional<io::Page> page;
    about("read", input, [&] {
        if (file.emplace(input).pageCount() > 1 && !index) {
            throw io::FileError(QString("it has %1 pages or frames: choose one with --page")
                                    .arg(file->pageCount()));
        }
        page = file->read(index.value_or(0), reading);
    });
    refuseToLosePages(input, file->pageCount(), arguments.files()[1]);
    return {std::move(page.value()), output(file->format())};
}

std::vector<SpinRequest> spinRequests(const Arguments& arguments) {
    std::vector<SpinRequest> requests{{arguments.request(Canvas::Same),
                                       arguments.number(Option::Steps, 1, maxSteps),
                                       arguments.has(Option::Unwind) ? Unwind::Yes : Unwind::No}};
    if (const Canvas canvas = requests[0].step.canvas;
        canvas != Canvas::Same && canvas != Canvas::Embed && canvas != Canvas::Wrap) {
        throw arguments.badValue(Option::Canvas, "same, embed or wrap for spin");
    }
    arguments.requireWith(Option::Versus, {Option::Animation, Option::Csv});
    if (arguments.has(Option::Versus)) {
        requests.push_back(requests[0]);
        requests[1].step = arguments.rivalRequest(Canvas::Same);
    }
    return requests;
}

Execution withProgress(Execution execution, Console& console) {
    execution.progress = [&](double fraction) { console.progress(fraction); };
    return execution;
}

void savePage(io::Page page, const io::Destination& destination, const QString& done,
              Console& console) {
    console.notices(destination.path,
                    idleSavingOptions(destination) + app::warningsOnSaving(page, destination));
    io::Notices notices;
    about("write", destination.path,
          [&] { notices = io::writeImageFile(destination, std::move(page)); });
    console.wrote(destination.path, done, notices);
}

} // namespace

void runSpin(const Arguments& arguments, Console& console) {
    const std::vector<SpinRequest> requests = spinRequests(arguments);
    requireFilesOfTheirOwn(arguments, std::span(arguments.files()).first(1), {arguments.files()[1]},
                           {Option::Animation, Option::Csv});
    if (arguments.has(Option::Csv)) {
        console.expectOutput(arguments.path(Option::Csv));
    }
    std::optional<app::AnimationOptions> animation = animationOptions(arguments);
    const Execution execution = withProgress(arguments.execution(), console);
    const Orientation orientation = arguments.orientation();
    Passage passage = readOnlyPage(arguments);
    io::Page& source = passage.page;
    const io::Destination& destination = passage.destination;
    if (orientation != Orientation::Unchanged) {
        source.image = orient(source.image.view(), orientation, arguments.execution());
        source.metadata.orient(orientation);
    }

    std::vector<Spin> spins;
    std::vector<Spin*> runs;
    spins.reserve(requests.size());
    about("spin", arguments.files()[0], [&] {
        for (const SpinRequest& request : requests) {
            runs.push_back(&spins.emplace_back(source.image.view(), request, execution,
                                               app::withoutCheckpoints(destination.options.limit)));
        }
    });
    if (animation) {
        const auto fonts =
            animation->captions == app::Captions::Yes ? std::make_unique<FontSupport>() : nullptr;
        animation->profile = source.metadata.profile;
        about("write", animation->path, [&] {
            console.notices(animation->path, app::exportAnimation(runs, *animation, execution));
        });
    }
    Spin& spin = spins.front();
    io::Page result = app::pageOfFrame(spin, spin.lastStep(), source.metadata, execution);
    result.notices = source.notices + result.notices;
    if (app::squareSize(source) != source.image.size()) {
        result.notices << "The pixels are not square. They were turned as if they were, so that "
                          "the run can be undone.";
    }
    if (arguments.has(Option::Csv)) {
        about("write", arguments.path(Option::Csv), [&] {
            io::writeWhole(arguments.path(Option::Csv), app::scoresAsCsv(runs, execution));
        });
    }
    savePage(std::move(result), destination,
             QString(spin.lastStep() == 1 ? "%1 step, %2: %3" : "%1 steps, each %2: %3")
                 .arg(spin.lastStep())
                 .arg(app::whatWasDone(spin.report()),
                      app::verdictText(spin.verdict(execution), spin.angleAt(spin.lastStep()))),
             console);
}

void runUnwind(const Arguments& arguments, Console& console) {
    const Execution execution = withProgress(arguments.execution(), console);
    Passage passage = readOnlyPage(arguments);
    std::optional<app::EditedPage> result;
    about("unwind", arguments.files()[0], [&] {
        result =
            app::unwound(std::move(passage.page), execution, passage.destination.options.limit);
    });
    savePage(std::move(result->page), passage.destination, result->done, console);
}

} // namespace turnstone::cli
