#pragma once

#include "app/desktop/documents/document.h"

#include <QAbstractListModel>

namespace turnstone::desktop {

/// All that is open, with a row for each page. A file's further pages appear once it has been
/// looked into.
class PageList : public QAbstractListModel {
    Q_OBJECT

public:
    /// For the second line of an entry: the page's angle and status.
    static constexpr int detailRole = Qt::UserRole;

    void reset(std::vector<DocumentPtr> documents);

    [[nodiscard]] const std::vector<DocumentPtr>& documents() const { return documents_; }
    [[nodiscard]] int size() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] const PageRef& at(int row) const { return rows_.at(row); }
    /// `size()` if it has none.
    [[nodiscard]] int rowOf(const PageRef& page) const;

    [[nodiscard]] std::vector<DocumentPtr> modified() const;
    [[nodiscard]] int doubtfulCount() const;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : size();
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;

private:
    void resize(const DocumentPtr& document, int before);
    [[nodiscard]] QString titleOf(const PageRef& page) const;
    [[nodiscard]] static QString detailOf(const PageRef& page);

    std::vector<DocumentPtr> documents_;
    std::vector<PageRef> rows_;
};

} // namespace turnstone::desktop
