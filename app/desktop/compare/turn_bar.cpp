#include "app/desktop/compare/turn_bar.h"

#include "app/text/wording.h"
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

TurnBar::TurnBar(Session& session, const Actions& actions)
    : bench_(session.bench), opener_(session.opener), actions_(actions),
      angle_(new ui::AngleControl), canvas_(new ui::ChoiceBox<Canvas>), fill_(new ui::FillControl),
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
    connect(&opener_, &TaskRunner::busyChanged, this, &TurnBar::showChoices);
    connect(&bench_, &Workbench::changed, this, &TurnBar::showChoices);
    showChoices();
}

void TurnBar::connectControls() {
    connect(angle_, &ui::AngleControl::angleChosen, &bench_, &Workbench::setAngle);
    connect(angle_, &ui::AngleControl::dragBegan, &bench_, &Workbench::beginDrag);
    connect(angle_, &ui::AngleControl::dragEnded, &bench_, &Workbench::endDrag);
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

void TurnBar::connectActions() {
    for (const auto& each : remappingCommands) {
        actions_.on(each.first, [this, each] {
            bench_.edit(actions_[each.first].iconText(), [&](app::Recipe& recipe) {
                recipe = app::followedBy(recipe, each.second, bench_.page()->info);
            });
        });
    }
    for (const auto& each : toolCommands) {
        actions_.on(each.first, [this, each] { bench_.set(&ViewOptions::tool, each.second); });
    }
    const auto turnBy = [this](Angle more) {
        bench_.setAngle(ui::settable(bench_.recipe().request.angle + more));
    };
    actions_.on(Command::NudgeAnticlockwise, [turnBy] { turnBy(-nudge); });
    actions_.on(Command::NudgeClockwise, [turnBy] { turnBy(nudge); });
    actions_.on(Command::ResetAngle, [this] { bench_.setAngle({}); });
    actions_.on(Command::Straighten, [this] { opener_.straighten(); });
}

void TurnBar::showChoices() {
    const Request& request = bench_.recipe().request;
    const LoadedPagePtr& page = bench_.page();
    const bool isInUse = bench_.options().mode == Mode::Compare && page;
    for (const auto& [command, remapping] : remappingCommands) {
        actions_[command].setEnabled(isInUse);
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
    center_->setCenter(request.center, bench_.pageSize());
    linear_->setChecked(request.light == Light::Linear);
    threshold_->setChecked(request.oneBit == OneBit::Threshold);
    threshold_->setVisible(page && info(page->info.format).bitsPerPixel() == 1);
}

} // namespace turnstone::desktop
