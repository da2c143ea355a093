// Opening files by the system's own names. QFile and QSaveFile take names as text, so they cannot
// reach a file whose name is in another encoding; and libtiff must read back what it has written,
// which QSaveFile does not allow.
#pragma once

#include <QFile>

#include <filesystem>
#include <memory>

namespace turnstone::io {

/// A device that can seek. Standard input and pipes are first copied to a temporary file.
[[nodiscard]] std::unique_ptr<QIODevice> openForReading(const std::filesystem::path& path);

/// A file that appears whole or not at all. It is written under another name and renamed by
/// `commit`; until then, whatever had the name is untouched. A link is followed, and permissions
/// are kept. Standard output, pipes and devices get their bytes at `commit`.
class OutputFile {
public:
    explicit OutputFile(const std::filesystem::path& path);
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;
    ~OutputFile();

    /// It can seek and read too.
    [[nodiscard]] QIODevice& device() { return *file_; }

    void commit();

private:
    void openBeside();
    void copyToStream();

    std::filesystem::path target_;
    std::filesystem::path temporary_; ///< Empty for a stream, and once committed.
    std::unique_ptr<QFile> file_;
};

/// Writes a whole file, as `OutputFile` does.
void writeWhole(const std::filesystem::path& path, QByteArrayView bytes);

} // namespace turnstone::io
