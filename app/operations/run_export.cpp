#include "app/operations/run_export.h"

#include "app/operations/csv.h"

namespace turnstone::app {
namespace {

namespace fs = std::filesystem;

/// Frames gather in a hidden folder, and move out of it only when all are there.
class NumberedPngWriter {
public:
    NumberedPngWriter(const io::Destination& destination, int count)
        : destination_(destination), folder_(io::hiddenFolderIn(destination.path.parent_path())),
          digits_(std::max(4, static_cast<int>(QString::number(count - 1).size()))) {
        // Nobody was asked about these names, and a longer run's last frames would join this one.
        for (int index = 0; index <= count; ++index) {
            if (fs::exists(destination.path.parent_path() / nameOf(index))) {
                throw io::FileError(io::Text::tr("%1 is there already: choose another name")
                                        .arg(io::shown(nameOf(index))));
            }
        }
    }

    io::Notices add(io::Page frame) {
        frame.metadata.frame.reset();
        return io::writeImageFile(
            {folder_.path() / nameOf(count_++), io::FileFormat::Png, destination_.options},
            std::move(frame));
    }

    void commit() const {
        for (int index = 0; index < count_; ++index) {
            fs::rename(folder_.path() / nameOf(index),
                       destination_.path.parent_path() / nameOf(index));
        }
    }

private:
    [[nodiscard]] fs::path nameOf(int index) const {
        return destination_.path.stem().native() +
               QString("-%1").arg(index, digits_, 10, QChar('0')).toStdString() +
               destination_.path.extension().native();
    }

    io::Destination destination_;
    io::HiddenPath folder_;
    int digits_;
    int count_ = 0;
};

} // namespace

std::vector<int> stepsToShow(const SpinRequest& run, int stepsPerFrame) {
    std::vector<int> steps;
    for (int step = 0; step <= run.lastStep(); ++step) {
        if (step % stepsPerFrame == 0 || step % run.steps == 0) {
            steps.push_back(step);
        }
    }
    return steps;
}

bool namesAnimation(const fs::path& path) {
    const auto format = io::formatForName(path);
    return format == io::FileFormat::Gif || format == io::FileFormat::WebP ||
           format == io::FileFormat::Png;
}

io::Notices exportAnimation(std::span<Run> runs, const AnimationOptions& options,
                            const Execution& execution) {
    if (!namesAnimation(options.path)) {
        throw io::FileError(io::Text::tr("an animation's name must end in .gif, .webp or .png"));
    }
    const Spin& first = runs.front().spin();
    const std::vector<int> steps = stepsToShow(first.request(), options.stepsPerFrame);
    const FrameComposer composer(runs, options.look);
    const Execution quietly{execution.parallelFor, execution.stop};
    io::Notices notices;
    const auto writeFramesWith = [&](auto&& writer) {
        for (const int step : steps) {
            io::throwIfStopped(execution.stop);
            // The moments that matter are held, so that there is time to read their captions.
            constexpr int second = 1000;
            const int hold =
                step == steps.back() && options.look.captionOf != nullptr ? 3 * second : second;
            const io::FrameTiming timing{
                step % first.request().steps == 0 ? hold : second / options.framesPerSecond};
            notices += writer.add(
                {composer.frame(stillsAt(runs, step, quietly), quietly), {.frame = timing}});
            notices.removeDuplicates();
            if (execution.progress) {
                execution.progress(static_cast<double>(step) / steps.back());
            }
        }
        writer.commit();
    };
    const io::Destination destination{
        options.path, io::formatForName(options.path).value(), {.stop = execution.stop}};
    const auto count = static_cast<int>(steps.size());
    destination.format == io::FileFormat::Png
        ? writeFramesWith(NumberedPngWriter(destination, count))
        : writeFramesWith(io::ImageWriter(destination, count));
    if (info(first.report().format).bitsPerSample > 8) {
        notices << io::Text::tr("The animation has 8 bits a channel.");
    }
    return notices;
}

QByteArray scoresAsCsv(std::span<Run> runs, const Execution& execution) {
    QByteArray text = csvLine({"step", "angle", "method", "rms_error", "rms_distance"});
    for (Run& run : runs) {
        Spin& spin = run.spin();
        if (std::ssize(spin.scores()) <= spin.lastStep()) {
            std::ignore = spin.frame(spin.lastStep(), execution);
        }
        for (int step = 0; const StepScore& score : spin.scores()) {
            text += csvLine({std::optional<double>(step), spin.angleAt(step).degrees() + 0.0,
                             info(spin.request().step.method.value()).name, score.error,
                             score.distance});
            ++step;
        }
    }
    return text;
}

} // namespace turnstone::app
