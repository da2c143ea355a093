#include "app/desktop/compare/pane_area.h"

#include "app/desktop/compare/captions.h"
#include "app/text/wording.h"

#include <QGridLayout>
#include <QPainter>
#include <QShortcut>
#include <QtMath>

namespace turnstone::desktop {

PaneArea::PaneArea(Session& session, const Actions& actions, EditCommands& edits)
    : session_(session), edits_(edits), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(3);
    for (const Side side : bothSides) {
        makeColumn(side, actions);
        connectPane(side);
    }
    // Row by row, which is then the order of the Tab key.
    const auto addRow = [this](int row, auto Column::*part) {
        grid_->addWidget(columns_.left.*part, row, 0);
        grid_->addWidget(columns_.right.*part, row, 1);
    };
    addRow(0, &Column::header);
    addRow(1, &Column::pane);
    addRow(2, &Column::figures);
    grid_->setColumnStretch(0, 1);
    grid_->setColumnStretch(1, 1);

    constexpr std::chrono::milliseconds noticeable(400);
    patience_.setSingleShot(true);
    patience_.setInterval(noticeable);
    connect(&patience_, &QTimer::timeout, this, [this] {
        isWaiting_ = session_.previewer.isBusy();
        showPictures();
    });
    connect(&centerTool_, &ui::CenterTool::centerChosen, this, &PaneArea::moveCenterTo);
    connect(&session.bench, &Workbench::changed, this, &PaneArea::showChoices);
    connect(&session.previewer, &Previewer::previewChanged, this, [this] {
        isWaiting_ = false;
        patience_.stop();
        showPictures();
        showFigures();
    });
    connect(&session.measurer, &Measurer::changed, this, &PaneArea::showFigures);
    showChoices();
    showFigures();
}

void PaneArea::makeColumn(Side side, const Actions& actions) {
    const bool isLeft = side == Side::Left;
    const auto& [header, pane, figures, use] =
        columns_[side] = {new ui::PaneHeader, new ui::Pane(session_.bench.view()),
                          new ui::ElidedLabel, new QToolButton};
    const QString prefix = isLeft ? "left" : "right";
    header->setObjectName(prefix + "Header");
    pane->setObjectName(prefix + "Pane");
    figures->setObjectName(prefix + "Figures");
    pane->setAccessibleName(isLeft ? tr("Left picture") : tr("Right picture"));

    auto& selector = header->selector();
    selector.setAccessibleName(isLeft ? tr("Left method") : tr("Right method"));
    for (const MethodInfo& method : methods()) {
        selector.add(method.method, app::title(method.method), app::summary(method.method));
    }
    selector.add(std::nullopt, Captions::title(std::nullopt), tr("The image before it is turned."));
    selector.onChosen([this, side](std::optional<Method> method) {
        session_.bench.adjust([&](ViewOptions& options) { options.methods[side] = method; });
    });
    use->setObjectName(prefix + "Use");
    use->setCheckable(true);
    use->setToolTip(tr("Saving uses the method of the pane that is marked."));
    connect(use, &QToolButton::clicked, this, [this, side] {
        session_.bench.edit(tr("method"), &Request::method, session_.bench.options().methods[side]);
        showChoices();
    });
    header->addButton(use);
    header->addButton(actions.button(isLeft ? Command::SaveLeft : Command::SaveRight));
    // Only here, since elsewhere the space bar presses buttons.
    new QShortcut(Qt::Key_Space, pane, &actions[Command::Play], &QAction::trigger,
                  Qt::WidgetShortcut);
}

void PaneArea::connectPane(Side side) {
    const ui::Pane* from = &pane(side);
    Workbench* bench = &session_.bench;
    connect(from, &ui::Pane::resized, this, &PaneArea::reportSize);
    connect(from, &ui::Pane::dragBegan, bench, &Workbench::beginDrag);
    connect(from, &ui::Pane::dragEnded, bench, &Workbench::endDrag);
    connect(from, &ui::Pane::clicked, this, [this, side](QPointF source) { trace(side, source); });
    connect(from, &ui::Pane::pointedAt, this, [this](std::optional<QPointF> source) {
        for (const Side each : bothSides) {
            pane(each).setLinkedCursor(source);
        }
        emit pointedAt(source);
    });
}

