#pragma once

#include "app/desktop/model/workbench.h"
#include "app/desktop/render/lane.h"
#include "app/desktop/render/renderer.h"

#include <QElapsedTimer>
#include <QTimer>

namespace turnstone::desktop {

/// Keeps the preview up with the workbench. While things move, each frame that was begun is
/// finished and then the newest request is taken, so frames keep coming. A draft is replaced by the
/// true result as soon as they rest.
class Previewer : public QObject {
    Q_OBJECT

public:
    explicit Previewer(Workbench& bench);

    [[nodiscard]] const Preview& preview() const { return preview_; }
    /// Whether that is the true picture of the workbench as it stands.
    [[nodiscard]] bool isSettled() const;
    [[nodiscard]] bool isBusy() const { return lane_.isBusy(); }

    /// In device pixels.
    void setPaneSize(QSize size);

signals:
    void previewChanged();
    void failed(const std::exception_ptr& failure);

private:
    void follow();
    void request(Quality least);
    void take(Preview preview, const Look& look);

    Workbench& bench_;
    QSize paneSize_;
    Scene scene_; ///< These three were last asked for.
    Look look_;
    Quality least_ = Quality::Draft;
    Preview preview_;
    QTimer rest_;
    QElapsedTimer sinceFrame_;
    std::shared_ptr<Renderer> renderer_ = std::make_shared<Renderer>();
    Lane lane_;
};

} // namespace turnstone::desktop
