#include "app/operations/run_export.h"

#include "app/operations/csv.h"
#include "app/operations/display.h"

#include <turnstone/scale.h>

#include <QPainter>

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

/// Lays the runs' frames side by side.
class Composer {
public:
    Composer(std::span<Run> runs, const AnimationOptions& options, const Execution& execution)
        : runs_(runs), options_(options), execution_{execution.parallelFor, execution.stop},
          display_(runs.front().page()) {
        QSize frames;
        for (Run& run : runs) {
            const Size size = run.spin().frame(0)->size();
            frames = frames.expandedTo({size.width, size.height});
        }
        const int longer = std::max(frames.width(), frames.height());
        scale_ = static_cast<double>(options.paneSize.value_or(longer)) / longer;
        pane_ = (frames * scale_).expandedTo({1, 1});
        captionHeight_ = options.captionOf != nullptr ? std::clamp(pane_.width() / 14, 16, 64) : 0;
    }

    [[nodiscard]] Image frame(int step) const {
        const auto count = static_cast<int>(runs_.size());
        const bool isBare = count == 1 && captionHeight_ == 0;
        Image sheet({count * (pane_.width() + gap) - gap, pane_.height() + captionHeight_},
                    PixelFormat::Rgba8);
        const MutableImageView pixels = sheet.mutableView();
        if (isBare && scale_ == 1) {
            // Painting would round the colours of pixels that are partly clear.
            const auto image = runs_[0].spin().frame(step, execution_);
            const Image shown =
                display_.toSrgb(shownFrame(runs_[0].spin(), image->view(), step, options_.display)
                                    .render(execution_)
                                    .view());
            return hasTransparency(image->view()) ? Image::copyOf(shown.view())
                                                  : convert(shown.view(), PixelFormat::Rgb8);
        }
        QImage canvas(pixels.pixels, pixels.size.width, pixels.size.height, pixels.stride,
                      QImage::Format_RGBA8888);
        canvas.fill(Qt::white);
        QPainter painter(&canvas);
        for (int index = 0; index < count; ++index) {
            drawPane(painter, runs_[index].spin(), step,
                     QRect({index * (pane_.width() + gap), captionHeight_}, pane_));
        }
        painter.end();
        return convert(sheet.view(), PixelFormat::Rgb8);
    }

private:
    static constexpr int gap = 4;

    void drawPane(QPainter& painter, Spin& run, int step, QRect pane) const {
        const auto image = run.frame(step, execution_);
        const Rotation shown = shownFrame(run, image->view(), step, options_.display);
        const Size whole = shown.size();
        const QSize size = (QSize(whole.width, whole.height) * scale_).expandedTo({1, 1});
        const Image pixels = scale_ >= 1
                                 ? shown.render(execution_)
                                 : scaled(shown, {{}, {1.0 * whole.width, 1.0 * whole.height}},
                                          {size.width(), size.height()}, execution_);
        QRect place({}, size);
        place.moveCenter(pane.center());
        painter.drawImage(place, display_.toQImage(pixels.view()));
        if (captionHeight_ == 0) {
            return;
        }
        const QRect strip(pane.x(), 0, pane.width(), captionHeight_);
        const int margin = captionHeight_ / 3;
        QFont font;
        font.setPixelSize(captionHeight_ / 2 + 1);
        painter.setFont(font);
        painter.fillRect(strip, QColor(0x24, 0x29, 0x31));
        painter.setPen(Qt::white);
        const auto [title, count] = options_.captionOf(run.request().step.method.value(), step);
        const QRect inner = strip.adjusted(margin, 0, -margin, 0);
        painter.drawText(inner, Qt::AlignVCenter | Qt::AlignRight, count);
        painter.drawText(
            inner, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(
                title, Qt::ElideRight,
                inner.width() - painter.fontMetrics().horizontalAdvance(count) - margin));
    }

    std::span<Run> runs_;
    const AnimationOptions& options_;
    Execution execution_;
    Display display_;
    double scale_ = 1;
    QSize pane_;
    int captionHeight_ = 0;
};

/// The start, the turning point and the end are always among them.
std::vector<int> stepsToShow(const Spin& run, int stepsPerFrame) {
    std::vector<int> steps;
    for (int step = 0; step <= run.lastStep(); ++step) {
        if (step % stepsPerFrame == 0 || step % run.request().steps == 0) {
            steps.push_back(step);
        }
    }
    return steps;
}

} // namespace

bool namesAnimation(const fs::path& path) {
    const auto format = io::formatForName(path);
    return format == io::FileFormat::Gif || format == io::FileFormat::WebP ||
           format == io::FileFormat::Png;
}

Rotation shownFrame(const Spin& spin, ImageView frame, int step, FrameDisplay display) {
    const Request& each = spin.request().step;
    const Angle back = display == FrameDisplay::HeldUpright ? -spin.angleAt(step) : Angle();
    return {frame, Request{back, Method::Nearest, Canvas::Same, each.fill, each.center}};
}

io::Notices exportAnimation(std::span<Run> runs, const AnimationOptions& options,
                            const Execution& execution) {
    if (!namesAnimation(options.path)) {
        throw io::FileError(io::Text::tr("an animation's name must end in .gif, .webp or .png"));
    }
    const Spin& first = runs.front().spin();
    const std::vector<int> steps = stepsToShow(first, options.stepsPerFrame);
    const Composer composer(runs, options, execution);
    io::Notices notices;
    const auto writeFramesWith = [&](auto&& writer) {
        for (const int step : steps) {
            io::throwIfStopped(execution.stop);
            // The moments that matter are held, so that there is time to see them.
            constexpr int second = 1000;
            const bool isHeld = step % first.request().steps == 0;
            const io::FrameTiming timing{isHeld ? second : second / options.framesPerSecond};
            notices += writer.add({composer.frame(step), {.frame = timing}});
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
