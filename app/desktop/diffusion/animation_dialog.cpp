#include "app/desktop/diffusion/animation_dialog.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/jobs/results.h"
#include "app/text/runs.h"
#include "app/text/wording.h"
#include "ui/controls/labels.h"

namespace turnstone::desktop {

AnimationDialog::AnimationDialog(QWidget& parent, const Scene& scene)
    : FormDialog(parent, tr("Export animation")), scene_(scene),
      suffix_(addRow(tr("Format"), new ui::ChoiceBox<QString>)),
      panes_(addRow(tr("Panes"), new ui::ChoiceBox<std::vector<PaneId>>)),
      size_(addNumber(tr("Longer side of a pane"), app::largestAnimationPane)),
      rate_(addNumber(tr("Frames a second"), app::mostFramesPerSecond)),
      stride_(addNumber(tr("Steps a frame"), maxSteps)),
      captions_(addRow({}, new QCheckBox(tr("Captions")))),
      upright_(addRow({}, new QCheckBox(tr("Hold upright")))),
      estimate_(addRow(tr("File size"), ui::bold(ui::wrappedLabel()))) {
    addHeading(ui::wrappedLabel(
        tr("Until you change a number, they are all set to keep the file under %1.")
            .arg(app::bytesText(app::usualAnimationBytes))));
    suffix_->add("gif", tr("Animated GIF"));
    suffix_->add("webp", tr("Animated WebP, lossless"));
    suffix_->add("png", tr("Numbered PNG frames"));
    panes_->add({scene.methods.panes().begin(), scene.methods.panes().end()}, tr("All"));
    for (const PaneId id : scene.methods.panes()) {
        if (const std::optional<Method> method = scene.methods[id]) {
            panes_->add({id}, letterOf(id) + " · " + app::title(*method));
        }
    }
    size_->setObjectName("size");
    size_->setSuffix(" px");
    captions_->setChecked(true);
    // With steps left out, a picture that spins would only jump about.
    upright_->setChecked(true);
    estimate_->setObjectName("estimate");
    estimate_->setMinimumWidth(15 * fontMetrics().height());
    setNumbers(richest());
    for (QComboBox* box : std::initializer_list<QComboBox*>{suffix_, panes_}) {
        connect(box, &QComboBox::activated, this, &AnimationDialog::estimate);
    }
    for (QCheckBox* box : {captions_, upright_}) {
        connect(box, &QCheckBox::clicked, this, &AnimationDialog::estimate);
    }
    estimate();
}

QSpinBox* AnimationDialog::addNumber(const QString& label, int most) {
    QSpinBox* box = addRow(label, new QSpinBox);
    box->setRange(1, most);
    box->setKeyboardTracking(false);
    connect(box, &QSpinBox::valueChanged, this, [this] {
        choosesNumbers_ = false;
        estimate();
    });
    return box;
}

void AnimationDialog::setNumbers(const app::AnimationOptions& options) {
    for (const auto& [box, value] : {std::pair(size_, options.look.paneSize.value()),
                                     {rate_, options.framesPerSecond},
                                     {stride_, options.stepsPerFrame}}) {
        const QSignalBlocker quiet(box);
        box->setValue(value);
    }
}

app::AnimationOptions AnimationDialog::options(const std::filesystem::path& path) const {
    return {path,
            {size_->value(), captions_->isChecked() ? app::captionOf : nullptr,
             upright_->isChecked() ? app::FrameDisplay::HeldUpright : app::FrameDisplay::AsTurned,
             app::Framing::Picture, scene_.reducedSize ? Captions::tr("Reduced copy") : QString()},
            rate_->value(),
            stride_->value()};
}

// A small image keeps its own pixels, where the scrambling shows best, but is enlarged by a whole
// number if its captions would not fit.
app::AnimationOptions AnimationDialog::richest() const {
    constexpr int roomForCaptions = 256;
    constexpr int largest = 600;
    const Size size = scene_.reducedSize.value_or(scene_.page->info.size);
    const int side = std::max(size.width, size.height);
    const app::AnimationOptions chosen = options("run." + suffix().toStdString());
    app::AnimationOptions all{chosen.path, chosen.look};
    all.look.paneSize = std::min(side * ((roomForCaptions + side - 1) / side), largest);
    return all;
}

void AnimationDialog::estimate() {
    estimate_->setText(tr("Estimating…"));
    setAcceptable(!choosesNumbers_);
    const app::AnimationOptions wanted = choosesNumbers_ ? richest() : options(richest().path);
    // A job under way is left to finish, since it may have nearly played the whole run.
    queue_.submit(
        [this, wanted, request = ++requests_, fits = choosesNumbers_, scene = scene_,
         panes = panes(), sizing = sizing_](const Execution& execution) {
            if (!sizing->sizer || sizing->panes != panes) {
                sizing->sizer.emplace(runsOf(scene, panes, execution), execution);
                sizing->panes = panes;
            }
            const app::AnimationOptions chosen =
                fits ? sizing->sizer->fitted(wanted, app::usualAnimationBytes, execution) : wanted;
            return [this, request, chosen, bytes = sizing->sizer->bytesFor(chosen, execution)] {
                if (request == requests_) {
                    setNumbers(chosen);
                    estimate_->setText(tr("About %1").arg(app::bytesText(bytes)));
                    setAcceptable(true);
                }
            };
        },
        [this](const std::exception_ptr& failure) {
            estimate_->setText(Captions::failure(failure));
        });
}

} // namespace turnstone::desktop
