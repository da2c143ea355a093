#include "app/shared/spin_export.h"

#include "app/io/other/gif.h"
#include "app/io/other/webp.h"
#include "app/io/system_file.h"
#include "app/shared/csv.h"
#include "app/shared/display.h"
#include "app/shared/wording.h"

#include <turnstone/scale.h>

#include <QPainter>

namespace turnstone::app {
namespace {

namespace fs = std::filesystem;

/// Frames gather in a hidden folder, and move out of it only when all are there.
class NumberedPngWriter : public io::AnimationWriter {
public:
    NumberedPngWriter(const fs::path& path, int count, std::stop_token stop)
        : path_(path), digits_(std::max(4, static_cast<int>(QString::number(count - 1).size()))),
          stop_(std::move(stop)) {
        // Nobody was asked about these names, and a longer run's last frames would join this one.
        for (int index = 0; index <= count; ++index) {
            if (fs::exists(path.parent_path() / nameOf(index))) {
                throw io::FileError(Words::tr("%1 is there already: choose another name")
                                        .arg(io::shown(nameOf(index))));
            }
        }
        std::string pattern = path.parent_path() / ".turnstone-XXXXXX";
        if (::mkdtemp(pattern.data()) == nullptr) {
            throw io::FileError(qt_error_string(errno));
        }
        folder_ = pattern;
    }

    ~NumberedPngWriter() override {
        std::error_code ignored;
        fs::remove_all(folder_, ignored);
    }

    void add(ImageView frame, std::chrono::milliseconds /*duration*/) override {
        io::writeImageFile({folder_ / nameOf(count_++), io::FileFormat::Png, {.stop = stop_}},
                           {Image::copyOf(frame)});
    }

    void finish() override {
        for (int index = 0; index < count_; ++index) {
            fs::rename(folder_ / nameOf(index), path_.parent_path() / nameOf(index));
        }
    }

private:
    [[nodiscard]] fs::path nameOf(int index) const {
        return path_.stem().native() +
               QString("-%1").arg(index, digits_, 10, QChar('0')).toStdString() +
               path_.extension().native();
    }

    fs::path path_;
    fs::path folder_;
    int digits_;
    std::stop_token stop_;
    int count_ = 0;
};

/// Lays the runs' frames side by side.
class Composer {
public:
    Composer(std::span<Spin* const> runs, const AnimationOptions& options,
             const Execution& execution)
        : runs_(runs), options_(options), execution_{execution.parallelFor, execution.stop},
          display_(options.profile) {
        QSize frames;
        for (Spin* run : runs) {
            const Size size = run->frame(0)->size();
            frames = frames.expandedTo({size.width, size.height});
        }
        const int longer = std::max(frames.width(), frames.height());
        scale_ = static_cast<double>(options.paneSize.value_or(longer)) / longer;
        pane_ = (frames * scale_).expandedTo({1, 1});
        captionHeight_ =
            options.captions == Captions::Yes ? std::clamp(pane_.width() / 14, 16, 64) : 0;
    }

