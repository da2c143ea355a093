#pragma once

#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/rendering/renderer.h"
#include "app/desktop/workbench/workbench.h"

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
    [[nodiscard]] bool isBusy() const { return queue_.isBusy(); }

    /// In device pixels.
    void setPaneSize(QSize size);

signals:
    void previewChanged();

private:
    [[nodiscard]] ViewRequest lookAt(const Scene& scene) const;
    void follow();
    void request(Quality least);
    void take(Preview preview, const ViewRequest& look);

    Workbench& bench_;
    QSize paneSize_;
    Scene scene_; ///< These three were last asked for.
    ViewRequest look_;
    Quality least_ = Quality::Draft;
    Preview preview_;
    QTimer rest_;
    QElapsedTimer sinceFrame_;
    std::shared_ptr<Renderer> renderer_ = std::make_shared<Renderer>();
    JobQueue queue_;
};

} // namespace turnstone::desktop
