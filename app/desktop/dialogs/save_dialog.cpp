#include "app/desktop/dialogs/save_dialog.h"

#include "app/io/tiff/compression.h"
#include "app/text/wording.h"
#include "ui/controls/choice_box.h"
#include "ui/controls/labels.h"

#include <QSpinBox>

namespace turnstone::desktop {
namespace {

QStringList firstFewOf(const QStringList& lines) {
    constexpr int few = 2;
    return lines.size() <= few + 1
               ? lines
               : lines.mid(0, few)
                     << SaveDialog::tr("There are %1 more like these.").arg(lines.size() - few);
}

} // namespace

template <class Value>
QCheckBox* SaveDialog::addSwitch(const QString& text, Value& option, Value off, Value on) {
    auto* box = addRow({}, new QCheckBox(text));
    box->setChecked(option == on);
    connect(box, &QCheckBox::toggled, this, [this, &option, off, on](bool isOn) {
        option = isOn ? on : off;
        planAgain();
    });
    return box;
}

SaveDialog::SaveDialog(QWidget& parent, SaveJob job, const SaveSummary& summary, int page)
    : FormDialog(parent, job.items.size() == 1
                             ? tr("Save %1").arg(io::shown(job.items.front().target.filename()))
                             : tr("Save %1 files").arg(job.items.size())),
      job_(std::move(job)), plan_(ui::plainLabel()) {
    using enum SaveChoice;
    plan_->setObjectName("plan");
    plan_->setWordWrap(true);
    plan_->setFixedWidth(fontMetrics().averageCharWidth() * 80);
    addHeading(plan_);
    io::WriteOptions& options = job_.options;
    if (const app::SourcePtr& source = job_.items.front().document.source;
        job_.items.size() == 1 && source && source->pageCount() > 1) {
        addPages(page);
    }
    if (summary.choices.testFlag(JpegEdges)) {
        addJpegEdges();
    }
    if (summary.choices.testFlag(Quality)) {
        addQuality();
    }
    if (summary.choices.testFlag(SourceQuality)) {
        QCheckBox* own = addSwitch(tr("Use the original's own quality"), options.tables,
                                   io::JpegTables::Usual, io::JpegTables::Source);
        auto* quality = findChild<QSpinBox*>();
        connect(own, &QCheckBox::toggled, quality, [quality](bool isOn) {
            quality->setValue(0);
            quality->setDisabled(isOn);
        });
    }
    if (summary.choices.testFlag(Compression)) {
        addCompression();
    }
    if (summary.choices.testFlag(Metadata)) {
        addSwitch(tr("Leave out camera data, location and comments"), options.metadata,
                  io::MetadataUse::Keep, io::MetadataUse::Strip);
    }
    if (summary.choices.testFlag(FileTime)) {
        addSwitch(tr("Keep the original's date and time"), options.time, io::FileTime::Now,
                  io::FileTime::Source)
            ->setObjectName("keepTime");
    }
    if (job_.overwrite == app::Overwrite::No && summary.targetsInUse > 0) {
        addSwitch(tr("Replace the files that are there already (%1)").arg(summary.targetsInUse),
                  job_.overwrite, app::Overwrite::No, app::Overwrite::Yes)
            ->setObjectName("overwrite");
    }
    replace_ = addSwitch(tr("Replace it even so"), options.loss, io::Loss::Refuse, io::Loss::Allow);
    replace_->setObjectName("allowLoss");
    showPlan(summary);
}

void SaveDialog::addPages(int page) {
    const int count = job_.items.front().document.source->pageCount();
    auto* pages = addRow(tr("Pages"), new ui::ChoiceBox<std::optional<int>>);
    pages->setObjectName("pages");
    if (!job_.onlyPage) {
        pages->add(std::nullopt, tr("All %1").arg(count));
    }
    pages->add(page, tr("Only this one, leaving out the other %1").arg(count - 1));
    connect(pages, &QComboBox::currentIndexChanged, this, [this, pages] {
        job_.onlyPage = pages->value();
        planAgain();
    });
}

void SaveDialog::addJpegEdges() {
    auto* box = addRow(tr("Turning"), new ui::ChoiceBox<io::JpegEdges>);
    box->setObjectName("edges");
    box->add(io::JpegEdges::Encode, tr("Encode the picture again"));
    box->add(io::JpegEdges::Trim, tr("Trim a few pixels off, and lose no quality"));
    box->add(io::JpegEdges::Tag, tr("Change only the orientation tag"));
    connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
        job_.options.edges = box->value();
        planAgain();
    });
}

void SaveDialog::addQuality() {
    auto* quality = addRow(tr("Quality"), new QSpinBox);
    quality->setRange(0, 100);
    quality->setWrapping(true);
    quality->setSpecialValueText(tr("Automatic"));
    connect(quality, &QSpinBox::valueChanged, this, [this](int value) {
        job_.options.quality = value > 0 ? std::optional(value) : std::nullopt;
        planAgain();
    });
}

void SaveDialog::addCompression() {
    auto* box = addRow(tr("Compression"), new ui::ChoiceBox<std::optional<io::TiffCompression>>);
    box->setObjectName("compression");
    box->add(std::nullopt, tr("Automatic: as it was, if that suits"));
    for (const io::TiffCompressionInfo& each : io::tiffCompressions()) {
        box->add(each.compression,
                 each.compression == io::TiffCompression::None ? tr("None") : each.title);
    }
    connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
        job_.options.compression = box->value();
        planAgain();
    });
}

void SaveDialog::planAgain() {
    planner_.abandon();
    planner_.submit(
        [this, job = job_](const Execution& execution) {
            return [this, summary = planJob(job, execution)] { showPlan(summary); };
        },
        [this](const std::exception_ptr& failure) {
            plan_->setText(tr("This cannot be saved: %1.").arg(app::causeOf(failure)));
            setAcceptable(false);
        });
}

void SaveDialog::showPlan(const SaveSummary& summary) {
    QStringList paragraphs{
        (QStringList(summary.prediction()) + firstFewOf(summary.notices())).join('\n')};
    if (summary.replacesOriginals) {
        paragraphs << (summary.files == 1 ? tr("The original will be replaced.")
                                          : tr("The originals will be replaced."));
    }
    if (!summary.failures.isEmpty()) {
        paragraphs << (QStringList(tr("These cannot be saved:")) + firstFewOf(summary.failures))
                          .join('\n');
    }
    if (!summary.losses.isEmpty()) {
        paragraphs << "⚠ " + firstFewOf(summary.losses).join('\n');
    }
    plan_->setText(paragraphs.join("\n\n"));
    replace_->setHidden(summary.losses.isEmpty());
    if (job_.items.size() > 1) {
        replace_->setText(tr("Replace those files too, instead of leaving them as they are"));
    }
    setAcceptable(summary.files > (replace_->isChecked() ? 0 : summary.losses.size()));
}

} // namespace turnstone::desktop
