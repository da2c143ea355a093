#include "app/io/tiff/tiff_handle.h"

namespace turnstone::io {
namespace {

TiffHandle& handleAt(void* self) {
    return *static_cast<TiffHandle*>(self);
}

QString formatted(const char* format, va_list values) {
    std::array<char, 256> text{};
    std::vsnprintf(text.data(), text.size(), format, values);
    return text.data();
}

/// libtiff warns of these though it decodes them rightly.
bool isHarmless(const QString& warning) {
    return std::ranges::any_of(std::array{"Old-style LZW", "old-style JPEG",
                                          "JPEG strip size exceeds", "Subsampling", "subsampling",
                                          "progressive mode"},
                               [&](const char* phrase) { return warning.contains(phrase); });
}

} // namespace

TiffHandle::TiffHandle(QIODevice& device, Mode mode) : device_(device), mode_(mode) {
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
        TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    if (!options) {
        throw std::bad_alloc();
    }
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), onError, this);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), onWarning, this);
    device.seek(0);
    tiff_.reset(TIFFClientOpenExt(
        "TIFF",
        mode == Mode::Read    ? "rm"
        : mode == Mode::Write ? "w"
                              : "w8",
        this, readBytes, writeBytes, seek, [](thandle_t) { return 0; },
        [](thandle_t self) { return static_cast<toff_t>(handleAt(self).device_.size()); }, nullptr,
        nullptr, options.get()));
    check(tiff_ != nullptr);
}

void TiffHandle::clearMessages() {
    error_.clear();
    warning_.clear();
    ranOut_ = false;
}

void TiffHandle::check(bool succeeded) const {
    if (!deviceError_.isEmpty()) {
        throw FileError(deviceError_);
    }
    if (succeeded) {
        return;
    }
    if (mode_ != Mode::Read) {
        throw FileError(error_);
    }
    throw ranOut_ ? truncatedFile() : damagedFile(error_.isEmpty() ? warning_ : error_);
}

std::uint16_t TiffHandle::shortField(std::uint32_t tag) const {
    std::uint16_t value = 0;
    TIFFGetFieldDefaulted(get(), tag, &value);
    return value;
}

QByteArray TiffHandle::bytesField(std::uint32_t tag) const {
    std::uint32_t count = 0;
    const void* bytes = nullptr;
    return TIFFGetField(get(), tag, &count, &bytes) == 1 ? copyOfBytes(bytes, count) : QByteArray();
}

int TiffHandle::onError(TIFF* /*tiff*/, void* self, const char* /*module*/, const char* format,
                        va_list values) {
    if (QString& error = handleAt(self).error_; error.isEmpty()) {
        error = formatted(format, values);
    }
    return 1;
}

int TiffHandle::onWarning(TIFF* /*tiff*/, void* self, const char* /*module*/, const char* format,
                          va_list values) {
    if (QString& warning = handleAt(self).warning_; warning.isEmpty()) {
        const QString text = formatted(format, values);
        warning = isHarmless(text) ? QString() : text;
    }
    return 1;
}

tmsize_t TiffHandle::readBytes(thandle_t self, void* bytes, tmsize_t count) {
    TiffHandle& handle = handleAt(self);
    const qint64 got = handle.device_.read(static_cast<char*>(bytes), count);
    handle.ranOut_ = handle.ranOut_ || got < count;
    return std::max<qint64>(got, 0);
}

tmsize_t TiffHandle::writeBytes(thandle_t self, void* bytes, tmsize_t count) {
    TiffHandle& handle = handleAt(self);
    const qint64 put = handle.device_.write(static_cast<const char*>(bytes), count);
    if (put != count) {
        handle.deviceError_ = handle.device_.errorString();
    }
    return put;
}

toff_t TiffHandle::seek(thandle_t self, toff_t offset, int origin) {
    TiffHandle& handle = handleAt(self);
    QIODevice& device = handle.device_;
    const toff_t to = offset + (origin == SEEK_CUR   ? device.pos()
                                : origin == SEEK_END ? device.size()
                                                     : 0);
    if (handle.mode_ == Mode::Read && to > static_cast<toff_t>(device.size())) {
        handle.ranOut_ = true;
        return static_cast<toff_t>(-1);
    }
    if (!device.seek(static_cast<qint64>(to))) {
        handle.deviceError_ = device.errorString();
        return static_cast<toff_t>(-1);
    }
    return to;
}

} // namespace turnstone::io
