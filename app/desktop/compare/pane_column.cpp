#include "app/desktop/compare/pane_column.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/compare/terms.h"
#include "app/text/runs.h"
#include "app/text/wording.h"
#include "ui/plots/series.h"

#include <QBoxLayout>
#include <QShortcut>
#include <QtMath>

namespace turnstone::desktop {

PaneColumn::PaneColumn(PaneId id, Session& session, const Actions& actions)
    : id_(id), session_(session),
      header_(new ui::PaneHeader(letterOf(id), ui::seriesColor(indexOf(id)))),
      pane_(new ui::Pane(session.bench.view())) {
    header_->setObjectName("header" + letterOf(id));
    pane_->setObjectName("pane" + letterOf(id));
    pane_->setAccessibleName(tr("Picture %1").arg(letterOf(id)));
    connectHeader();
    makeFooter(actions);
    // Only here, since elsewhere the space bar presses buttons.
    new QShortcut(Qt::Key_Space, pane_, &actions[Command::Play], &QAction::trigger,
                  Qt::WidgetShortcut);
    connect(pane_, &ui::Pane::dragBegan, &session.bench, &Workbench::beginDrag);
    connect(pane_, &ui::Pane::dragEnded, &session.bench, &Workbench::endDrag);
    connect(pane_, &ui::Pane::clicked, this, &PaneColumn::click);
    connect(&loupe_, &ui::LoupeTool::spotChosen, this, &PaneColumn::moveLoupeTo);
}

void PaneColumn::connectHeader() {
    Workbench& bench = session_.bench;
    auto& selector = header_->selector();
    for (const MethodInfo& method : methods()) {
        selector.add(method.method, app::title(method.method), app::summary(method.method));
    }
    selector.add(std::nullopt, Captions::title(std::nullopt), tr("The image before it is turned."));
    selector.onChosen(
        [this, &bench](std::optional<Method> method) { bench.setMethod(id_, method); });
    connect(&header_->letter(), &QAbstractButton::clicked, this,
            [this, &bench] { bench.choosePane(id_); });
    connect(&header_->closer(), &QAbstractButton::clicked, this,
            [this, &bench] { bench.closePane(id_); });
}

void PaneColumn::makeFooter(const Actions& actions) {
    figures_->setObjectName("figures" + letterOf(id_));
    story_->setObjectName("story" + letterOf(id_));
    story_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    story_->setFixedHeight(2 * story_->fontMetrics().lineSpacing());
    story_->setAlignment(Qt::AlignCenter);
    story_->setToolTip(ui::plainToolTip(Terms::fineDetail()));
    use_->setObjectName("use" + letterOf(id_));
    use_->setCheckable(true);
    use_->setToolTip(tr("Saving uses the method of the pane that is marked."));
    connect(use_, &QToolButton::clicked, this, [this] {
        session_.bench.edit(tr("method"), &Request::method, session_.bench.methods()[id_]);
        showChoices();
    });
    auto* save = new QToolButton;
    QAction& saving = actions[Command::SavePane];
    save->setIcon(saving.icon());
    save->setAutoRaise(true);
    save->setAccessibleName(tr("Save pane %1…").arg(letterOf(id_)));
    save->setToolTip(save->accessibleName());
    connect(&saving, &QAction::enabledChanged, save, &QWidget::setEnabled);
    save->setEnabled(saving.isEnabled());
    connect(save, &QToolButton::clicked, this, [this, &saving] {
        session_.bench.choosePane(id_);
        saving.trigger();
    });

    auto* row = new QHBoxLayout(footer_);
    row->setContentsMargins({});
    row->addWidget(figures_, 1);
    row->addWidget(story_, 1);
    row->addWidget(use_);
    row->addWidget(save);
}

void PaneColumn::click(QPointF source) {
    const PaneResults& results = *session_.previewer.preview().results;
    if (const auto& run = results.panes[id_].run) {
        const QPointF home = turnAbout(run->center, -run->shownTurn()).map(source);
        if (results.bounds.contains(home)) {
            session_.bench.toggleTrace({qFloor(home.x()), qFloor(home.y())});
        }
    } else if (pane_->content().loupe && !pane_->isOverLoupe(source)) {
        moveLoupeTo(source);
    }
}

void PaneColumn::moveLoupeTo(QPointF source) {
    Workbench& bench = session_.bench;
    const QPointF spot = bench.scene().turnIn(id_).inverted().map(source);
    const QRectF page = bench.bounds();
    bench.set(&ViewOptions::loupeSpot,
              std::optional(QPointF(std::clamp(spot.x(), 0.0, page.width()),
                                    std::clamp(spot.y(), 0.0, page.height()))));
}

void PaneColumn::setTools(std::vector<ui::Tool*> tools) {
    tools_ = std::move(tools);
    offerTools();
}

void PaneColumn::offerTools() {
    std::vector<ui::Tool*> tools = tools_;
    if (const auto& loupe = pane_->content().loupe) {
        loupe_.setSpot(loupe->spot);
        tools.push_back(&loupe_);
    }
    pane_->setTools(std::move(tools));
}

void PaneColumn::showChoices() {
    const Workbench& bench = session_.bench;
    const std::optional<Method> method = bench.methods()[id_];
    const bool runs = bench.options().mode == Mode::Diffusion;
    header_->selector().setValue(method);
    header_->letter().setChecked(bench.chosenPane() == id_);
    header_->closer().setVisible(bench.methods().count() > PaneMethods::fewest);
    figures_->setVisible(!runs);
    story_->setVisible(runs);
    use_->setVisible(!runs && method);
    use_->setChecked(method == bench.method());
    use_->setText(use_->isChecked() ? "✓ " + tr("Used for saving") : tr("Use this one"));
    pane_->setOverlayStyle(bench.options().overlay);
}

void PaneColumn::showPicture(Showing showing, const QString& badge) {
    const Preview& preview = session_.previewer.preview();
    const ViewOptions& options = session_.bench.options();
    ui::PaneContent content = contentOf(preview, id_, options, showing);
    content.badge += (content.badge.isEmpty() || badge.isEmpty() ? "" : " · ") + badge;
    content.failure.prepend(session_.bench.failure());
    pane_->setContent(std::move(content));
    pane_->setMarks(marksOf(preview, id_, options));
    offerTools();
}

void PaneColumn::showFigures() {
    const Preview& preview = session_.previewer.preview();
    const PaneResult& result = preview.results->panes[id_];
    const Measurer& measurer = session_.measurer;
    header_->setOutcome(Captions::outcome(preview.scene, id_, result, measurer.milliseconds(id_)));
    story_->setText(result.run ? app::stateText(result.run->status) : QString());
    const auto& figures = measurer.figures()[id_];
    if (figures && !measurer.isStale() && figures->scores.differingPixels == 0 &&
        preview.scene.methodsAgree()) {
        figures_->setLine(Captions::agreement(preview.scene));
    } else if (figures) {
        figures_->setLine(tr("%1: %2").arg(measurer.isStale() ? tr("Out of date")
                                                              : Captions::comparison(preview.scene),
                                           Captions::figures(figures->scores)),
                          Terms::psnr() + "\n\n" + Terms::ssim());
    } else {
        figures_->setLine({});
    }
    figures_->setEnabled(!measurer.isStale());
}

QString PaneColumn::figures() const {
    return story_->isHidden() ? figures_->text() : story_->text();
}

} // namespace turnstone::desktop
