#include "app/desktop/adjust/page_strip.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace turnstone::desktop {
namespace {

constexpr QSize thumbnailRoom(128, 76);
constexpr int entryMargin = 5;

class EntryDelegate : public QStyledItemDelegate {
public:
    EntryDelegate(PageStrip& strip, Workbench& bench)
        : QStyledItemDelegate(&strip), strip_(strip), bench_(bench) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override {
        return thumbnailRoom +
               QSize(2 * entryMargin, 2 * entryMargin + 2 * option.fontMetrics.height());
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const PageRef& page = bench_.pages().at(index.row());
        painter->save();
        QColor tint = option.palette.color(QPalette::Active, QPalette::Highlight);
        if (page == bench_.current()) {
            painter->setPen(QPen(tint, 2));
            painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        }
        if (option.state.testFlag(QStyle::State_Selected)) {
            tint.setAlpha(option.state.testFlag(QStyle::State_HasFocus) ? 90 : 55);
            painter->fillRect(option.rect, tint);
        }
        QRect room =
            option.rect.marginsRemoved({entryMargin, entryMargin, entryMargin, entryMargin});
        room.setHeight(thumbnailRoom.height());
        paintThumbnail(*painter, option, room, page);

        QRect line(room.left(), room.bottom() + 3, room.width(), option.fontMetrics.height());
        const auto write = [&](int role) {
            painter->drawText(line, Qt::AlignCenter,
                              option.fontMetrics.elidedText(index.data(role).toString(),
                                                            Qt::ElideMiddle, line.width()));
        };
        painter->setPen(option.palette.text().color());
        write(Qt::DisplayRole);
        line.translate(0, line.height());
        const PageStatus status = page.document->status(page.index);
        if (status == PageStatus::Doubtful) {
            painter->fillRect(line, QColor(255, 200, 70));
            painter->setPen(Qt::black);
        } else if (status != PageStatus::Changed) {
            painter->setPen(option.palette.placeholderText().color());
        }
        write(PageList::detailRole);
        painter->restore();
    }

private:
    void paintThumbnail(QPainter& painter, const QStyleOptionViewItem& option, QRect room,
                        const PageRef& page) const {
        const std::optional<QImage> result = strip_.thumbnails().resultOf(page);
        if (!result || result->isNull()) {
            painter.setPen(option.palette.placeholderText().color());
            painter.drawText(room, Qt::AlignCenter | Qt::TextWordWrap,
                             result ? PageStrip::tr("No picture") : "…");
            return;
        }
        QRect place({}, result->size().scaled(room.size(), Qt::KeepAspectRatio));
        place.moveCenter(room.center());
        QImage image = result->scaled(place.size() * strip_.devicePixelRatioF(),
                                      Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        painter.drawImage(place, image);
        painter.setPen(option.palette.mid().color());
        painter.drawRect(place.adjusted(-1, -1, 0, 0));
    }

    PageStrip& strip_;
    Workbench& bench_;
};

} // namespace

PageStrip::PageStrip(Session& session)
    : session_(session), thumbnails_(session.bench.pages(), session.loader) {
    Workbench& bench = session.bench;
    setAccessibleName(tr("Pages and files"));
    setItemDelegate(new EntryDelegate(*this, bench));
    setUniformItemSizes(true);
    setModel(&bench.pages());
    setSelectionModel(&bench.selection());
    setSelectionMode(ExtendedSelection);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setFixedWidth(thumbnailRoom.width() + 2 * (entryMargin + frameWidth()) +
                  verticalScrollBar()->sizeHint().width());

    // Adding pages to the selection leaves the one that is shown, since it is the one to copy from.
    connect(&bench.selection(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QItemSelection selected = selectionModel()->selection();
        const bool holdsShown =
            selected.contains(session_.bench.pages().index(session_.loader.row()));
        if (!selected.isEmpty() && !holdsShown) {
            session_.loader.goTo(selected.first().top());
        }
    });
    connect(&session.loader, &PageLoader::rowChanged, this, &PageStrip::followLoader);
    connect(&bench, &Workbench::pageChanged, viewport(), qOverload<>(&QWidget::update));
    connect(&thumbnails_, &Thumbnails::changed, viewport(), qOverload<>(&QWidget::update));
    followLoader();
}

void PageStrip::followLoader() {
    const QModelIndex shown = session_.bench.pages().index(session_.loader.row());
    if (!selectionModel()->isSelected(shown)) {
        selectionModel()->setCurrentIndex(shown, QItemSelectionModel::ClearAndSelect);
    }
    scrollTo(shown);
}

void PageStrip::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    const PageList& pages = session_.bench.pages();
    std::vector<PageRef> inSight;
    for (int row = indexAt({entryMargin, 0}).row();
         row >= 0 && row < pages.size() && visualRect(pages.index(row)).top() < height(); ++row) {
        inSight.push_back(pages.at(row));
    }
    thumbnails_.want(std::move(inSight));
}

} // namespace turnstone::desktop