void PaneArea::moveCenterTo(QPointF place) {
    Workbench& bench = session_.bench;
    // The view stays still, or the picture would slide from under the pointer.
    bench.view().show(bench.view().view());
    const QSizeF pixel = bench.page()->pixelSize(bench.recipe().orientation);
    bench.setCenter(Point{std::round(place.x() / pixel.width() * 2) / 2,
                          std::round(place.y() / pixel.height() * 2) / 2});
}

void PaneArea::showEvent(QShowEvent* /*event*/) {
    reportSize();
}

// Frames are made for the larger pane. The two differ by a pixel at most.
void PaneArea::reportSize() {
    if (!isVisible()) {
        return;
    }
    const QSize left = pane(Side::Left).viewport().size;
    session_.previewer.setPaneSize(isOnePane_ ? left
                                              : left.expandedTo(pane(Side::Right).viewport().size));
}

void PaneArea::trace(Side side, QPointF source) {
    if (const auto& run = session_.previewer.preview().results->sides[side].run) {
        const QPointF home = turnAbout(session_.bench.center(), -run->turned).map(source);
        session_.bench.toggleTrace({qFloor(home.x()), qFloor(home.y())});
    }
}

void PaneArea::showChoices() {
    const Workbench& bench = session_.bench;
    const ViewOptions& options = bench.options();
    const bool comparesSides = bench.scene().comparesSides();
    if (const bool wantsOne = comparesSides && options.layout != Layout::SideBySide;
        std::exchange(isOnePane_, wantsOne) != wantsOne) {
        pane(Side::Right).setVisible(!isOnePane_);
        grid_->addWidget(&pane(Side::Left), 1, 0, 1, isOnePane_ ? 2 : 1);
    }
    if (columns_.right.figures->isHidden() != comparesSides) {
        columns_.right.figures->setHidden(comparesSides);
        grid_->addWidget(columns_.left.figures, 2, 0, 1, comparesSides ? 2 : 1);
    }
    for (const Side side : bothSides) {
        columns_[side].header->selector().setValue(bench.options().methods[side]);
        QToolButton& use = *columns_[side].use;
        use.setVisible(options.mode == Mode::Compare && options.methods[side]);
        use.setChecked(options.methods[side] == bench.method());
        use.setText(use.isChecked() ? "✓ " + tr("Used for saving") : tr("Use this one"));
        pane(side).setOverlayStyle(options.overlay);
    }
    showTools();
    if (!patience_.isActive() && session_.previewer.isBusy()) {
        patience_.start();
    }
    // The last frames may do for the new choices. If new ones are on their way, painting waits.
    if (!session_.previewer.isBusy() || options.flicker) {
        showPictures();
    }
}

void PaneArea::showTools() {
    const Workbench& bench = session_.bench;
    std::vector<ui::Tool*> tools;
    if (bench.options().mode == Mode::Compare && bench.page()) {
        centerTool_.setCenter(bench.center());
        if (!bench.edit().crop) {
            tools.push_back(&centerTool_);
        }
        // A line may start anywhere, even on the ring.
        if (ui::Tool* chosen = edits_.chosenTool()) {
            tools.insert(bench.options().tool == ToolChoice::Level ? tools.begin() : tools.end(),
                         chosen);
        }
    }
    for (const Side side : bothSides) {
        pane(side).setTools(tools);
    }
}

ui::PaneContent PaneArea::contentOf(Side side) const {
    const Preview& preview = session_.previewer.preview();
    const ViewOptions& options = session_.bench.options();
    const PaneFrames& frames = preview.frames[side];
    const PaneResult& result = preview.results->sides[side];
    const QString own = Captions::title(preview.scene.methods[side]);
    const QString other = Captions::referenceTitle(preview.scene, side);
    QStringList badges = Captions::badges(preview, side);
    ui::PaneContent content{frames.shown};
    if (options.flicker && !frames.reference.image.isNull()) {
        content.frame = frames.reference;
        badges << other;
    } else if (options.layout == Layout::Wipe) {
        content.wiped = frames.reference;
        badges << QString("%1 | %2").arg(own, other);
    } else if (options.layout == Layout::Overlay) {
        content.differences = frames.differences;
        badges << tr("%1 against %2").arg(own, other);
    }
    if (isWaiting_) {
        badges << tr("Working…");
    }
    content.badge = badges.join(" · ");
    content.footnote = Captions::footnote(preview.scene, result);
    content.failure =
        session_.bench.failure() +
        Captions::failure(isOnePane_ && !result.failure ? preview.results->sides.right : result);
    return content;
}

