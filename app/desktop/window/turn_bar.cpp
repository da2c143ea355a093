#include "app/desktop/window/turn_bar.h"

#include "app/shared/wording.h"
#include "ui/canvas/drag.h"
#include "ui/controls/labels.h"

#include <QBoxLayout>

namespace turnstone::desktop {
namespace {

constexpr Angle nudge = Angle::fromDegrees(0.1);

constexpr std::array remappingCommands{
    std::pair(Command::TurnAnticlockwise, Orientation::QuarterTurnAnticlockwise),
    std::pair(Command::TurnClockwise, Orientation::QuarterTurnClockwise),
    std::pair(Command::FlipLeftRight, Orientation::FlipLeftRight),
    std::pair(Command::FlipTopBottom, Orientation::FlipTopBottom),
};

constexpr std::array toolCommands{
    std::pair(Command::PanTool, ui::Tool::Pan),
    std::pair(Command::TurnTool, ui::Tool::Turn),
    std::pair(Command::LevelTool, ui::Tool::Level),
};

} // namespace

TurnBar::TurnBar(Studio& studio, const Actions& actions)
    : bench_(studio.bench), opener_(studio.opener), actions_(actions), angle_(new ui::AngleControl),
      canvas_(new ui::ChoiceBox<Canvas>), fill_(new ui::FillControl),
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
    auto* angleRow = new QHBoxLayout;
    column->addLayout(angleRow);
    angleRow->addWidget(angle_, 1);
    angleRow->addWidget(actions.button(Command::ResetAngle));
    angleRow->addWidget(actions.button(Command::Straighten, Qt::ToolButtonTextBesideIcon));
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    ui::addField(*row, tr("Canvas"), canvas_);
    ui::addField(*row, tr("Fill"), fill_);
    ui::addField(*row, tr("Centre"), center_);
    row->addSpacing(12);
    row->addWidget(linear_);
    row->addWidget(threshold_);
    row->addStretch();
    setFocusProxy(angle_);

    connectControls();
    connectActions();
    connect(&opener_, &Errands::busyChanged, this, &TurnBar::showChoices);
    connect(&bench_, &Workbench::changed, this, &TurnBar::showChoices);
    showChoices();
}

void TurnBar::connectControls() {
    connect(angle_, &ui::AngleControl::angleChosen, &bench_, &Workbench::setAngle);
    connect(angle_, &ui::AngleControl::dragBegan, &bench_, &Workbench::beginDrag);
    connect(angle_, &ui::AngleControl::dragEnded, &bench_, &Workbench::endDrag);
    connect(center_, &ui::CenterControl::centerChosen, &bench_, &Workbench::setCenter);
    canvas_->onChosen([this](Canvas canvas) {
        bench_.edit(tr("canvas"), [&](Turning& turning) { turning.request.canvas = canvas; });
    });
    connect(fill_, &ui::FillControl::fillChosen, this, [this](std::optional<Color> fill) {
        bench_.edit(tr("fill"), [&](Turning& turning) { turning.request.fill = fill; });
    });
    connect(linear_, &QCheckBox::clicked, this, [this](bool isOn) {
        bench_.edit(linear_->text(), [&](Turning& turning) {
            turning.request.light = isOn ? Light::Linear : Light::Stored;
        });
    });
    connect(threshold_, &QCheckBox::clicked, this, [this](bool isOn) {
        bench_.edit(threshold_->text(), [&](Turning& turning) {
            turning.request.oneBit = isOn ? OneBit::Threshold : OneBit::Widen;
        });
    });
}

void TurnBar::connectActions() {
    for (const auto& each : remappingCommands) {
        actions_.on(each.first, [this, each] {
            bench_.edit(actions_[each.first].iconText(), [&](Turning& turning) {
                turning = turning.remapped(each.second, bench_.document()->image().size);
            });
        });
    }
    for (const auto& each : toolCommands) {
        actions_.on(each.first, [this, each] {
            bench_.adjust([&](ViewOptions& options) { options.tool = each.second; });
        });
    }
    const auto turnBy = [this](Angle more) {
        bench_.setAngle(ui::settable(bench_.turning().request.angle + more));
    };
    actions_.on(Command::NudgeAnticlockwise, [turnBy] { turnBy(-nudge); });
    actions_.on(Command::NudgeClockwise, [turnBy] { turnBy(nudge); });
    actions_.on(Command::ResetAngle, [this] { bench_.setAngle({}); });
    actions_.on(Command::Straighten, [this] { opener_.straighten(); });
}

void TurnBar::showChoices() {
    const Request& request = bench_.turning().request;
    const DocumentPtr& document = bench_.document();
    const bool isInUse = bench_.options().mode == Mode::Rotate && document;
    for (const auto& [command, remapping] : remappingCommands) {
        actions_[command].setEnabled(document != nullptr);
    }
    for (const auto& [command, tool] : toolCommands) {
        actions_[command].setChecked(tool == bench_.options().tool);
        actions_[command].setEnabled(isInUse);
    }
    for (const Command command :
         {Command::NudgeAnticlockwise, Command::NudgeClockwise, Command::ResetAngle}) {
        actions_[command].setEnabled(isInUse);
    }
    actions_[Command::Straighten].setEnabled(isInUse && !opener_.isBusy());
    angle_->setAngle(request.angle);
    canvas_->setValue(request.canvas);
    fill_->setFill(request.fill);
    center_->setCenter(request.center, bench_.sourceSize());
    linear_->setChecked(request.light == Light::Linear);
    threshold_->setChecked(request.oneBit == OneBit::Threshold);
    threshold_->setVisible(document && info(document->image().format).bitsPerPixel() == 1);
}

} // namespace turnstone::desktop
