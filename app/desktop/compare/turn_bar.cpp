#include "app/desktop/compare/turn_bar.h"

#include "app/text/wording.h"
#include "ui/controls/labels.h"

#include <QBoxLayout>

namespace turnstone::desktop {

TurnBar::TurnBar(Workbench& bench, const EditCommands& edits)
    : bench_(bench), canvas_(new ui::ChoiceBox<Canvas>), fill_(new ui::FillControl),
      center_(new ui::CenterControl), linear_(new QCheckBox(tr("Linear light"))),
      threshold_(new QCheckBox(tr("Keep 1 bit"))) {
    for (const CanvasInfo& canvas : canvases()) {
        canvas_->add(canvas.canvas, app::title(canvas.canvas), app::summary(canvas.canvas));
    }
    canvas_->setObjectName("canvas");
    fill_->setObjectName("fill");
    linear_->setObjectName("linear");
    threshold_->setObjectName("keepOneBit");
    linear_->setToolTip(ui::plainToolTip(
        tr("Blends light rather than stored levels, so that fine detail keeps its brightness.")));
    threshold_->setToolTip(ui::plainToolTip(
        tr("After blending, goes back to black and white: a page with no shear lines.")));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    QWidget* angleRow = edits.makeAngleRow(ui::AngleControl::Scale::WholeTurn);
    column->addWidget(angleRow);
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    ui::addField(*row, tr("Canvas"), canvas_);
    ui::addField(*row, tr("Fill"), fill_);
    ui::addField(*row, tr("Centre"), center_);
    row->addSpacing(12);
    row->addWidget(linear_);
    row->addWidget(threshold_);
    row->addStretch();
    setFocusProxy(angleRow);

    connectControls();
    connect(&bench_, &Workbench::changed, this, &TurnBar::showChoices);
    showChoices();
}

void TurnBar::connectControls() {
    connect(center_, &ui::CenterControl::centerChosen, &bench_, &Workbench::setCenter);
    canvas_->onChosen(
        [this](Canvas canvas) { bench_.edit(tr("canvas"), &Request::canvas, canvas); });
    connect(fill_, &ui::FillControl::fillChosen, this,
            [this](std::optional<Color> fill) { bench_.edit(tr("fill"), &Request::fill, fill); });
    connect(linear_, &QCheckBox::clicked, this, [this](bool isOn) {
        bench_.edit(linear_->text(), &Request::light, isOn ? Light::Linear : Light::Stored);
    });
    connect(threshold_, &QCheckBox::clicked, this, [this](bool isOn) {
        bench_.edit(threshold_->text(), &Request::oneBit, isOn ? OneBit::Threshold : OneBit::Widen);
    });
}

void TurnBar::showChoices() {
    const Request& request = bench_.recipe().request;
    const LoadedPagePtr& page = bench_.page();
    // A crop frame, which is set in the Adjust mode, takes the place of these two.
    canvas_->setEnabled(!bench_.edit().crop);
    center_->setEnabled(!bench_.edit().crop);
    canvas_->setValue(request.canvas);
    fill_->setFill(request.fill);
    center_->setCenter(request.center, bench_.pageSize());
    linear_->setChecked(request.light == Light::Linear);
    threshold_->setChecked(request.oneBit == OneBit::Threshold);
    threshold_->setVisible(page && info(page->info.format).bitsPerPixel() == 1);
}

} // namespace turnstone::desktop
