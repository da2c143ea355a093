#pragma once

#include "app/desktop/adjust/thumbnails.h"
#include "app/desktop/session.h"

#include <QListView>

namespace turnstone::desktop {

/// Every open page, with its result, its angle and its status. Choosing one shows it.
class PageStrip : public QListView {
    Q_OBJECT

public:
    explicit PageStrip(Session& session);

    [[nodiscard]] Thumbnails& thumbnails() { return thumbnails_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    /// Letters are commands here, as everywhere in the window.
    void keyboardSearch(const QString& /*search*/) override {}

private:
    void followLoader();

    Session& session_;
    Thumbnails thumbnails_;
};

} // namespace turnstone::desktop
