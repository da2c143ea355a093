#include "app/desktop/compare/scoreboard_panel.h"

#include "app/desktop/compare/captions.h"
#include "app/desktop/compare/terms.h"
#include "app/desktop/rendering/detail.h"
#include "app/text/wording.h"
#include "ui/plots/series.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QtMath>

namespace turnstone::desktop {
namespace {

constexpr int magnification = 3;
constexpr QColor goodColor(40, 180, 90, 60);

int columnOf(int criterion) {
    return criterion + 1;
}

Method methodOf(const QTreeWidgetItem& item) {
    return static_cast<Method>(item.data(0, Qt::UserRole).toInt());
}

std::optional<double> meritOf(const ScoreRow& row, const Criterion& criterion) {
    return row.failure ? std::nullopt : criterion.merit(row);
}

QIcon magnified(const QImage& crop, double ratio) {
    if (crop.isNull()) {
        return {};
    }
    QPixmap pixmap(crop.size() * qFloor(magnification * ratio));
    pixmap.fill(Qt::white);
    QPainter(&pixmap).drawImage(pixmap.rect(), crop);
    pixmap.setDevicePixelRatio(ratio);
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected); // Otherwise it would be tinted.
    return icon;
}

} // namespace

ScoreboardPanel::ScoreboardPanel(Session& session)
    : session_(session), export_(new QPushButton(tr("Export as CSV…"))) {
    setUpTable();
    basis_->setForegroundRole(QPalette::PlaceholderText);
    explanation_->setObjectName("explanation");
    explanation_->setAlignment(Qt::AlignTop);
    explanation_->setFixedHeight(3 * fontMetrics().lineSpacing());
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 0, 0);
    column->setSpacing(4);
    column->addWidget(advice_);
    column->addWidget(basis_);
    column->addWidget(table_, 1);
    column->addWidget(explanation_);
    column->addLayout(makeLastRow());

    constexpr std::chrono::milliseconds restBeforeScoring(250);
    rest_.setSingleShot(true);
    rest_.setInterval(restBeforeScoring);
    connect(&rest_, &QTimer::timeout, this, &ScoreboardPanel::score);
    connect(&session.previewer, &Previewer::previewChanged, this, &ScoreboardPanel::follow);
    connect(&session.bench, &Workbench::changed, this, &ScoreboardPanel::showPanes);
    sortBy({});
}

QSize ScoreboardPanel::sizeHint() const {
    return {41 * fontMetrics().height(), 400};
}

void ScoreboardPanel::setUpTable() {
    table_->setAccessibleName(tr("Scoreboard"));
    table_->setRootIsDecorated(false);
    table_->setAlternatingRowColors(true);
    table_->setAllColumnsShowFocus(true);
    table_->setMouseTracking(true);
    table_->setIconSize(QSize(scoreCropSize.width, scoreCropSize.height) * magnification);
    table_->setMinimumHeight(4 * fontMetrics().height());
    QTreeWidgetItem& titles = *table_->headerItem();
    titles.setText(0, tr("Method"));
    for (int index = 0; index < std::ssize(criteria_); ++index) {
        titles.setText(columnOf(index), criteria_[index].title);
        titles.setToolTip(columnOf(index), ui::plainToolTip(criteria_[index].explanation));
    }
    QHeaderView& header = *table_->header();
    header.setSectionsClickable(true);
    header.setSectionsMovable(false);
    header.setDefaultAlignment(Qt::AlignCenter);
    header.setSectionResizeMode(QHeaderView::ResizeToContents);
    connect(&header, &QHeaderView::sectionClicked, this,
            [this](int column) { sortBy(column > 0 ? std::optional(column - 1) : std::nullopt); });
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated}) {
        connect(table_, signal, this, [&bench = session_.bench](const QTreeWidgetItem* item) {
            bench.setMethod(bench.chosenPane(), methodOf(*item));
        });
    }
}

QLayout* ScoreboardPanel::makeLastRow() {
    auto* row = new QHBoxLayout;
    row->addWidget(ui::plainLabel(tr("A click fills pane")));
    for (const PaneId id : allPanes) {
        row->addWidget(targets_[id] =
                           new ui::PaneButton(letterOf(id), ui::seriesColor(indexOf(id))));
        connect(targets_[id], &QAbstractButton::clicked, this,
                [this, id] { session_.bench.choosePane(id); });
    }
    row->addStretch();
    row->addWidget(export_);
    export_->setObjectName("export");
    export_->setEnabled(false);
    connect(export_, &QPushButton::clicked, this, [this] {
        emit exportWanted(
            scoreboardCsv(session_.bench.document()->name(), tellingAngleFor(scene_), rows_));
    });
    return row;
}

