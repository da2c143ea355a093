#include "app/operations/animation_size.h"

#include "app/io/system/files.h"

namespace turnstone::app {

// A melted frame takes far fewer bytes than a fresh one, so each sample is from the middle of an
// equal stretch of the run.
AnimationSizer::AnimationSizer(std::vector<Run> runs, const Execution& execution)
    : runs_(std::move(runs)) {
    constexpr int mostSamples = 6;
    const int steps = runs_.front().spin().lastStep() + 1;
    const int count = std::min(mostSamples, steps);
    for (int index = 0; index < count; ++index) {
        samples_.push_back(stillsAt(runs_, (2 * index + 1) * steps / (2 * count), execution));
    }
}

double AnimationSizer::frameCount(int stepsPerFrame) const {
    return static_cast<double>(stepsToShow(runs_.front().spin().request(), stepsPerFrame).size());
}

double AnimationSizer::bytesPerFrame(const AnimationOptions& options,
                                     const Execution& execution) const {
    const io::HiddenPath folder = io::hiddenFolderIn(std::filesystem::temp_directory_path());
    const io::Destination destination{
        folder.path() / "frame", io::formatForName(options.path).value(), {.stop = execution.stop}};
    const FrameComposer composer(runs_, options.look);
    std::uintmax_t bytes = 0;
    for (const std::vector<Still>& stills : samples_) {
        io::writeImageFile(destination, {composer.frame(stills, execution)});
        bytes += std::filesystem::file_size(destination.path);
    }
    return static_cast<double>(bytes) / static_cast<double>(samples_.size());
}

std::int64_t AnimationSizer::bytesFor(const AnimationOptions& options,
                                      const Execution& execution) const {
    return std::llround(bytesPerFrame(options, execution) * frameCount(options.stepsPerFrame));
}

AnimationOptions AnimationSizer::fitted(AnimationOptions options, std::int64_t bytes,
                                        const Execution& execution) const {
    constexpr double safety = 0.85; // The samples may have missed the largest frames.
    constexpr int fewestFrames = 36;
    constexpr int slowestRate = 6;
    constexpr int smallestPane = 32;
    const double aim = safety * static_cast<double>(bytes);
    const int lastStep = runs_.front().spin().lastStep();
    double each = bytesPerFrame(options, execution);
    if (each * frameCount(options.stepsPerFrame) > aim) {
        // The start, the turning point and the end come on top.
        const double affordable = std::max(1.0, aim / each - 3);
        const int stride = std::min(static_cast<int>(std::ceil(lastStep / affordable)),
                                    std::max(1, lastStep / fewestFrames));
        options.framesPerSecond = std::max(slowestRate, options.framesPerSecond / stride);
        options.stepsPerFrame = stride;
    }
    const double frames = frameCount(options.stepsPerFrame);
    int& side = options.look.paneSize.value();
    while (each * frames > aim && side > smallestPane) {
        const double shrink = 0.97 * std::sqrt(aim / (each * frames));
        side = std::max(smallestPane, static_cast<int>(side * shrink));
        each = bytesPerFrame(options, execution);
    }
    return options;
}

} // namespace turnstone::app
