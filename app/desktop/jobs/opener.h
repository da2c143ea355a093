#pragma once

#include "app/desktop/jobs/page_loader.h"
#include "app/desktop/jobs/task_runner.h"

namespace turnstone::desktop {

/// Brings images onto the workbench, in place of all that was there. If that fails, nothing
/// changes.
class Opener : public TaskRunner {
    Q_OBJECT

public:
    /// Calls what it is given, unless the person would rather keep their unsaved work.
    using Guard = std::function<void(const std::function<void()>& proceed)>;

    Opener(Workbench& bench, PageLoader& loader);

    void setLimit(MemoryLimit limit) { limit_ = limit; }
    void setGuard(Guard guard) { guard_ = std::move(guard); }

    /// Files, and the images that lie directly in folders. Unless a mode is given, a folder or
    /// several files open in the Adjust mode.
    void open(const std::vector<std::filesystem::path>& paths, Angle angle = {},
              std::optional<Mode> mode = {});
    void open(Sample sample, Angle angle = tellingAngle);
    void open(const QImage& pasted);

    [[nodiscard]] bool canUnwind() const;
    /// Replaces a scrambled image with what it was.
    void unwind();

signals:
    void opened(const std::filesystem::path& path);

private:
    /// A new image is given the last one's fill and kind of blending, but nothing that would cut
    /// it.
    [[nodiscard]] app::Recipe startAt(Angle angle) const;
    void openIfAllowed(const QString& name, JobQueue::Job job);
    /// For a page that is only in memory.
    [[nodiscard]] JobQueue::Delivery delivery(const QString& name, const LoadedPagePtr& page,
                                              const app::Recipe& start, Document::Kind kind);
    void announce();

    Workbench& bench_;
    PageLoader& loader_;
    MemoryLimit limit_;
    Guard guard_ = [](const std::function<void()>& proceed) { proceed(); };
};

} // namespace turnstone::desktop
