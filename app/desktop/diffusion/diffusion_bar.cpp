#include "app/desktop/diffusion/diffusion_bar.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/window/icons.h"
#include "app/text/wording.h"

#include <QBoxLayout>
#include <QShortcut>

namespace turnstone::desktop {

DiffusionBar::DiffusionBar(Session& session, const Actions& actions)
    : session_(session), actions_(actions), errors_(new ui::LinePlot(tr("Error (RMS levels)"))),
      distances_(new ui::LinePlot(tr("Distance from home (RMS px)"))) {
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
    plots.addWidget(errors_);
    plots.addWidget(distances_);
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
}

void DiffusionBar::addSettings(QBoxLayout& row) {
    const auto degrees = Angle::fromDegrees;
    preset_->setObjectName("preset");
    preset_->add(
        {}, tr("Classic: 180 × 12°"),
        tr("Shears scramble the picture and then restore it. Blending melts it for good."));
    preset_->add({.canvas = Canvas::Embed}, tr("Classic, losing nothing"),
                 tr("The same on a canvas with room for every pixel, so that all come back."));
    preset_->add({degrees(24), 15, Unwind::No}, tr("Sharpness: 15 × 24°"),
                 tr("One full turn. The less a method blurs, the higher it scores."));
    preset_->add({degrees(90), 4, Unwind::No, Canvas::Embed}, tr("Quarter turns: 4 × 90°"),
                 tr("Right angles are exact, so nothing changes."));
    preset_->setPlaceholderText(tr("Custom"));
    preset_->onChosen([this](const RunSettings& preset) {
        session_.bench.editRun([&](RunSettings& run) { run = preset; });
        session_.bench.setStep(0);
        session_.player.play();
    });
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
    unwind_->setText(tr("Unwind"));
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
    for (const Command command : {Command::HoldUpright, Command::Circle}) {
        QToolButton* button = actions_.button(command, Qt::ToolButtonTextOnly);
        button->setAutoRaise(false);
        row.addWidget(button);
    }
}

void DiffusionBar::connectActions() {
    Workbench& bench = session_.bench;
    Player& player = session_.player;
    actions_.on(Command::Play, [&player] { player.isPlaying() ? player.pause() : player.play(); });
    actions_.on(Command::StepBack, [&] { player.goTo(bench.step() - 1); });
    actions_.on(Command::StepForward, [&] { player.goTo(bench.step() + 1); });
    actions_.on(Command::Loop, bench.toggler(&ViewOptions::loop));
    actions_.on(Command::Circle, bench.toggler(&ViewOptions::circle));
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
    timeline_->setSteps(run.steps, run.lastStep());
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
    const Preview& preview = session_.previewer.preview();
    if (!preview.scene.moment) {
        return;
    }
    std::vector<ui::Series> errors;
    std::vector<ui::Series> distances;
    for (const Side side : bothSides) {
        const auto& run = preview.results->sides[side].run;
        if (!run || run->scores.empty()) {
            continue;
        }
        ui::Series error{Captions::title(preview.scene.methods[side]),
                         ui::seriesColor(static_cast<int>(side))};
        ui::Series distance = error;
        for (const StepScore& score : run->scores) {
            error.values.push_back(score.error);
            distance.values.push_back(score.distance.value_or(0));
        }
        errors.push_back(std::move(error));
        if (run->scores.front().distance) {
            distances.push_back(std::move(distance));
        }
    }
    errors_->setSeries(std::move(errors), preview.scene.moment->step, preview.scene.run.lastStep());
    distances_->setSeries(std::move(distances), preview.scene.moment->step,
                          preview.scene.run.lastStep());
}

} // namespace turnstone::desktop
