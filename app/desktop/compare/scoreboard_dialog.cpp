#include "app/desktop/compare/scoreboard_dialog.h"

#include "app/text/wording.h"
#include "ui/controls/labels.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QtMath>

namespace turnstone::desktop {
namespace {

constexpr int magnification = 2;
constexpr int cardsInRow = 5;

} // namespace

ScoreboardDialog::ScoreboardDialog(QWidget& parent, Workbench& bench)
    : QDialog(&parent), bench_(bench), heading_(new ui::ElidedLabel),
      export_(new QPushButton(tr("Export as CSV…"))) {
    setWindowTitle(tr("Scoreboard"));
    auto* column = new QVBoxLayout(this);
    column->addWidget(heading_);
    auto* grid = new QGridLayout;
    grid->setSpacing(10);
    column->addLayout(grid);
    for (int index = 0; const MethodInfo& method : methods()) {
        grid->addWidget(addCard(method.method), index / cardsInRow, index % cardsInRow);
        ++index;
    }
    QLabel* caveat = ui::plainLabel(
        tr("More decibels are better. A round trip flatters shears, which are always exact on it. "
           "To see which method is nearest the truth, open the zone plate or the star."));
    caveat->setWordWrap(true);
    column->addWidget(caveat);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    export_->setObjectName("export");
    export_->setEnabled(false);
    buttons->addButton(export_, QDialogButtonBox::ActionRole);
    column->addWidget(buttons);
    column->setSizeConstraint(QLayout::SetFixedSize);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(export_, &QPushButton::clicked, this, [this] {
        emit exportWanted(
            scoreboardCsv(bench_.document()->name(), scene_.edit.recipe.request.angle, rows_));
    });

    constexpr std::chrono::milliseconds restBeforeScoring(250);
    rest_.setSingleShot(true);
    rest_.setInterval(restBeforeScoring);
    connect(&rest_, &QTimer::timeout, this, &ScoreboardDialog::scoreNext);
    connect(&bench, &Workbench::changed, this, &ScoreboardDialog::follow);
    connect(&bench.view(), &ui::SharedView::moved, this, &ScoreboardDialog::follow);
    follow();
}

QWidget* ScoreboardDialog::addCard(Method method) {
    const QSize cropSize = QSize(scoreCropSize.width, scoreCropSize.height) * magnification;
    QLabel* title = ui::bold(new ui::ElidedLabel);
    title->setText(app::title(method));
    const Card& card = cards_.emplace_back(Card{ui::plainLabel(), ui::plainLabel()});
    card.crop->setFixedSize(cropSize + QSize(2, 2));
    card.crop->setFrameShape(QFrame::StyledPanel);
    card.crop->setAlignment(Qt::AlignCenter);
    card.crop->setWordWrap(true);
    card.figures->setAlignment(Qt::AlignTop);
    card.figures->setFixedSize(cropSize.width() + 54, 3 * fontMetrics().lineSpacing() + 2);

    auto* widget = new QWidget;
    widget->setToolTip(ui::plainToolTip(app::summary(method)));
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (QWidget* part : std::initializer_list<QWidget*>{title, card.crop, card.figures}) {
        column->addWidget(part);
    }
    return widget;
}

void ScoreboardDialog::follow() {
    const Scene scene{bench_.page(), bench_.edit()};
    const QPointF place =
        bench_.view().isFitting() ? bench_.bounds().center() : bench_.view().view().center;
    if (!scene.page || (scene == scene_ && place == place_)) {
        return;
    }
    queue_.abandon();
    scene_ = scene;
    place_ = place;
    rows_.clear();
    for (const Card& card : cards_) {
        card.crop->setEnabled(false);
        card.figures->setText("…");
    }
    heading_->setText(
        tr("%1 at %2. The crops are from the middle of the view.")
            .arg(bench_.document()->name(), app::angleText(scene.edit.recipe.request.angle)));
    export_->setEnabled(false);
    rest_.start();
}

void ScoreboardDialog::scoreNext() {
    const Method method = methods()[rows_.size()].method;
    queue_.submit(
        [this, scene = scene_, method, place = place_](const Execution& execution) {
            return [this, row = scoreMethod(scene, method, place, execution)] { take(row); };
        },
        [this, method](const std::exception_ptr& failure) {
            take({.method = method, .failure = failure});
        });
}

void ScoreboardDialog::take(const ScoreRow& row) {
    const Card& card = cards_.at(rows_.size());
    rows_.push_back(row);
    card.crop->setEnabled(true);
    if (row.failure) {
        card.crop->setText(app::causeOf(row.failure));
        card.figures->clear();
    } else {
        QImage crop =
            row.crop.scaled(row.crop.size() * qFloor(magnification * devicePixelRatioF()));
        crop.setDevicePixelRatio(devicePixelRatioF());
        card.crop->setPixmap(QPixmap::fromImage(crop));
        QStringList lines{tr("Time: %1").arg(app::millisecondsText(row.milliseconds)),
                          tr("Round trip: %1").arg(app::decibelText(row.roundTrip.psnr))};
        if (row.truth) {
            lines << tr("Truth: %1").arg(app::decibelText(row.truth->psnr));
        }
        card.figures->setText(lines.join('\n'));
    }
    if (rows_.size() < cards_.size()) {
        scoreNext();
    } else {
        export_->setEnabled(true);
    }
}

} // namespace turnstone::desktop
