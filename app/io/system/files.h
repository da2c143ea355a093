// Opening files by the system's own names. QFile and QSaveFile take names as text, so they cannot
// reach a file whose name is in another encoding.
#pragma once

#include "app/io/system/hidden_path.h"

#include <QFile>

#include <filesystem>
#include <memory>
#include <optional>

namespace turnstone::io {

/// The name that stands for standard input or output.
[[nodiscard]] inline bool isStandardStream(const std::filesystem::path& path) {
    return path == "-";
}

enum class Access {
    Direct,
    /// Through a private copy, which stays as it is whatever becomes of the file.
    Snapshot,
};

/// A device that can seek. Standard input and pipes are always read through a copy.
[[nodiscard]] std::unique_ptr<QIODevice> openForReading(const std::filesystem::path& path,
                                                        Access access = Access::Direct);

/// Differs once a file has been written to or replaced.
struct FileStamp {
    std::uintmax_t node = 0;
    std::intmax_t bytes = 0;
    std::filesystem::file_time_type modified{};

    /// None if there is no such file.
    [[nodiscard]] static std::optional<FileStamp> of(const std::filesystem::path& path);
    bool operator==(const FileStamp&) const = default;
};

/// A file that appears whole or not at all. It is written under another name and renamed by
/// `commit`; until then, whatever had the name is untouched. A link is followed, and permissions,
/// access control lists and extended attributes are kept. Standard output, pipes and devices get
/// their bytes at `commit`.
class OutputFile {
public:
    explicit OutputFile(const std::filesystem::path& path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile() = default;

    /// It can seek and read too.
    [[nodiscard]] QIODevice& device() { return *file_; }

    /// With a time, the file is said to have been modified then.
    void commit(std::optional<std::filesystem::file_time_type> modified = {});

private:
    void openBeside();
    void copyToStream();

    std::filesystem::path target_;
    std::optional<HiddenPath> temporary_; ///< None for a stream.
    std::unique_ptr<QFile> file_;
};

[[nodiscard]] HiddenPath hiddenFolderIn(const std::filesystem::path& parent);

/// Writes a whole file, as `OutputFile` does.
void writeWhole(const std::filesystem::path& path, QByteArrayView bytes);

} // namespace turnstone::io
