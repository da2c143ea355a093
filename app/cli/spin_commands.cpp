#include "app/cli/commands.h"
#include "app/cli/guards.h"
#include "app/operations/run_export.h"
#include "app/text/runs.h"
#include "app/text/saving.h"
#include "app/text/wording.h"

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
    if (!app::namesAnimation(arguments.path(Option::Animation))) {
        throw arguments.badValue(Option::Animation, "a name that ends in .gif, .webp or .png");
    }

    app::AnimationOptions options{
        arguments.path(Option::Animation),
        {arguments.optionalNumber(Option::Size, 1, app::largestAnimationPane),
         arguments.has(Option::Captions) ? app::captionOf : nullptr,
         arguments.has(Option::Upright) ? app::FrameDisplay::HeldUpright
                                        : app::FrameDisplay::AsTurned}};
    options.framesPerSecond = arguments.optionalNumber(Option::Fps, 1, app::mostFramesPerSecond)
                                  .value_or(options.framesPerSecond);
    options.stepsPerFrame = arguments.optionalNumber(Option::Every, 1, maxSteps).value_or(1);
    return options;
}

/// IN's one page. Unlike the commands that only look, these would lose the others.
io::PagePtr readOnlyPage(const InAndOut& files, const Arguments& arguments) {
    const std::optional<int> index = arguments.page();
    const int count = files.source->pageCount();
    return about("take", arguments.files()[0], [&] {
        if (count > 1 && !index) {
            throw io::FileError(
                QString("it has %1 pages or frames: choose one with --page").arg(count));
        }
        app::refuseToLosePages(*files.source, files.destination);
        return files.source->read(index.value_or(0), files.destination.options.stop);
    });
}

std::vector<app::RunRecipe> runRecipes(const Arguments& arguments) {
    std::vector<app::RunRecipe> recipes{{arguments.stepRecipe(),
                                         arguments.number(Option::Steps, 1, maxSteps),
                                         arguments.has(Option::Unwind) ? Unwind::Yes : Unwind::No}};
    if (const Canvas canvas = recipes[0].step.request.canvas;
        canvas != Canvas::Same && canvas != Canvas::Embed && canvas != Canvas::Wrap) {
        throw arguments.badValue(Option::Canvas, "same, embed or wrap for spin");
    }
    arguments.requireWith(Option::Versus, {Option::Animation, Option::Csv});
    if (arguments.has(Option::Versus)) {
        recipes.push_back(
            {arguments.stepRecipe(Option::Versus), recipes[0].steps, recipes[0].unwind});
    }
    return recipes;
}

Execution withProgress(Execution execution, Console& console) {
    execution.progress = [&](double fraction) { console.progress(fraction); };
    return execution;
}

void savePage(io::Page page, const InAndOut& files, const QString& done, const Arguments& arguments,
              Console& console) {
    saveAndReport(std::make_shared<app::Source>(std::move(page), *files.source),
                  {files.destination}, arguments, console, done);
}

} // namespace

void runSpin(const Arguments& arguments, Console& console) {
    const std::vector<app::RunRecipe> recipes = runRecipes(arguments);
    const int last = SpinRequest{{}, recipes[0].steps, recipes[0].unwind}.lastStep();
    const int step = arguments.optionalNumber(Option::StopAt, 0, last).value_or(last);
    requireFilesOfTheirOwn(arguments, std::span(arguments.files()).first(1), {arguments.files()[1]},
                           {Option::Animation, Option::Csv});
    if (arguments.has(Option::Csv)) {
        console.expectOutput(arguments.path(Option::Csv));
    }
    const std::optional<app::AnimationOptions> animation = animationOptions(arguments);
    const Execution execution = withProgress(arguments.execution(), console);
    const InAndOut files(arguments);
    const io::PagePtr page = readOnlyPage(files, arguments);

    std::vector<app::Run> runs;
    about("spin", arguments.files()[0], [&] {
        for (const app::RunRecipe& recipe : recipes) {
            runs.emplace_back(page, recipe, execution, app::withoutCheckpoints(arguments.limit()));
        }
    });
    if (animation) {
        const auto fonts =
            animation->look.captionOf != nullptr ? std::make_unique<FontSupport>() : nullptr;
        about("write", animation->path, [&] {
            console.notices(animation->path, app::exportAnimation(runs, *animation, execution));
        });
    }
    io::Page result = runs[0].pageAt(step, execution);
    result.notices += app::noticesOn(runs[0].plan());
    if (arguments.has(Option::Csv)) {
        about("write", arguments.path(Option::Csv), [&] {
            io::writeWhole(arguments.path(Option::Csv), app::scoresAsCsv(runs, execution));
        });
    }
    const QString verdict =
        step == last ? ": " + app::verdictText(runs[0].statusAt(step, execution)) : QString();
    savePage(std::move(result), files,
             QString(step == 1 ? "%1 step, %2" : "%1 steps, each %2")
                     .arg(step)
                     .arg(app::whatWasDone(runs[0].spin().report())) +
                 verdict,
             arguments, console);
}

void runUnwind(const Arguments& arguments, Console& console) {
    const Execution execution = withProgress(arguments.execution(), console);
    const InAndOut files(arguments);
    const io::PagePtr page = readOnlyPage(files, arguments);
    app::Unwound result = about("unwind", arguments.files()[0],
                                [&] { return app::unwind(*page, execution, arguments.limit()); });
    savePage(std::move(result.page), files, app::summaryOf(result), arguments, console);
}

} // namespace turnstone::cli
