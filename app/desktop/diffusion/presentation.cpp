#include "app/desktop/diffusion/presentation.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/compare/pane_content.h"
#include "app/desktop/diffusion/run_plots.h"
#include "app/text/runs.h"

#include <QBoxLayout>
#include <QKeyEvent>

namespace turnstone::desktop {
namespace {

/// Its text never changes the layout.
QLabel* captionLabel(const QString& name, const QColor& color = Qt::white) {
    QLabel* label = ui::wrappedLabel();
    label->setObjectName(name);
    label->setAlignment(Qt::AlignCenter);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QPalette colors;
    colors.setColor(QPalette::WindowText, color);
    label->setPalette(colors);
    return label;
}

void setTextSize(QWidget& widget, int pixels) {
    QFont font = widget.font();
    font.setPixelSize(std::max(pixels, 1));
    widget.setFont(font);
}

void setTextSize(QLabel& label, int pixels, int lines) {
    setTextSize(label, pixels);
    label.setFixedHeight(lines * label.fontMetrics().lineSpacing());
}

} // namespace

Presentation::Presentation(Session& session)
    : session_(session), phase_(ui::bold(captionLabel("phase"))),
      note_(captionLabel("note", QColor(190, 194, 202))),
      plot_(new ui::LinePlot(tr("Difference from the original"))) {
    QPalette dark(QColor(28, 29, 32));
    dark.setColor(QPalette::Base, QColor(16, 17, 19));
    dark.setColor(QPalette::Mid, QColor(90, 93, 100));
    setPalette(dark);
    setAutoFillBackground(true);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Presentation"));
    // Text is sized from the window, which must then not be sized from the text.
    setMinimumSize(640, 360);
    plot_->setObjectName("largePlot");

    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    for (const PaneId id : allPanes) {
        const auto& [title, pane, story] = columns_[id] = {
            ui::bold(captionLabel("largeTitle" + letterOf(id),
                                  ui::seriesColor(indexOf(id)).lighter(125))),
            new ui::Pane(session.bench.view()), captionLabel("largeStory" + letterOf(id))};
        pane->setObjectName("largePane" + letterOf(id));
        pane->setFocusPolicy(Qt::NoFocus);
        connect(pane, &ui::Pane::resized, this, &Presentation::reportSize);
        auto* widget = new QWidget;
        auto* column = new QVBoxLayout(widget);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(title);
        column->addWidget(pane, 1);
        column->addWidget(story);
        row->addWidget(widget, 1);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 6, 12, 6);
    column->setSpacing(0);
    column->addWidget(phase_);
    column->addWidget(note_);
    column->addLayout(row, 1);
    column->addSpacing(6);
    column->addWidget(plot_);
    connect(&session.previewer, &Previewer::previewChanged, this, &Presentation::showRun);
    connect(&session.player, &Player::playingChanged, this, &Presentation::showRun);
}

bool Presentation::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    Player& player = session_.player;
    switch (event->key()) {
    case Qt::Key_Space:
    case Qt::Key_P: return player.isPlaying() ? player.pause() : player.play();
    case Qt::Key_PageDown:
    case Qt::Key_Right:
    case Qt::Key_Down: return goOn();
    case Qt::Key_PageUp:
    case Qt::Key_Left:
    case Qt::Key_Up: return goBack();
    case Qt::Key_Home: return player.goTo(0);
    case Qt::Key_Escape:
    case Qt::Key_F11: return session_.bench.set(&ViewOptions::isPresenting, false);
    default: return QWidget::keyPressEvent(event);
    }
}

// As with slides, a second press skips the animation, and one too many leaves the last slide up.
void Presentation::goOn() {
    const RunSettings& run = session_.bench.run();
    const int step = session_.bench.step();
    if (session_.player.isPlaying()) {
        session_.player.goTo(step < run.steps ? run.steps : run.lastStep());
    } else if (step < run.lastStep()) {
        session_.player.play();
    }
}

void Presentation::goBack() {
    const int turningPoint = session_.bench.run().steps;
    session_.player.goTo(session_.bench.step() > turningPoint ? turningPoint : 0);
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    scaleText();
}

void Presentation::showEvent(QShowEvent* /*event*/) {
    const PaneMethods& methods = session_.bench.methods();
    for (const PaneId id : allPanes) {
        columns_[id].pane->parentWidget()->setVisible(methods.isOpen(id));
    }
    scaleText();
    reportSize();
    showRun();
}

void Presentation::reportSize() {
    if (isVisible()) {
        session_.previewer.setPaneSize(columns_[PaneId::A].pane->viewport().size + QSize(1, 0));
    }
}

void Presentation::scaleText() {
    // Of the largest 16:9 slide that fits.
    const int slide = std::min(height(), width() * 9 / 16);
    const bool isCrowded = session_.bench.methods().count() > 3;
    setTextSize(*phase_, slide / 20, 1);
    setTextSize(*note_, slide / 36, 1);
    for (const auto& [title, pane, story] : columns_.values) {
        setTextSize(*title, slide / (isCrowded ? 32 : 26), 1);
        setTextSize(*pane, slide / 44);
        setTextSize(*story, slide / (isCrowded ? 36 : 30), isCrowded ? 3 : 2);
    }
    setTextSize(*plot_, slide / (isCrowded ? 44 : 36));
    plot_->setFixedHeight(height() / 4);
}

void Presentation::showRun() {
    const Preview& preview = session_.previewer.preview();
    if (!isVisible() || !preview.scene.moment) {
        return;
    }
    const ViewOptions& options = session_.bench.options();
    QStringList notes;
    for (const PaneId id : preview.scene.methods.panes()) {
        const auto& [title, pane, story] = columns_[id];
        const PaneResult& result = preview.results->panes[id];
        title->setText(Captions::title(preview.scene.methods[id]));
        pane->setContent({.frame = preview.frames[id].shown,
                          .tint = preview.frames[id].lost,

                          .failure = Captions::failure(result.failure)});
        pane->setMarks(marksOf(preview, id, options));
        story->setText(result.run ? app::stateText(result.run->status) : QString());
        if (result.run) {
            phase_->setText(app::phaseText(result.run->status));
            notes += Captions::runNotes(result, options);
        }
    }
    if (!session_.player.isPlaying()) {
        notes.insert(preview.scene.moment->step == 0 ? 0 : notes.size(),
                     tr("Space or Page Down plays, Page Up goes back, and Esc leaves."));
    }
    note_->setText((Captions::badges(preview, PaneId::A) + notes.mid(0, 1)).join(" · "));
    plotRuns(*plot_, preview, RunMeasure::Error);
}

} // namespace turnstone::desktop