    [[nodiscard]] Image frame(int step) const {
        const auto count = static_cast<int>(runs_.size());
        const bool isBare = count == 1 && captionHeight_ == 0;
        Image sheet({count * (pane_.width() + gap) - gap, pane_.height() + captionHeight_},
                    PixelFormat::Rgba8);
        const MutableImageView pixels = sheet.mutableView();
        if (isBare && scale_ == 1) {
            // Painting would round the colours of pixels that are partly clear.
            const auto image = runs_[0]->frame(step, execution_);
            const Image shown =
                display_.toSrgb(shownFrame(*runs_[0], image->view(), step, options_.attitude)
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
            drawPane(painter, *runs_[index], step,
                     QRect({index * (pane_.width() + gap), captionHeight_}, pane_));
        }
        painter.end();
        return convert(sheet.view(), PixelFormat::Rgb8);
    }

private:
    static constexpr int gap = 4;

    void drawPane(QPainter& painter, Spin& run, int step, QRect pane) const {
        const auto image = run.frame(step, execution_);
        const Rotation shown = shownFrame(run, image->view(), step, options_.attitude);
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
        const QString count = Words::tr("step %1").arg(step);
        const QRect inner = strip.adjusted(margin, 0, -margin, 0);
        painter.drawText(inner, Qt::AlignVCenter | Qt::AlignRight, count);
        painter.drawText(
            inner, Qt::AlignVCenter,
            painter.fontMetrics().elidedText(
                title(run.request().step.method.value()), Qt::ElideRight,
                inner.width() - painter.fontMetrics().horizontalAdvance(count) - margin));
    }

    std::span<Spin* const> runs_;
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

std::optional<AnimationKind> animationKindOf(const fs::path& path) {
    switch (io::formatForName(path).value_or(io::FileFormat::Bmp)) {
    case io::FileFormat::Gif: return AnimationKind::Gif;
    case io::FileFormat::WebP: return AnimationKind::WebP;
    case io::FileFormat::Png: return AnimationKind::NumberedPngs;
    default: return std::nullopt;
    }
}

Rotation shownFrame(const Spin& spin, ImageView frame, int step, Attitude attitude) {
    const Request& each = spin.request().step;
    const Angle back = attitude == Attitude::Upright ? -spin.angleAt(step) : Angle();
    return {frame, Request{back, Method::Nearest, Canvas::Same, each.fill, each.center}};
}

io::Notices exportAnimation(std::span<Spin* const> runs, const AnimationOptions& options,
                            const Execution& execution) {
    const auto kind = animationKindOf(options.path);
    if (!kind) {
        throw io::FileError(Words::tr("an animation's name must end in .gif, .webp or .png"));
    }
    const std::vector<int> steps = stepsToShow(*runs.front(), options.stepsPerFrame);
    const io::WriteOptions writing{.stop = execution.stop};
    io::Notices notices;
    std::optional<io::OutputFile> file;
    std::unique_ptr<io::AnimationWriter> writer;
    if (kind == AnimationKind::NumberedPngs) {
        writer = std::make_unique<NumberedPngWriter>(options.path, static_cast<int>(steps.size()),
                                                     execution.stop);
    } else {
        const io::Sink sink{file.emplace(options.path).device(), writing, notices};
        writer = kind == AnimationKind::Gif ? io::gifAnimationWriter(sink)
                                            : io::webPAnimationWriter(sink);
    }

    // The moments that matter are held, so that there is time to see them.
    constexpr std::chrono::milliseconds second(1000);
    const Composer composer(runs, options, execution);
    for (const int step : steps) {
        io::throwIfStopped(execution.stop);
        const bool isHeld = step % runs.front()->request().steps == 0;
        writer->add(composer.frame(step).view(),
                    isHeld ? second : second / options.framesPerSecond);
        if (execution.progress) {
            execution.progress(static_cast<double>(step) / steps.back());
        }
    }
    writer->finish();
    if (file) {
        file->commit();
    }
    if (info(runs.front()->report().format).bitsPerSample == 16) {
        notices << Words::tr("The animation has 8 bits a channel.");
    }
    return notices;
}

QByteArray scoresAsCsv(std::span<Spin* const> runs, const Execution& execution) {
    QByteArray text = csvLine({"step", "angle", "method", "rms_error", "rms_distance"});
    for (Spin* run : runs) {
        if (std::ssize(run->scores()) <= run->lastStep()) {
            std::ignore = run->frame(run->lastStep(), execution);
        }
        int step = 0;
        for (const StepScore& score : run->scores()) {
            text += csvLine({std::optional<double>(step), run->angleAt(step).degrees() + 0.0,
                             info(run->request().step.method.value()).name, score.error,
                             score.distance});
            ++step;
        }
    }
    return text;
}

} // namespace turnstone::app
