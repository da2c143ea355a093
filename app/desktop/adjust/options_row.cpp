#include "app/desktop/adjust/options_row.h"

#include "app/text/wording.h"
#include "ui/controls/labels.h"

#include <QBoxLayout>

namespace turnstone::desktop {
namespace {

QBoxLayout& rowIn(QWidget* widget) {
    auto* row = new QHBoxLayout(widget);
    row->setContentsMargins({});
    return *row;
}

} // namespace

OptionsRow::OptionsRow(Workbench& bench, const Actions& actions)
    : bench_(bench), actions_(actions), inside_(new QCheckBox(tr("Keep inside"))),
      threshold_(new QCheckBox(tr("Keep 1 bit"))) {
    fillBoxes();
    inside_->setObjectName("inside");
    inside_->setToolTip(ui::plainToolTip(
        tr("The frame stays within the picture as it turns, so that no fill shows.")));
    threshold_->setToolTip(ui::plainToolTip(
        tr("After blending, goes back to black and white: a page with no shear lines.")));

    QBoxLayout& row = rowIn(this);
    row.addWidget(actions.button(Command::Crop, Qt::ToolButtonTextBesideIcon));
    row.addWidget(cropping_);
    row.addWidget(notCropping_);
    QBoxLayout& crop = rowIn(cropping_);
    crop.addWidget(ratio_);
    crop.addWidget(actions.button(Command::SwapCropSides));
    crop.addWidget(inside_);
    ui::addField(rowIn(notCropping_), tr("Canvas"), canvas_);
    row.addStretch();
    ui::addField(row, tr("Method"), method_);
    row.addWidget(threshold_);
    ui::addField(row, tr("Fill"), fill_);

    connectCrop();
    const auto choose = [this]<class Value>(const QString& name, Value Request::*part) {
        return [this, name, part](const Value& value) {
            bench_.editSelected(name, [&](PageEdit& edit) { edit.recipe.request.*part = value; });
        };
    };
    method_->onChosen(choose(tr("method"), &Request::method));
    canvas_->onChosen(choose(tr("canvas"), &Request::canvas));
    connect(fill_, &ui::FillControl::fillChosen, this, choose(tr("fill"), &Request::fill));
    connect(threshold_, &QCheckBox::clicked, this,
            [set = choose(threshold_->text(), &Request::oneBit)](bool isOn) {
                set(isOn ? OneBit::Threshold : OneBit::Widen);
            });
    connect(&bench, &Workbench::changed, this, &OptionsRow::showChoices);
    showChoices();
}

void OptionsRow::fillBoxes() {
    ratio_->setObjectName("ratio");
    ratio_->setAccessibleName(tr("Proportions"));
    ratio_->add(std::nullopt, tr("Free proportions"));
    ratio_->add(CropFrame::ownRatio, tr("As the original"));
    ratio_->add(1, tr("Square"));
    for (const auto& [longer, shorter] : {std::pair(5, 4), {4, 3}, {7, 5}, {3, 2}, {16, 9}}) {
        ratio_->add(1.0 * longer / shorter, QString("%1 : %2").arg(longer).arg(shorter));
    }
    ratio_->add(std::numbers::sqrt2, tr("A4 paper"));
    ratio_->add(11 / 8.5, tr("Letter paper"));

    method_->setObjectName("method");
    method_->add(
        std::nullopt, tr("Automatic"),
        tr("Smooth for photographs. Black-and-white and palette images keep their own colours."));
    for (const MethodInfo& method : methods()) {
        method_->add(method.method, app::title(method.method),
                     tr("The Compare mode shows how the methods differ."));
    }
    canvas_->setObjectName("canvas");
    for (const CanvasInfo& canvas : canvases()) {
        canvas_->add(canvas.canvas, app::title(canvas.canvas), app::summary(canvas.canvas));
    }
    fill_->setObjectName("fill");
}

void OptionsRow::connectCrop() {
    actions_.on(Command::Crop, [this] {
        const auto crop = bench_.edit().crop ? std::nullopt : std::optional(CropFrame());
        bench_.editSelected(tr("crop"), [&](PageEdit& edit) { edit.crop = crop; });
        if (crop) {
            bench_.set(&ViewOptions::tool, ToolChoice::Pan);
        }
    });
    actions_.on(Command::SwapCropSides, [this] { swapSides(); });
    ratio_->onChosen([this](std::optional<double> ratio) {
        editCrop([&](CropFrame& crop) { crop.ratio = ratio; });
    });
    connect(inside_, &QCheckBox::clicked, this,
            [this](bool isOn) { editCrop([&](CropFrame& crop) { crop.staysInside = isOn; }); });
}

void OptionsRow::editCrop(const std::function<void(CropFrame&)>& change) {
    bench_.editSelected(tr("crop"), [&](PageEdit& edit) {
        if (edit.crop) {
            change(*edit.crop);
        }
    });
}

void OptionsRow::swapSides() {
    const double shape = bench_.bounds().width() / bench_.bounds().height();
    editCrop([shape](CropFrame& crop) {
        const QPointF center = crop.area.center();
        crop.area.setSize({crop.area.height() / shape, crop.area.width() * shape});
        crop.area.moveCenter(center);
    });
}

void OptionsRow::showChoices() {
    const LoadedPagePtr& page = bench_.page();
    const Request& request = bench_.recipe().request;
    const std::optional<CropFrame>& crop = bench_.edit().crop;
    setEnabled(page != nullptr);
    actions_[Command::Crop].setEnabled(page != nullptr);
    actions_[Command::Crop].setChecked(crop.has_value());
    actions_[Command::SwapCropSides].setEnabled(page && crop);
    // The one goes before the other comes, or the window would widen to hold both.
    (crop ? notCropping_ : cropping_)->hide();
    (crop ? cropping_ : notCropping_)->show();
    if (crop) {
        ratio_->setValue(crop->ratio);
        inside_->setChecked(crop->staysInside);
    }
    method_->setValue(request.method);
    canvas_->setValue(request.canvas);
    fill_->setFill(request.fill);
    threshold_->setChecked(request.oneBit == OneBit::Threshold);
    threshold_->setVisible(page && info(page->info.format).bitsPerPixel() == 1 &&
                           info(bench_.method().value()).kind == MethodKind::Blends);
}

} // namespace turnstone::desktop
