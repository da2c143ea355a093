#pragma once

#include <filesystem>
#include <functional>

namespace turnstone::io {

/// A file or folder with a hidden name, for unfinished work. Unless it has been renamed by then, it
/// is removed with all that is in it, also if a signal ends the program.
class HiddenPath {
public:
    /// `make` is given the new name.
    HiddenPath(const std::filesystem::path& parent,
               const std::function<void(const std::filesystem::path&)>& make);
    HiddenPath(const HiddenPath&) = delete;
    HiddenPath& operator=(const HiddenPath&) = delete;
    ~HiddenPath();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }

    [[noreturn]] static void removeAllAndExit(int status);

private:
    std::filesystem::path path_;
};

} // namespace turnstone::io
