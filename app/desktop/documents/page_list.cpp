#include "app/desktop/documents/page_list.h"

#include "app/text/wording.h"
#include "ui/controls/labels.h"

namespace turnstone::desktop {

void PageList::reset(std::vector<DocumentPtr> documents) {
    beginResetModel();
    for (const DocumentPtr& old : std::exchange(documents_, std::move(documents))) {
        old->disconnect(this);
    }
    rows_.clear();
    for (const DocumentPtr& document : documents_) {
        for (int page = 0; page < document->pageCount(); ++page) {
            rows_.push_back({document, page});
        }
        Document* sender = document.get();
        connect(sender, &Document::pageCountChanged, this,
                [this, sender](int before) { resize(sender->shared_from_this(), before); });
        connect(sender, &Document::changed, this, [this, sender](int page) {
            const int first = rowOf({sender->shared_from_this()});
            const bool isAll = page == Document::allPages;
            emit dataChanged(index(first + (isAll ? 0 : page)),
                             index(first + (isAll ? sender->pageCount() - 1 : page)));
        });
    }
    endResetModel();
}

void PageList::resize(const DocumentPtr& document, int before) {
    const int first = rowOf({document});
    const int count = document->pageCount();
    if (count < before) {
        beginRemoveRows({}, first + count, first + before - 1);
        rows_.erase(rows_.begin() + first + count, rows_.begin() + first + before);
        return endRemoveRows();
    }
    beginInsertRows({}, first + before, first + count - 1);
    rows_.insert(rows_.begin() + first + before, count - before, {document});
    for (int page = before; page < count; ++page) {
        rows_[first + page].index = page;
    }
    endInsertRows();
}

int PageList::rowOf(const PageRef& page) const {
    return static_cast<int>(std::ranges::find(rows_, page) - rows_.begin());
}

std::vector<DocumentPtr> PageList::modified() const {
    std::vector<DocumentPtr> found;
    std::ranges::copy_if(documents_, std::back_inserter(found), &Document::isModified);
    return found;
}

int PageList::doubtfulCount() const {
    return static_cast<int>(std::ranges::count_if(rows_, [](const PageRef& page) {
        return page.document->status(page.index) == PageStatus::Doubtful;
    }));
}

QString PageList::titleOf(const PageRef& page) const {
    if (page.document->pageCount() == 1) {
        return page.document->name();
    }
    return documents_.size() == 1
               ? tr("Page %1").arg(page.index + 1)
               : tr("%1, page %2").arg(page.document->name(), QString::number(page.index + 1));
}

QString PageList::detailOf(const PageRef& page) {
    const Angle angle = page.edit().recipe.request.angle;
    QStringList parts;
    if (angle != Angle()) {
        parts << app::angleText(angle);
    }
    switch (page.document->status(page.index)) {
    case PageStatus::Untouched: break;
    case PageStatus::Changed: parts << tr("changed"); break;
    case PageStatus::Saved: parts << tr("saved"); break;
    case PageStatus::Doubtful: parts << tr("doubtful"); break;
    }
    return parts.join(" · ");
}

QVariant PageList::data(const QModelIndex& index, int role) const {
    const PageRef& page = at(index.row());
    switch (role) {
    case Qt::DisplayRole: return titleOf(page);
    case detailRole: return detailOf(page);
    case Qt::AccessibleTextRole: return titleOf(page) + ' ' + detailOf(page);
    case Qt::ToolTipRole: return ui::plainToolTip(titleOf(page));
    default: return {};
    }
}

} // namespace turnstone::desktop
