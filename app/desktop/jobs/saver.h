#pragma once

#include "app/desktop/jobs/results.h"
#include "app/desktop/jobs/task_runner.h"

namespace turnstone::desktop {

/// Takes results off the workbench, to files and to the clipboard.
class Saver : public TaskRunner {
    Q_OBJECT

public:
    /// These two write nothing. The first makes a source of the frame of a run that a pane shows.
    void makeFrame(const Scene& scene, PaneId pane, const std::filesystem::path& target,
                   const std::function<void(const app::SourcePtr&)>& then);
    void plan(const SaveJob& job, const std::function<void(const SaveSummary&)>& then);
    /// `then` is called only if all of it was saved.
    void save(const SaveJob& job, const std::function<void()>& then = {});
    void copy(const Scene& scene, PaneId pane);

    void exportAnimation(const Scene& scene, const std::vector<PaneId>& panes,
                         const app::AnimationOptions& options);
    void exportPlot(const Scene& scene, const std::filesystem::path& path);
    void exportPng(const QImage& image, const std::filesystem::path& path);
    void exportBytes(const QByteArray& bytes, const std::filesystem::path& path);

private:
    void write(const QString& name, JobQueue::Job job);
    [[nodiscard]] JobQueue::Delivery report(const std::filesystem::path& path,
                                            const io::Notices& notices = {});
    void report(const SaveJob& job, const SaveSummary& summary);
};

} // namespace turnstone::desktop
