#pragma once

#include "app/io/file_format.h"
#include "app/io/options.h"

#include <QIODevice>

#include <mutex>

namespace turnstone::io {

class Decoder;

/// An open image file, whose pages are read when they are wanted. It stays readable after a new
/// file has taken its name, so it can be saved over. Threads may share it.
class ImageFile {
public:
    /// The format is told by content.
    explicit ImageFile(const std::filesystem::path& path);
    /// `device` is open and can seek.
    explicit ImageFile(std::unique_ptr<QIODevice> device);
    ImageFile(const ImageFile&) = delete;
    ImageFile& operator=(const ImageFile&) = delete;
    ~ImageFile();

    [[nodiscard]] FileFormat format() const { return format_; }
    [[nodiscard]] int pageCount() const;

    /// Upright: a stored orientation is already applied. Pages count from zero.
    [[nodiscard]] Page read(int index = 0, const ReadOptions& options = {}) const;

    /// Lends the file's bytes, from their start.
    void withDevice(const std::function<void(QIODevice&)>& use) const;

private:
    std::unique_ptr<QIODevice> device_;
    FileFormat format_;
    std::unique_ptr<Decoder> decoder_;
    mutable std::mutex mutex_;
};

/// The name that stands for standard input or output.
[[nodiscard]] inline bool isStandardStream(const std::filesystem::path& path) {
    return path == "-";
}

} // namespace turnstone::io
