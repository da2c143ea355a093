#include "app/desktop/diffusion/diffusion_bar.h"

#include "app/desktop/diffusion/run_plots.h"
#include "app/desktop/window/icons.h"
#include "app/text/wording.h"

#include <QBoxLayout>
#include <QShortcut>

namespace turnstone::desktop {

DiffusionBar::DiffusionBar(Session& session, const Actions& actions)
    : session_(session), actions_(actions),
      errors_(new ui::LinePlot(tr("Difference from the original (levels)"))),
      distances_(new ui::LinePlot(tr("Distance from home (px)"))) {
    errors_->setToolTip(
        ui::plainToolTip(tr("The typical (RMS) error of a pixel, in levels of 255. Zero is the "
                            "original. Pixels that leave the canvas are not counted.")));
    distances_->setToolTip(ui::plainToolTip(
        tr("How far a pixel typically (RMS) is from where a true turn would put it, in pixels. "
           "Only shears move pixels whole, so only they have a curve.")));
    errors_->setObjectName("errors");
    distances_->setObjectName("distances");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    const auto addRow = [column]() -> QBoxLayout& {
        auto* row = new QHBoxLayout;
        column->addLayout(row);
        return *row;
    };
    QBoxLayout& plots = addRow();
    plots.addWidget(errors_, 2);
    plots.addWidget(distances_, 1);
    column->setStretchFactor(&plots, 1);
    addTransport(addRow());
    addSettings(addRow());
    setFocusProxy(timeline_);

    connectActions();
    connect(&session.bench, &Workbench::changed, this, &DiffusionBar::showChoices);
    connect(&session.previewer, &Previewer::previewChanged, this, &DiffusionBar::showPlots);
    const auto showPlaying = [this] {
        actions_[Command::Play].setIcon(iconNamed(session_.player.isPlaying() ? "pause" : "play"));
    };
    connect(&session.player, &Player::playingChanged, this, showPlaying);
    showPlaying();
    showChoices();
    showPlots();
}

void DiffusionBar::addTransport(QBoxLayout& row) {
    for (const Command command :
         {Command::StepBack, Command::Play, Command::StepForward, Command::Loop}) {
        row.addWidget(actions_.button(command));
    }
    row.addWidget(timeline_, 1);
    connect(timeline_, &ui::Timeline::valueChanged, &session_.player, &Player::goTo);
    new QShortcut(Qt::Key_Space, timeline_, &actions_[Command::Play], &QAction::trigger,
                  Qt::WidgetShortcut);
    position_->setFixedWidth(fontMetrics().horizontalAdvance("00000 / 00000"));
    position_->setSizePolicy({});
    position_->setAlignment(Qt::AlignCenter);
    row.addWidget(position_);
    for (const int speed : playingSpeeds) {
        speed_->add(speed, tr("%1 steps/s").arg(speed));
    }
    speed_->setObjectName("speed");
    speed_->onChosen(session_.bench.setter(&ViewOptions::stepsPerSecond));
    ui::addField(row, tr("Speed"), speed_);
    row.addWidget(actions_.button(Command::ExportAnimation));
    row.addWidget(actions_.button(Command::Present, Qt::ToolButtonTextBesideIcon));
}

void DiffusionBar::addPresets() {
    using enum Method;
    const auto degrees = Angle::fromDegrees;
    preset_->setObjectName("preset");
    preset_->add({}, tr("There and back"),
                 tr("Shear scrambles the picture and then restores all of it. Area mapping melts "
                    "it for good."));
    preset_->add({.canvas = Canvas::Same}, tr("The classic circle"),
                 tr("The same on a canvas of the picture's own size. The corners are cut off, and "
                    "the circle comes back."));
    preset_->add({.methods = {Shear, Area, Reversible}}, tr("Three ways"),
                 tr("Shear scrambles and returns, area mapping melts, and reversible shears stay "
                    "readable and return."));
    preset_->add({degrees(24), 15, Unwind::No, Canvas::Embed, {Area, Cubic, Sinc}},
                 tr("Sharpness: 15 × 24°"),
                 tr("One full turn. The less a method blurs, the higher it scores."));
    preset_->add({degrees(90), 4, Unwind::No}, tr("Quarter turns: 4 × 90°"),
                 tr("Right angles are exact, so nothing changes."));
    preset_->setPlaceholderText(tr("Custom"));
    preset_->onChosen([this](const RunSettings& preset) {
        session_.bench.editRun([&](RunSettings& run) { run = preset; });
        session_.bench.set(&ViewOptions::circle, preset.canvas == Canvas::Same);
        session_.bench.setStep(0);
        session_.player.play();
    });
}

void DiffusionBar::addSettings(QBoxLayout& row) {
    addPresets();
    ui::addField(row, tr("Preset"), preset_);

    angle_->setSingleStep(1);
    connect(angle_, &ui::AngleBox::angleChosen, this, [this](Angle angle) {
        session_.bench.editRun([&](RunSettings& run) { run.angle = angle; });
    });
    ui::addField(row, tr("Each step"), angle_);
    steps_->setObjectName("steps");
    steps_->setRange(1, maxSteps);
    steps_->setKeyboardTracking(false);
    connect(steps_, &QSpinBox::valueChanged, this, [this](int steps) {
        session_.bench.editRun([&](RunSettings& run) { run.steps = steps; });
    });
    ui::addField(row, tr("Steps"), steps_);
    unwind_->setText(tr("And back"));
    unwind_->setToolTip(tr("Then turn back as many times."));
    connect(unwind_, &QCheckBox::clicked, this, [this](bool isOn) {
        session_.bench.editRun(
            [&](RunSettings& run) { run.unwind = isOn ? Unwind::Yes : Unwind::No; });
    });
    row.addWidget(unwind_);
    for (const Canvas canvas : {Canvas::Same, Canvas::Embed, Canvas::Wrap}) {
        canvas_->add(canvas, app::title(canvas), app::summary(canvas));
    }
    canvas_->setObjectName("runCanvas");
    canvas_->onChosen([this](Canvas canvas) {
        session_.bench.editRun([&](RunSettings& run) { run.canvas = canvas; });
    });
    ui::addField(row, tr("Canvas"), canvas_);
    row.addStretch();
}

void DiffusionBar::connectActions() {
    Workbench& bench = session_.bench;
    Player& player = session_.player;
    actions_.on(Command::Play, [&player] { player.isPlaying() ? player.pause() : player.play(); });
    actions_.on(Command::StepBack, [&] { player.goTo(bench.step() - 1); });
    actions_.on(Command::StepForward, [&] { player.goTo(bench.step() + 1); });
    actions_.on(Command::Loop, bench.toggler(&ViewOptions::loop));
    actions_.on(Command::Circle, bench.toggler(&ViewOptions::circle));
    actions_.on(Command::FullSize, bench.toggler(&ViewOptions::fullSize));
    actions_.on(Command::HoldUpright, [&bench] {
        bench.adjust([](ViewOptions& options) {
            options.display = options.display == app::FrameDisplay::HeldUpright
                                  ? app::FrameDisplay::AsTurned
                                  : app::FrameDisplay::HeldUpright;
        });
    });
    actions_.on(Command::ClearTraces, [&bench] { bench.clearTraces(); });
}

void DiffusionBar::showChoices() {
    using enum Command;
    const Workbench& bench = session_.bench;
    const ViewOptions& options = bench.options();
    const RunSettings& run = bench.run();
    actions_[Loop].setChecked(options.loop);
    actions_[Circle].setChecked(options.circle);
    actions_[HoldUpright].setChecked(options.display == app::FrameDisplay::HeldUpright);
    actions_[FullSize].setEnabled(bench.page() && bench.page()->reducedSize());
    actions_[FullSize].setChecked(options.fullSize);
    std::vector<ui::Timeline::Stretch> stretches{{tr("Turning"), run.steps}};
    if (run.unwind == Unwind::Yes) {
        stretches.push_back({tr("Turning back"), run.lastStep()});
    }
    timeline_->setStretches(std::move(stretches));
    timeline_->setStep(bench.step());
    position_->setLine(QString("%1 / %2").arg(bench.step()).arg(run.lastStep()));

    // While the run plays, what is being typed or chosen must be left alone.
    if (std::exchange(shown_, {run, options.stepsPerSecond}) !=
        std::pair(run, options.stepsPerSecond)) {
        const QSignalBlocker quiet(steps_);
        speed_->setValue(options.stepsPerSecond);
        preset_->setValue(run);
        angle_->setAngle(run.angle);
        steps_->setValue(run.steps);
        unwind_->setChecked(run.unwind == Unwind::Yes);
        canvas_->setValue(run.canvas);
    }
}

void DiffusionBar::showPlots() {
    plotRuns(*errors_, session_.previewer.preview(), RunMeasure::Error);
    plotRuns(*distances_, session_.previewer.preview(), RunMeasure::Distance);
    distances_->setVisible(!distances_->series().empty());
}

} // namespace turnstone::desktop
