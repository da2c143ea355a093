#pragma once

#include <sys/stat.h>

#include <filesystem>
#include <tuple>

namespace turnstone::io {

/// Equal for all the names of one file, be they links, `-` or `/dev/stdout`. The file need not
/// exist yet.
class FileIdentity {
public:
    [[nodiscard]] static FileIdentity ofInput(const std::filesystem::path& path);
    [[nodiscard]] static FileIdentity ofOutput(const std::filesystem::path& path);

    /// Such as a terminal or `/dev/null`, in which nothing can be overwritten.
    [[nodiscard]] bool isDevice() const { return isDevice_; }

    bool operator==(const FileIdentity&) const = default;
    bool operator<(const FileIdentity& other) const {
        return std::tie(volume_, node_, futureName_) <
               std::tie(other.volume_, other.node_, other.futureName_);
    }

private:
    FileIdentity(const std::filesystem::path& path, int standardStream);

    dev_t volume_ = 0;
    ino_t node_ = 0;
    bool isDevice_ = false;
    std::filesystem::path futureName_;
};

} // namespace turnstone::io
