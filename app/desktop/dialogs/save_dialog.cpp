#include "app/desktop/dialogs/save_dialog.h"

#include "app/io/tiff/compression.h"
#include "app/text/saving.h"
#include "app/text/wording.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/labels.h"

#include <QCheckBox>
#include <QSpinBox>

namespace turnstone::desktop {

SaveDialog::SaveDialog(QWidget& parent, const app::SavePlan& plan, app::SaveRequest request,
                       int page)
    : FormDialog(parent, tr("Save as %1").arg(info(plan.destination.format).title)),
      source_(plan.source), request_(std::move(request)), plan_(ui::plainLabel()) {
    const io::FileFormat format = plan.destination.format;
    if (source_->pageCount() > 1) {
        addPages(page);
    }
    if (format == io::FileFormat::Tiff) {
        addCompression();
    } else if ((format == io::FileFormat::Jpeg || format == io::FileFormat::WebP) &&
               plan.pages.front().treatment == app::Treatment::Encoded) {
        addQuality();
    }
    if (const io::Metadata metadata = source_->describe(plan.pages.front().index).metadata;
        source_->file() != nullptr && (!metadata.exif.isEmpty() || !metadata.xmp.isEmpty() ||
                                       !metadata.iptc.isEmpty() || !metadata.text.isEmpty())) {
        auto* strip = addRow({}, new QCheckBox(tr("Leave out camera data, location and comments")));
        connect(strip, &QCheckBox::toggled, this, [this](bool isOn) {
            choose([&](io::WriteOptions& options) {
                options.metadata = isOn ? io::MetadataUse::Strip : io::MetadataUse::Keep;
            });
        });
    }
    hasSomethingToAsk_ = !isEmpty() || !plan.pages.front().notices.isEmpty();
    addRow({}, plan_)->setObjectName("plan");
    plan_->setWordWrap(true);
    plan_->setFixedWidth(fontMetrics().averageCharWidth() * 64);
    showPlan(plan);
}

void SaveDialog::addPages(int page) {
    auto* pages = addRow(tr("Pages"), new ui::ChoiceBox<std::optional<int>>);
    if (!request_.onlyPage) {
        pages->add(std::nullopt, tr("All %1").arg(source_->pageCount()));
    }
    pages->add(page, tr("Only this one, leaving out the other %1").arg(source_->pageCount() - 1));
    pages->onChosen([this](std::optional<int> only) {
        request_.onlyPage = only;
        choose([](io::WriteOptions&) {});
    });
}

void SaveDialog::addQuality() {
    auto* quality = addRow(tr("Quality"), new QSpinBox);
    quality->setRange(0, 100);
    quality->setWrapping(true);
    quality->setSpecialValueText(
        request_.destination.format == io::FileFormat::WebP ? tr("Without loss") : tr("Automatic"));
    connect(quality, &QSpinBox::valueChanged, this, [this](int value) {
        choose([&](io::WriteOptions& options) {
            options.quality = value > 0 ? std::optional(value) : std::nullopt;
        });
    });
}

void SaveDialog::addCompression() {
    auto* box = addRow(tr("Compression"), new ui::ChoiceBox<std::optional<io::TiffCompression>>);
    box->add(std::nullopt, tr("Automatic: as it was, if that suits"));
    for (const io::TiffCompressionInfo& each : io::tiffCompressions()) {
        box->add(each.compression,
                 each.compression == io::TiffCompression::None ? tr("None") : each.title);
    }
    connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
        choose([&](io::WriteOptions& options) { options.compression = box->value(); });
    });
}

void SaveDialog::choose(const std::function<void(io::WriteOptions&)>& change) {
    change(request_.destination.options);
    planner_.submit(
        [this, source = source_, request = request_](const Execution& execution) {
            return [this, plan = app::planSave(source, request, execution)] { showPlan(plan); };
        },
        [this](const std::exception_ptr& failure) {
            plan_->setText(tr("This cannot be saved: %1.").arg(app::causeOf(failure)));
        });
}

void SaveDialog::showPlan(const app::SavePlan& plan) {
    constexpr int mostLines = 6;
    plan_->setText(
        (QStringList(app::summaryOf(plan)) + app::noticesOn(plan)).mid(0, mostLines).join('\n'));
}

} // namespace turnstone::desktop
