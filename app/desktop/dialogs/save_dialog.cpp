#include "app/desktop/dialogs/save_dialog.h"

#include "app/io/tiff/compression.h"
#include "app/shared/spin_record.h"
#include "ui/controls/labels.h"

namespace turnstone::desktop {
namespace {

bool hasSomethingToStrip(const io::Metadata& metadata) {
    return !metadata.exif.isEmpty() || !metadata.xmp.isEmpty() || !metadata.iptc.isEmpty() ||
           !metadata.text.isEmpty();
}

} // namespace

SaveDialog::SaveDialog(QWidget& parent, const Scene& scene, Side side, io::Destination destination)
    : FormDialog(parent, tr("Save as %1").arg(info(destination.format).title)),
      destination_(std::move(destination)) {
    const std::optional<FilePage>& page = scene.document->page();
    const io::FileFormat format = destination_.format;
    const bool isRun = scene.moment && scene.turning.methods[side];
    if (page && page->count > 1) {
        addPages(page->count, !isRun && info(format).holds.testFlag(io::Holds::Pages));
    }
    if (format == io::FileFormat::Jpeg || format == io::FileFormat::WebP) {
        const bool movesBlocks =
            !isRun && page && page->file->format() == format && editFor(scene, side).asRemapping();
        addQuality(format == io::FileFormat::WebP || movesBlocks);
    } else if (format == io::FileFormat::Tiff) {
        addCompression();
    }
    if (hasSomethingToStrip(scene.document->metadata())) {
        strip_ = addRow({}, new QCheckBox(tr("Leave out camera data, location and comments")));
        connect(strip_, &QCheckBox::toggled, this, &SaveDialog::optionChosen);
    }
    const bool keepsRecord = app::SpinRecord::isIn(scene.document->metadata()) &&
                             editFor(scene, side).asRemapping() == Orientation::Unchanged;
    if (isRun ? scene.moment->step % (2 * scene.turning.run.steps) != 0 : keepsRecord) {
        addWarning(scene.document->metadata(), scene.document->image().format);
    }
}

void SaveDialog::addPages(int count, bool canKeepAll) {
    pages_ = addRow(tr("Pages"), new ui::ChoiceBox<Pages>);
    if (canKeepAll) {
        pages_->add(Pages::TurnThisOne, tr("All %1, turning only this one").arg(count));
        pages_->add(Pages::TurnAll, tr("All %1, turning each").arg(count));
    }
    pages_->add(Pages::OnlyThisOne, tr("Only this one, leaving out the other %1").arg(count - 1));
}

void SaveDialog::addQuality(bool canBeLossless) {
    if (canBeLossless) {
        lossless_ = addRow(
            {}, new QCheckBox(destination_.format == io::FileFormat::Jpeg
                                  ? tr("Without loss, if its size is a whole number of blocks")
                                  : tr("Without loss")));
        lossless_->setChecked(true);
    }
    quality_ = addRow(tr("Quality"), new QSpinBox);
    quality_->setRange(1, 100);
    quality_->setValue(io::defaultJpegQuality);
    quality_->setDisabled(canBeLossless);
    if (canBeLossless) {
        connect(lossless_, &QCheckBox::toggled, quality_, &QWidget::setDisabled);
        connect(lossless_, &QCheckBox::toggled, this, &SaveDialog::optionChosen);
    }
}

void SaveDialog::addCompression() {
    compression_ = addRow(tr("Compression"), new ui::ChoiceBox<std::optional<io::TiffCompression>>);
    compression_->add(std::nullopt, tr("Automatic: as it was, if that suits"));
    for (const io::TiffCompressionInfo& each : io::tiffCompressions()) {
        compression_->add(each.compression,
                          each.compression == io::TiffCompression::None ? tr("None") : each.title);
    }
    connect(compression_, &QComboBox::currentIndexChanged, this, &SaveDialog::optionChosen);
}

void SaveDialog::addWarning(const io::Metadata& metadata, PixelFormat pixels) {
    if (isEmpty() && !app::spoilsUnwinding(metadata, pixels, destination())) {
        return;
    }
    QLabel* warning = addRow({}, ui::plainLabel());
    warning->setObjectName("warning");
    warning->setWordWrap(true);
    warning->setMinimumWidth(320);
    const auto show = [this, warning, metadata, pixels] {
        const auto text = app::spoilsUnwinding(metadata, pixels, destination());
        warning->setText(
            text ? "⚠ " + *text
                 : tr("Open this file another day, and Turnstone will offer to unwind it."));
    };
    connect(this, &SaveDialog::optionChosen, this, show);
    show();
}

Pages SaveDialog::pages() const {
    return pages_ ? pages_->value() : Pages::TurnAll;
}

io::Destination SaveDialog::destination() const {
    io::Destination chosen = destination_;
    if (quality_ && quality_->isEnabled()) {
        chosen.options.quality = quality_->value();
    }
    if (compression_) {
        chosen.options.compression = compression_->value();
    }
    if (strip_ && strip_->isChecked()) {
        chosen.options.metadata = io::MetadataUse::Strip;
    }
    return chosen;
}

} // namespace turnstone::desktop
