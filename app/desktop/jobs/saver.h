#pragma once

#include "app/desktop/jobs/results.h"
#include "app/desktop/jobs/task_runner.h"

namespace turnstone::desktop {

/// A save as it was asked for. Later edits do not change it.
struct SaveJob {
    DocumentPtr document;
    app::Recipes recipes; ///< The document's own.
    Scene scene;
    Side side;
    app::SaveRequest request;
};

/// Takes results off the workbench, to files and to the clipboard.
class Saver : public TaskRunner {
    Q_OBJECT

public:
    /// Writes nothing.
    void plan(const SaveJob& job, const std::function<void(const app::SavePlan&)>& then);
    /// `source` is the plan's.
    void save(const SaveJob& job, const app::SourcePtr& source);
    void copy(const Scene& scene, Side side);

    void exportAnimation(const Scene& scene, const std::vector<Side>& sides,
                         const app::AnimationOptions& options);
    void exportPlot(const Scene& scene, const std::filesystem::path& path);
    void exportPng(const QImage& image, const std::filesystem::path& path);
    void exportBytes(const QByteArray& bytes, const std::filesystem::path& path);

signals:
    void saved();

private:
    void write(const std::filesystem::path& path, JobQueue::Job job);
    [[nodiscard]] JobQueue::Delivery report(const std::filesystem::path& path,
                                            const io::Notices& notices = {},
                                            const QString& summary = {});
};

} // namespace turnstone::desktop
