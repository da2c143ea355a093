#include "app/io/system/hidden_path.h"

#include <QRandomGenerator>

#include <algorithm>
#include <mutex>
#include <set>

namespace turnstone::io {
namespace {

struct HiddenPaths {
    std::mutex mutex;
    std::set<std::filesystem::path> paths;
};

/// It is never destroyed, since a signal may come while the program is ending.
HiddenPaths& hiddenPaths() {
    static HiddenPaths& all = *new HiddenPaths;
    return all;
}

void removeQuietly(const std::filesystem::path& path) {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
}

} // namespace

HiddenPath::HiddenPath(const std::filesystem::path& parent,
                       const std::function<void(const std::filesystem::path&)>& make)
    : path_(parent / (".turnstone-" + std::to_string(QRandomGenerator::system()->generate64()))) {
    const std::scoped_lock lock(hiddenPaths().mutex);
    make(path_);
    hiddenPaths().paths.insert(path_);
}

HiddenPath::~HiddenPath() {
    const std::scoped_lock lock(hiddenPaths().mutex);
    removeQuietly(path_);
    hiddenPaths().paths.erase(path_);
}

void HiddenPath::removeAllAndExit(int status) {
    const std::scoped_lock lock(hiddenPaths().mutex);
    std::ranges::for_each(hiddenPaths().paths, removeQuietly);
    std::_Exit(status);
}

} // namespace turnstone::io
