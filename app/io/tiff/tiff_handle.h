#pragma once

#include "app/io/codec.h"

#include <tiffio.h>

namespace turnstone::io {

/// A libtiff handle on a device. Its messages are kept here, not in libtiff's global handlers, so
/// that threads can work on different files.
class TiffHandle {
public:
    /// For reading, or for writing a new file with this layout.
    explicit TiffHandle(QIODevice& device, std::optional<DirectoryLayout> toWrite = {});
    TiffHandle(const TiffHandle&) = delete;
    TiffHandle& operator=(const TiffHandle&) = delete;
    ~TiffHandle() = default;

    [[nodiscard]] TIFF* get() const { return tiff_.get(); }
    [[nodiscard]] QIODevice& device() const { return device_; }

    /// From now on, reads this much further into the file than libtiff asks.
    void shiftBy(qint64 bytes) { shift_ = bytes; }

    /// Forgets the messages so far.
    void clearMessages();
    [[nodiscard]] const QString& firstError() const { return error_; }
    /// The first that is not known to be harmless.
    [[nodiscard]] const QString& firstWarning() const { return warning_; }

    /// Throws libtiff's account of the last failure, unless the call succeeded.
    void check(bool succeeded) const;

    /// Throws if libtiff has looked past the end of the file since the messages were cleared.
    void checkNotCutShort() const { check(!ranOut_); }

    template <class Value>
    [[nodiscard]] std::optional<Value> field(std::uint32_t tag) const {
        Value value{};
        return TIFFGetField(get(), tag, &value) == 1 ? std::optional(value) : std::nullopt;
    }

    /// For tags that TIFF gives a default.
    [[nodiscard]] std::uint16_t shortField(std::uint32_t tag) const;

    [[nodiscard]] std::uint16_t photometric() const;
    [[nodiscard]] bool isLab() const;
    /// Of the samples as they are decoded, Lab's counting as `Rgb`. None if only libtiff can make
    /// colours of them.
    [[nodiscard]] std::optional<ColorModel> colorModel() const;

    template <class... Values>
    void set(std::uint32_t tag, Values... values) const {
        check(TIFFSetField(get(), tag, values...) == 1);
    }

private:
    static int onError(TIFF* tiff, void* self, const char* module, const char* format,
                       va_list values);
    static int onWarning(TIFF* tiff, void* self, const char* module, const char* format,
                         va_list values);
    static tmsize_t readBytes(thandle_t self, void* bytes, tmsize_t count);
    static tmsize_t writeBytes(thandle_t self, void* bytes, tmsize_t count);
    static toff_t seek(thandle_t self, toff_t offset, int origin);

    QIODevice& device_;
    bool isWriting_;
    qint64 shift_ = 0;
    QString error_;
    int systemError_ = 0; ///< errno at the time of `error_`.
    QString warning_;
    QString deviceError_;
    bool ranOut_ = false;
    std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff_{nullptr, TIFFClose};
};

} // namespace turnstone::io