ui::Marks PaneArea::marksOf(Side side) const {
    const Workbench& bench = session_.bench;
    const QPointF center = bench.center();
    ui::Marks marks{.guides = bench.options().guides};
    if (bench.options().mode == Mode::Diffusion && bench.options().circle) {
        const QRectF size = bench.bounds();
        marks.circle = {center,
                        std::max(0.0, std::min({center.x(), center.y(), size.width() - center.x(),
                                                size.height() - center.y()}))};
    }
    if (const auto& run = session_.previewer.preview().results->sides[side].run) {
        marks.trails = run->trails;
    }
    return marks;
}

void PaneArea::showPictures() {
    for (const Side side : bothSides) {
        pane(side).setContent(contentOf(side));
        pane(side).setMarks(marksOf(side));
    }
}

void PaneArea::showFigures() {
    const Preview& preview = session_.previewer.preview();
    const Measurer& measurer = session_.measurer;
    for (const Side side : bothSides) {
        const auto& [header, pane, label, use] = columns_[side];
        header->setOutcome(Captions::outcome(preview.scene, side, preview.results->sides[side],
                                             measurer.milliseconds(side)));
        QString line;
        if (const auto& figures = measurer.figures()[side];
            figures && !session_.player.isPlaying()) {
            line = tr("%1: %2").arg(measurer.isStale() ? tr("Out of date")
                                                       : Captions::comparison(preview.scene),
                                    Captions::figures(figures->scores));
        }
        label->setLine(line);
        label->setEnabled(!measurer.isStale());
    }
}

QImage PaneArea::labelledImage(const QPixmap& legend) {
    const int line = fontMetrics().height() + 6;
    const QRect panes =
        pane(Side::Left).geometry() | pane(isOnePane_ ? Side::Left : Side::Right).geometry();
    const int bottom = 2 * line + panes.height();
    const int legendHeight = qCeil(legend.deviceIndependentSize().height());
    QImage image(QSize(width(), bottom + line + legendHeight) * devicePixelRatioF(),
                 QImage::Format_RGB32);
    image.setDevicePixelRatio(devicePixelRatioF());
    image.fill(palette().window().color());
    QPainter painter(&image);
    painter.setPen(palette().windowText().color());
    const auto write = [&](QRect box, const QString& text) {
        box.adjust(6, 0, -6, 0);
        painter.drawText(box, Qt::AlignVCenter,
                         fontMetrics().elidedText(text, Qt::ElideRight, box.width()));
    };

    const Scene& scene = session_.previewer.preview().scene;
    const QString turn = scene.moment ? tr("step %1 of %2, each %3")
                                            .arg(scene.moment->step)
                                            .arg(scene.run.lastStep())
                                            .arg(app::angleText(scene.run.angle))
                                      : app::angleText(scene.edit.recipe.request.angle);
    write({0, 0, width(), line}, session_.bench.document()->name() + " · " + turn);
    for (const Side side : bothSides) {
        const auto& [header, shown, figures, use] = columns_[side];
        write({header->x(), line, header->width(), line},
              header->selector().currentText() + " · " + header->outcome());
        if (!shown->isHidden()) {
            shown->setLinkedCursor(std::nullopt);
            painter.drawPixmap(shown->x(), 2 * line, shown->grab());
        }
        if (!figures->isHidden()) {
            write({figures->x(), bottom, figures->width(), line}, figures->text());
        }
    }
    painter.drawPixmap(6, bottom + line, legend);
    return image;
}

} // namespace turnstone::desktop
