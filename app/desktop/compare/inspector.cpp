#include "app/desktop/compare/inspector.h"

#include "app/desktop/compare/captions.h"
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
    for (int row = 0; row < names.size(); ++row) {
        table->addWidget(ui::plainLabel(names[row]), row, 0);
        for (const Side side : bothSides) {
            QLabel* figure = figures_[side].emplace_back(ui::plainLabel());
            QPalette colored;
            for (const auto group : {QPalette::Active, QPalette::Inactive}) {
                colored.setColor(group, QPalette::WindowText,
                                 ui::seriesColor(static_cast<int>(side)));
            }
            figure->setPalette(colored);
            table->addWidget(figure, row, 1 + static_cast<int>(side), Qt::AlignRight);
        }
    }
    column->addWidget(table_);
    column->addWidget(histogram_, 1);
    column->addSpacing(4);
    column->addWidget(ui::bold(ui::plainLabel(tr("Where the pixel came from"))));
    for (const Side side : bothSides) {
        column->addWidget(pixels_[side] = new ui::ElidedLabel);
        column->addWidget(origins_[side] = new ui::OriginDiagram);
    }
    origins_.left->setObjectName("leftOrigin");
    origins_.right->setObjectName("rightOrigin");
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
    for (const Side side : bothSides) {
        const auto& figures = measurer.figures()[side];
        const QStringList texts = figures ? textsOf(figures->scores) : QStringList();
        for (qsizetype row = 0; row < figures_[side].size(); ++row) {
            figures_[side][row]->setText(texts.value(row));
        }
        if (figures) {
            const Scores& scores = figures->scores;
            counts.push_back({{},
                              ui::seriesColor(static_cast<int>(side)),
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
    for (const Side side : bothSides) {
        const PaneResult& pane = preview.results->sides[side];
        // In a run it is the last step that brought the pixel here, which is not kept.
        const auto& layer =
            preview.quality == Quality::True && !preview.scene.moment ? pane.shown : std::nullopt;
        const auto pixel =
            layer ? layer->pixelAt(cursor_.value_or(preview.view.center)) : std::nullopt;
        const QString title = Captions::title(preview.scene.methods[side]);
        if (!pixel) {
            pixels_[side]->setLine(title);
            origins_[side]->setTrace({}, {});
            continue;
        }
        const Trace trace = layer->rotation.trace(*pixel);
        const Image one = app::renderPart(layer->rotation, Rect::of({1, 1}, *pixel));
        pixels_[side]->setLine(
            QString("(%1, %2): %3 · %4")
                .arg(pixel->x)
                .arg(pixel->y)
                .arg(preview.scene.page->valuesAt(one.view(), {}).join(' '), title));
        origins_[side]->setTrace(trace, colorsOf(trace, *layer, preview.scene));
    }
}

} // namespace turnstone::desktop
