#include "app/desktop/compare/inspector.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/compare/terms.h"
#include "app/text/wording.h"

#include <QGridLayout>
#include <QLocale>

namespace turnstone::desktop {
namespace {

QStringList textsOf(const Scores& scores) {
    return {app::decibelText(scores.psnr), Captions::ssim(scores),
            QLocale().toString(scores.maxError), app::numberText(scores.meanError, 2),
            QLocale().toString(qint64{scores.differingPixels})};
}

std::vector<QColor> colorsOf(const Trace& trace, const Layer& layer, const Scene& scene) {
    const ImageView source = layer.input.image->view();
    const Color fill = scene.edit.recipe.request.fill.value_or(Color::white());
    std::vector<QColor> colors;
    for (const Trace::Share& share : trace.shares) {
        if (Rect::of(source.size).contains(share.pixel)) {
            const Image pixel =
                app::renderPart(Rotation(source, Request()), Rect::of({1, 1}, share.pixel));
            colors.push_back(scene.page->display.toQImage(pixel.view()).pixelColor(0, 0));
        } else {
            colors.emplace_back(fill.red, fill.green, fill.blue);
        }
    }
    return colors;
}

} // namespace

Inspector::Inspector(Session& session) : session_(session), heading_(ui::bold(ui::plainLabel())) {
    auto* column = new QVBoxLayout(this);
    column->setSpacing(4);
    column->addWidget(heading_);
    auto* table = new QGridLayout(table_);
    table->setContentsMargins({});
    table->setVerticalSpacing(0);
    table->setColumnStretch(0, 1);
    const QStringList names{"PSNR", "SSIM", tr("Largest error"), tr("Mean error"),
                            tr("Pixels that differ")};
    const QStringList explanations{Terms::psnr(), Terms::ssim(), Terms::levels(), Terms::levels()};
    for (int row = 0; row < names.size(); ++row) {
        auto* name = new ui::ElidedLabel;
        name->setLine(names[row], explanations.value(row));
        table->addWidget(name, row, 0);
        for (const PaneId id : allPanes) {
            QLabel* figure = figures_[id].emplace_back(ui::plainLabel());
            QPalette colored;
            for (const auto group : {QPalette::Active, QPalette::Inactive}) {
                colored.setColor(group, QPalette::WindowText, ui::seriesColor(indexOf(id)));
            }
            figure->setPalette(colored);
            table->addWidget(figure, row, 1 + indexOf(id), Qt::AlignRight);
        }
    }
    column->addWidget(table_);
    column->addWidget(histogram_, 1);
    column->addSpacing(4);
    column->addWidget(ui::bold(ui::plainLabel(tr("Where the pixel came from"))));
    for (const PaneId id : allPanes) {
        column->addWidget(pixels_[id] = new ui::ElidedLabel);
        column->addWidget(origins_[id] = new ui::OriginDiagram);
        pixels_[id]->setObjectName("pixel" + letterOf(id));
        origins_[id]->setObjectName("origin" + letterOf(id));
    }
    column->addStretch();
    setMinimumWidth(fontMetrics().height() * 6 +
                    fontMetrics().horizontalAdvance("256/256 × (0000, 0000)") + 34);
    connect(&session.measurer, &Measurer::changed, this, &Inspector::showFigures);
    connect(&session.previewer, &Previewer::previewChanged, this, &Inspector::showOrigins);
}

void Inspector::showEvent(QShowEvent* /*event*/) {
    showFigures();
    showOrigins();
}

void Inspector::pointAt(std::optional<QPointF> source) {
    cursor_ = source ? source : cursor_;
    showOrigins();
}

void Inspector::showFigures() {
    if (!isVisible()) {
        return;
    }
    const Measurer& measurer = session_.measurer;
    std::vector<ui::Series> counts;
    int topLevel = 255;
    for (const PaneId id : allPanes) {
        const auto& figures = measurer.figures()[id];
        const QStringList texts = figures ? textsOf(figures->scores) : QStringList();
        for (qsizetype row = 0; row < figures_[id].size(); ++row) {
            figures_[id][row]->setText(texts.value(row));
            figures_[id][row]->setVisible(figures.has_value());
        }
        if (figures) {
            const Scores& scores = figures->scores;
            counts.push_back({{},
                              ui::seriesColor(indexOf(id)),
                              {scores.histogram.begin(), scores.histogram.end()}});
            topLevel = figures->topLevel;
        }
    }
    histogram_->setCounts(std::move(counts), topLevel / 255);
    heading_->setText(measurer.isStale() ? tr("Errors (out of date)") : tr("Errors"));
    table_->setEnabled(!measurer.isStale());
}

void Inspector::showOrigins() {
    const Preview& preview = session_.previewer.preview();
    if (!isVisible()) {
        return;
    }
    for (const PaneId id : allPanes) {
        const PaneResult& pane = preview.results->panes[id];
        pixels_[id]->setVisible(preview.scene.methods.isOpen(id));
        origins_[id]->setVisible(preview.scene.methods.isOpen(id));
        const auto& layer = preview.quality == Quality::True ? pane.shown : std::nullopt;
        const auto pixel =
            layer ? layer->pixelAt(cursor_.value_or(preview.view.center)) : std::nullopt;
        const QString title = Captions::title(preview.scene.methods[id]);
        if (!pixel) {
            pixels_[id]->setLine(title);
            origins_[id]->setTrace({}, {}, {});
            continue;
        }
        const Trace trace = layer->rotation.trace(*pixel);
        const Image one = app::renderPart(layer->rotation, Rect::of({1, 1}, *pixel));
        const Position place = layer->shownPlaceOf(*pixel);
        pixels_[id]->setLine(
            QString("(%1, %2): %3 · %4")
                .arg(place.x)
                .arg(place.y)
                .arg(preview.scene.page->valuesAt(one.view(), {}).join(' '), title));
        origins_[id]->setTrace(place, trace, colorsOf(trace, *layer, preview.scene));
    }
}

} // namespace turnstone::desktop
