#pragma once

#include "app/desktop/files/errands.h"
#include "app/desktop/model/workbench.h"

namespace turnstone::desktop {

/// Brings images onto the workbench. If that fails, it keeps the one that it had.
class Opener : public Errands {
    Q_OBJECT

public:
    /// At this angle a sample shows how the methods differ.
    static constexpr Angle tellingAngle = Angle::fromDegrees(12);

    explicit Opener(Workbench& bench) : bench_(bench) {}

    void setLimit(MemoryLimit limit) { limit_ = limit; }

    void open(const std::filesystem::path& path, Angle angle = {});
    void open(Sample sample, Angle angle = tellingAngle);
    void open(const QImage& pasted);
    void turnToPage(int index);

    /// If the open file has several pages and has just been saved over, its other pages are out of
    /// date. This reads it again.
    void noteSaved(const std::filesystem::path& path);

    [[nodiscard]] bool canUnwind() const;
    /// Replaces a scrambled image with what it was.
    void unwind();
    /// Sets the angle that levels the lines of a page, if there is a reliable one.
    void straighten();

signals:
    void opened(const std::filesystem::path& path);

private:
    using Load = std::function<std::pair<io::Page, Provenance>(const Execution&)>;
    using Arrival = std::function<void(const DocumentPtr&)>;

    /// The errand that makes a document on a worker.
    [[nodiscard]] Errand opening(const QString& name, Load load, Arrival arrival) const;
    void load(const QString& name, Angle angle, Load load);
    void startAt(Angle angle, const DocumentPtr& document);
    [[nodiscard]] Load loadingOf(const std::filesystem::path& path, const QString& name,
                                 int index) const;
    void announce();

    Workbench& bench_;
    MemoryLimit limit_;
};

} // namespace turnstone::desktop