void ScoreboardPanel::follow() {
    const Preview& preview = session_.previewer.preview();
    Scene scene{preview.scene.page, preview.scene.edit};
    scene.edit.recipe.request.method.reset();
    const QPointF spot = preview.spot.value_or(QPointF());
    if (scene == scene_ && spot == spot_) {
        return;
    }
    queue_.abandon();
    rest_.stop();
    rows_.clear();
    table_->setEnabled(false);
    export_->setEnabled(false);
    scene_ = isVisible() && preview.spot ? scene : Scene();
    spot_ = spot;
    advice_->setText(scene_.page ? Terms::adviceFor(scene_.page->kind).sentence : QString());
    basis_->setText(scene_.page ? tr("Trying every method…") : QString());
    if (scene_.page) {
        rest_.start();
    }
}

void ScoreboardPanel::score() {
    queue_.submit(
        [this, scene = scene_, spot = spot_](const Execution& execution) {
            return [this, rows = scoreMethods(scene, spot, execution)] {
                rows_ = rows;
                basis_->setText(tr("At %1, around the loupe. ★ marks the best in each column.")
                                    .arg(app::angleText(tellingAngleFor(scene_))));
                showRows();
            };
        },
        [this](const std::exception_ptr& failure) { basis_->setText(Captions::failure(failure)); });
}

void ScoreboardPanel::sortBy(std::optional<int> criterion) {
    sortedBy_ = criterion;
    for (int column = 0; column < table_->columnCount(); ++column) {
        QFont title = font();
        title.setUnderline(column == (criterion ? columnOf(*criterion) : 0));
        title.setBold(title.underline());
        table_->headerItem()->setFont(column, title);
    }
    explanation_->setText(
        criterion ? criteria_[*criterion].explanation
                  : tr("No method is best at everything. Those that suit this picture come first. "
                       "Click a title to sort by it, and to have it explained."));
    showRows();
}

bool ScoreboardPanel::isAdvised(Method method) const {
    return std::ranges::count(Terms::adviceFor(scene_.page->kind).methods, method) > 0;
}

void ScoreboardPanel::showRows() {
    std::vector<ScoreRow> sorted = rows_;
    const auto putFirst = [&](auto merit) {
        std::ranges::stable_sort(sorted, std::greater(), merit);
    };
    // Ties go by the criteria in their order.
    for (const int criterion : {1, 0, sortedBy_.value_or(0)}) {
        putFirst([&](const ScoreRow& row) { return meritOf(row, criteria_[criterion]); });
    }
    if (!sortedBy_) {
        putFirst([&](const ScoreRow& row) { return isAdvised(row.method); });
    }
    table_->clear();
    for (const ScoreRow& row : sorted) {
        auto* item = new QTreeWidgetItem(table_);
        item->setData(0, Qt::UserRole, static_cast<int>(row.method));
        item->setIcon(0, magnified(row.crop, devicePixelRatioF()));
        item->setToolTip(0, ui::plainToolTip(row.failure ? Captions::failure(row.failure)
                                                         : app::summary(row.method)));
    }
    for (int index = 0; index < std::ssize(criteria_); ++index) {
        showColumn(index, sorted);
    }
    table_->setEnabled(!rows_.empty());
    export_->setEnabled(!rows_.empty());
    showPanes();
}

void ScoreboardPanel::showColumn(int criterion, std::span<const ScoreRow> sorted) {
    const Criterion& by = criteria_[criterion];
    const int column = columnOf(criterion);
    std::optional<double> best;
    for (const ScoreRow& row : sorted) {
        best = std::max(best, meritOf(row, by));
    }
    table_->setColumnHidden(column, !best);
    for (int index = 0; best && index < std::ssize(sorted); ++index) {
        const std::optional<double> merit = meritOf(sorted[index], by);
        // Figures that read alike are equally good.
        const QString text = merit ? by.text(*merit) : "–";
        const bool isBest = text == by.text(*best);
        QTreeWidgetItem& item = *table_->topLevelItem(index);
        item.setText(column, isBest ? "★ " + text : text);
        item.setToolTip(column, ui::plainToolTip(by.explanation));
        item.setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        if (isBest) {
            item.setBackground(column, goodColor);
        }
    }
}

void ScoreboardPanel::showPanes() {
    const Workbench& bench = session_.bench;
    const PaneMethods& methods = bench.options().methods;
    for (const PaneId id : allPanes) {
        targets_[id]->setVisible(methods.isOpen(id));
        targets_[id]->setChecked(bench.chosenPane() == id);
    }
    if (rows_.empty()) {
        return;
    }
    for (int index = 0; index < table_->topLevelItemCount(); ++index) {
        QTreeWidgetItem& item = *table_->topLevelItem(index);
        const Method method = methodOf(item);
        QStringList marks;
        if (isAdvised(method)) {
            QFont heavy = font();
            heavy.setBold(true);
            item.setFont(0, heavy);
            item.setBackground(0, goodColor);
            marks << "✓ " + tr("suits this");
        }
        for (const PaneId id : methods.panes()) {
            marks << (methods[id] == method ? QStringList(tr("in %1").arg(letterOf(id)))
                                            : QStringList());
        }
        item.setText(0, app::title(method) + (marks.isEmpty() ? "" : '\n' + marks.join(" · ")));
    }
}

} // namespace turnstone::desktop
