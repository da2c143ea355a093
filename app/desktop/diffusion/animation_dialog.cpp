#include "app/desktop/diffusion/animation_dialog.h"

#include "app/text/wording.h"

namespace turnstone::desktop {
namespace {

/// Small images keep their own pixels, which is where the scrambling shows best.
int usualPaneSize(Size size) {
    return std::min(std::max(size.width, size.height), 600);
}

} // namespace

AnimationDialog::AnimationDialog(QWidget& parent, const Scene& scene)
    : FormDialog(parent, tr("Export animation")),
      suffix_(addRow(tr("Format"), new ui::ChoiceBox<QString>)),
      sides_(addRow(tr("Panes"), new ui::ChoiceBox<std::vector<Side>>)),
      size_(addNumber(tr("Longer side of a pane"), usualPaneSize(scene.page->info.size),
                      app::largestAnimationPane)),
      rate_(addNumber(tr("Frames a second"), app::AnimationOptions().framesPerSecond,
                      app::mostFramesPerSecond)),
      stride_(addNumber(tr("Steps a frame"), 1, maxSteps)),
      captions_(addRow({}, new QCheckBox(tr("Captions")))),
      upright_(addRow({}, new QCheckBox(tr("Hold upright")))) {
    suffix_->add("gif", tr("Animated GIF"));
    suffix_->add("webp", tr("Animated WebP, lossless"));
    suffix_->add("png", tr("Numbered PNG frames"));
    const auto& methods = scene.methods;
    if (methods.left && methods.right) {
        sides_->add({Side::Left, Side::Right}, tr("Both"));
    }
    if (methods.left || !methods.right) {
        sides_->add({Side::Left}, tr("Left"));
    }
    if (methods.right) {
        sides_->add({Side::Right}, tr("Right"));
    }
    size_->setSuffix(" px");
    captions_->setChecked(true);
    upright_->setChecked(scene.moment.value().display == app::FrameDisplay::HeldUpright);
}

QSpinBox* AnimationDialog::addNumber(const QString& label, int value, int most) {
    QSpinBox* box = addRow(label, new QSpinBox);
    box->setRange(1, most);
    box->setValue(value);
    return box;
}

app::AnimationOptions AnimationDialog::options(const std::filesystem::path& path) const {
    return {path,
            size_->value(),
            captions_->isChecked() ? app::captionOf : nullptr,
            upright_->isChecked() ? app::FrameDisplay::HeldUpright : app::FrameDisplay::AsTurned,
            rate_->value(),
            stride_->value()};
}

} // namespace turnstone::desktop
