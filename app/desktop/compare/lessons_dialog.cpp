#include "app/desktop/compare/lessons_dialog.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/rendering/detail.h"
#include "app/desktop/rendering/telling_spot.h"
#include "app/desktop/window/icons.h"
#include "app/text/wording.h"
#include "ui/controls/labels.h"
#include "ui/controls/timeline.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPainter>
#include <QToolButton>
#include <QVariantAnimation>

namespace turnstone::desktop {
namespace {

/// Few enough pixels to see each row slide.
constexpr int shearedSide = 96;

/// The page's own, unless it is too slight to see or needs more than the three shears.
Angle teachingAngle(Angle own) {
    const double size = std::abs(own.reduced().degrees());
    return size >= 10 && size <= 80 ? own.reduced() : Angle::fromDegrees(30);
}

QImage onWhite(const QImage& image) {
    QImage opaque(image.size(), QImage::Format_RGB32);
    opaque.fill(Qt::white);
    QPainter(&opaque).drawImage(0, 0, image);
    return opaque;
}

/// The page's own pixels, about the strongest edge near the spot.
QImage patchAt(const Scene& scene, QPointF spot, const Execution& execution) {
    constexpr int side = ui::AreaStage::patchSide;
    const Picture near = detailOf(
        scene.page->prepared({scene.edit.recipe.orientation}, execution)->full(), spot, 3 * side);
    const QImage shown = scene.page->display.toQImage(near.image->view());
    const QMargins rim = QMargins(side, side, side, side) / 2;
    const QPoint edge =
        strongestEdge(onWhite(shown).convertToFormat(QImage::Format_Grayscale8), shown.rect() - rim)
            .first;
    return onWhite(shown.convertToFormat(QImage::Format_ARGB32)
                       .copy(edge.x() - side / 2, edge.y() - side / 2 + 1, side, side));
}

/// Plays a stage over and over, until its timeline is taken hold of.
QLayout* playerFor(ui::Stage& stage, const QString& title, const QStringList& acts) {
    constexpr int stepsPerAct = 200;
    constexpr int millisecondsPerStep = 12;
    auto* timeline = new ui::Timeline;
    timeline->setAccessibleName(title);
    std::vector<ui::Timeline::Stretch> stretches;
    for (const QString& name : acts) {
        stretches.push_back({name, stepsPerAct * static_cast<int>(stretches.size() + 1)});
    }
    timeline->setStretches(stretches);
    timeline->setSingleStep(stepsPerAct / 20);
    timeline->setPageStep(stepsPerAct);

    auto* clock = new QVariantAnimation(timeline);
    clock->setStartValue(0);
    clock->setEndValue(timeline->maximum());
    clock->setDuration(timeline->maximum() * millisecondsPerStep);
    clock->setLoopCount(-1);
    auto* play = new QToolButton;
    play->setAutoRaise(true);
    play->setAccessibleName(LessonsDialog::tr("Play or pause"));
    const auto show = [&stage, timeline](int step) {
        timeline->setStep(step);
        stage.setTime(static_cast<double>(step) / stepsPerAct);
    };
    QObject::connect(clock, &QVariantAnimation::valueChanged, &stage,
                     [show](const QVariant& step) { show(step.toInt()); });
    QObject::connect(clock, &QVariantAnimation::stateChanged, play, [play](auto state) {
        play->setIcon(iconNamed(state == QAbstractAnimation::Running ? "pause" : "play"));
    });
    QObject::connect(timeline, &ui::Timeline::valueChanged, clock, [clock, show](int step) {
        clock->setPaused(true);
        clock->setCurrentTime(step * millisecondsPerStep);
        show(step);
    });
    QObject::connect(play, &QToolButton::clicked, clock,
                     [clock] { clock->setPaused(clock->state() == QAbstractAnimation::Running); });
    clock->start();

    auto* row = new QHBoxLayout;
    row->addWidget(play);
    row->addWidget(timeline, 1);
    return row;
}

} // namespace

LessonsDialog::LessonsDialog(QWidget& parent, Session& session)
    : QDialog(&parent), session_(session), heading_(new ui::ElidedLabel) {
    setWindowTitle(tr("How it works"));
    auto* grid = new QGridLayout(this);
    grid->setHorizontalSpacing(24);
    const auto addLesson = [&](int column, Method method, ui::Stage* stage, const QStringList& acts,
                               const QString& text) {
        QLabel* label = ui::wrappedLabel(text);
        label->setAlignment(Qt::AlignTop);
        grid->addWidget(ui::bold(ui::plainLabel(app::title(method))), 0, column);
        grid->addWidget(label, 1, column);
        grid->addWidget(stage, 2, column);
        grid->addLayout(playerFor(*stage, app::title(method), acts), 3, column);
        grid->setColumnStretch(column, 1);
    };
    addLesson(
        0, Method::Shear, shears_, {tr("1. Rows slide"), tr("2. Columns"), tr("3. Rows")},
        tr("Three slides add up to a turn. Rows and columns move by whole pixels, so no "
           "colour changes and sliding back undoes it exactly. But edges come out in steps."));
    addLesson(1, Method::Area, area_, QStringList(ui::AreaStage::acts, tr("Next pixel")),
              tr("Each new pixel (orange) lies over four old ones (blue), and takes from each by "
                 "how much it covers. Edges come out smooth, but the mixing cannot be undone."));
    grid->setRowStretch(2, 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* last = new QHBoxLayout;
    last->addWidget(heading_, 1);
    last->addWidget(buttons);
    grid->addLayout(last, 4, 0, 1, 2);
    resize(1010, 570);

    connect(&session.previewer, &Previewer::previewChanged, this, &LessonsDialog::follow);
    follow();
}

void LessonsDialog::follow() {
    const Preview& preview = session_.previewer.preview();
    const Scene scene{preview.scene.page, preview.scene.edit};
    if (!preview.spot || (scene == scene_ && preview.spot == spot_)) {
        return;
    }
    scene_ = scene;
    spot_ = preview.spot;
    const Angle angle = teachingAngle(tellingAngleFor(scene));
    heading_->setText(tr("Turning by %1: a small copy of the picture, and its pixels at the loupe.")
                          .arg(app::angleText(angle)));
    queue_.submit(
        [this, scene, angle, spot = *spot_](const Execution& execution) {
            return [this, angle, patch = patchAt(scene, spot, execution),
                    small = scene.page->overview(scene.edit.recipe.orientation, shearedSide,
                                                 execution)] {
                shears_->setPicture(small, angle);
                area_->setPatch(patch, angle);
            };
        },
        [this](const std::exception_ptr& failure) {
            heading_->setText(Captions::failure(failure));
        });
}

} // namespace turnstone::desktop
