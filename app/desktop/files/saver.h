#pragma once

#include "app/desktop/files/errands.h"
#include "app/desktop/files/results.h"

namespace turnstone::desktop {

/// Takes results off the workbench, to files and to the clipboard.
class Saver : public Errands {
    Q_OBJECT

public:
    void save(const Scene& scene, Side side, Pages pages, io::Destination destination);
    void copy(const Scene& scene, Side side);

    void exportAnimation(const Scene& scene, std::vector<Side> sides,
                         app::AnimationOptions options);
    void exportPlot(const Scene& scene, const std::filesystem::path& path);
    void exportPng(const QImage& image, const std::filesystem::path& path);
    void exportBytes(const QByteArray& bytes, const std::filesystem::path& path);

signals:
    void wrote(const std::filesystem::path& path);

private:
    void write(const std::filesystem::path& path, std::function<app::Saved(const Execution&)> work);
};

} // namespace turnstone::desktop
