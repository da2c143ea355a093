#include "app/desktop/compare/pane_area.h"

#include "app/text/wording.h"

#include <QGridLayout>
#include <QPainter>
#include <QtMath>

namespace turnstone::desktop {

PaneArea::PaneArea(Session& session, const Actions& actions, EditCommands& edits)
    : session_(session), edits_(edits), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(3);
    for (const PaneId id : allPanes) {
        columns_[id] = std::make_unique<PaneColumn>(id, session, actions);
        connect(&pane(id), &ui::Pane::resized, this, &PaneArea::reportSize);
        connect(&pane(id), &ui::Pane::pointedAt, this, [this](std::optional<QPointF> source) {
            for (const PaneId each : allPanes) {
                pane(each).setLinkedCursor(source);
            }
            emit pointedAt(source);
        });
    }
    arrange({static_cast<int>(allPanes.size())});
    connectTimers();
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

void PaneArea::connectTimers() {
    constexpr std::chrono::milliseconds noticeable(400);
    constexpr std::chrono::milliseconds halfBlink(450);
    patience_.setSingleShot(true);
    patience_.setInterval(noticeable);
    connect(&patience_, &QTimer::timeout, this, [this] {
        isWaiting_ = session_.previewer.isBusy();
        showPictures();
    });
    flicker_.setInterval(halfBlink);
    connect(&flicker_, &QTimer::timeout, this, [this] {
        showing_ = showing_ == Showing::Own ? Showing::Reference : Showing::Own;
        showPictures();
    });
}

// Widgets are first added row by row, which is then the order of the Tab key.
void PaneArea::arrange(Arrangement arrangement) {
    arrangement_ = arrangement;
    constexpr int rowsEach = 3;
    const int across = arrangement.count == 3 ? 3 : 2;
    for (int row = 0; row < 2 * rowsEach; ++row) {
        for (int column = 0; column < across; ++column) {
            const int index = row / rowsEach * across + column;
            if (index >= std::ssize(allPanes)) {
                break;
            }
            const PaneColumn& parts = *columns_[allPanes[index]];
            QWidget* widget = std::array<QWidget*, rowsEach>{&parts.header(), &parts.pane(),
                                                             &parts.footer()}[row % rowsEach];
            const bool isWide = arrangement.isOnePicture && row == 1;
            grid_->addWidget(widget, row, column, 1, isWide && column == 0 ? 2 : 1);
            widget->setVisible(index < arrangement.count && !(isWide && column > 0));
        }
    }
    for (int column = 0; column < 3; ++column) {
        grid_->setColumnStretch(column, column < across ? 1 : 0);
    }
    grid_->setRowStretch(1, 1);
    grid_->setRowStretch(1 + rowsEach, arrangement.count > across ? 1 : 0);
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
    showPictures();
}

// Frames are made for the largest pane. They differ by a pixel or two.
void PaneArea::reportSize() {
    if (!isVisible()) {
        return;
    }
    QSize largest;
    for (const PaneId id : allPanes) {
        largest = pane(id).isHidden() ? largest : largest.expandedTo(pane(id).viewport().size);
    }
    session_.previewer.setPaneSize(largest);
}

void PaneArea::showChoices() {
    const Workbench& bench = session_.bench;
    const ViewOptions& options = bench.options();
    const int count = bench.methods().count();
    if (const Arrangement wanted{count,
                                 count == 2 && bench.scene().comparesPanes() &&
                                     (options.layout != Layout::SideBySide || options.flicker)};
        wanted != arrangement_) {
        arrange(wanted);
    }
    if (const bool flickers = options.flicker && options.mode != Mode::Adjust;
        flickers != flicker_.isActive()) {
        flickers ? flicker_.start() : flicker_.stop();
        showing_ = flickers ? Showing::Reference : Showing::Own;
    }
    for (const PaneId id : open()) {
        columns_[id]->showChoices();
    }
    showTools();
    if (!patience_.isActive() && session_.previewer.isBusy()) {
        patience_.start();
    }
    // The last frames may do for the new choices. If new ones are on their way, painting waits.
    if (!session_.previewer.isBusy()) {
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
    for (const PaneId id : open()) {
        columns_[id]->setTools(tools);
    }
}

void PaneArea::showPictures() {
    for (const PaneId id : open()) {
        columns_[id]->showPicture(showing_, isWaiting_ ? tr("Working…") : QString());
    }
}

void PaneArea::showFigures() {
    for (const PaneId id : open()) {
        columns_[id]->showFigures();
    }
}

QImage PaneArea::labelledImage(const QPixmap& legend) {
    const int line = fontMetrics().height() + 6;
    const int legendHeight = qCeil(legend.deviceIndependentSize().height());
    QImage image(QSize(width(), line + height() + legendHeight) * devicePixelRatioF(),
                 QImage::Format_RGB32);
    image.setDevicePixelRatio(devicePixelRatioF());
    image.fill(palette().window().color());
    QPainter painter(&image);
    painter.setPen(palette().windowText().color());
    const auto write = [&](QRect box, const QString& text) {
        painter.drawText(box.adjusted(6, 0, -6, 0), Qt::AlignVCenter | Qt::TextWordWrap, text);
    };

    const Scene& scene = session_.previewer.preview().scene;
    const QString turn = scene.moment ? tr("step %1 of %2, each %3")
                                            .arg(scene.moment->step)
                                            .arg(scene.run.lastStep())
                                            .arg(app::angleText(scene.run.angle))
                                      : app::angleText(scene.angle());
    write({0, 0, width(), line}, session_.bench.document()->name() + " · " + turn);
    painter.translate(0, line);
    for (const PaneId id : open()) {
        const PaneColumn& column = *columns_[id];
        const ui::PaneHeader& header = column.header();
        write(header.geometry(),
              QString("%1 · %2 · %3")
                  .arg(letterOf(id), header.selector().currentText(), header.outcome()));
        if (ui::Pane& shown = column.pane(); !shown.isHidden()) {
            shown.setLinkedCursor(std::nullopt);
            painter.drawPixmap(shown.pos(), shown.grab());
        }
        write(column.footer().geometry(), column.figures());
    }
    painter.drawPixmap(6, height(), legend);
    return image;
}

} // namespace turnstone::desktop
