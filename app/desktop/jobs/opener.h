#pragma once

#include "app/desktop/jobs/task_runner.h"
#include "app/desktop/workbench/workbench.h"

#include <QFileSystemWatcher>

namespace turnstone::desktop {

/// Brings images onto the workbench. If that fails, it keeps the one that it had.
class Opener : public TaskRunner {
    Q_OBJECT

public:
    /// At this angle a sample shows how the methods differ.
    static constexpr Angle tellingAngle = Angle::fromDegrees(12);

    Opener(Workbench& bench, const TaskRunner& saver);

    void setLimit(MemoryLimit limit) { limit_ = limit; }

    void open(const std::filesystem::path& path, Angle angle = {}, int page = 0);
    void open(Sample sample, Angle angle = tellingAngle);
    void open(const QImage& pasted);
    void turnToPage(int index);

    /// Reads a file again that has been saved over, unless it was edited meanwhile. If another
    /// program has changed it, this only offers to.
    void followDisk();

    [[nodiscard]] bool canUnwind() const;
    /// Replaces a scrambled image with what it was.
    void unwind();
    /// Sets the angle that levels the lines of a page, if there is a reliable one.
    void straighten();

signals:
    void opened(const std::filesystem::path& path);

private:
    using Load = std::function<LoadedPagePtr(const Execution&)>;

    void load(const QString& name, Angle angle, const Load& load);
    void show(const DocumentPtr& document, const LoadedPagePtr& page);

    Workbench& bench_;
    MemoryLimit limit_;
    QFileSystemWatcher watcher_;
    bool keepsMessage_ = false; ///< That of the save which the next page comes from.
};

} // namespace turnstone::desktop
