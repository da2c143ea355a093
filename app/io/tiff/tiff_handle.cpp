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

TiffHandle::TiffHandle(QIODevice& device, std::optional<DirectoryLayout> toWrite)
    : device_(device), isWriting_(toWrite.has_value()) {
    const std::string mode =
        !toWrite ? "rm"
                 : std::string(toWrite->order == QSysInfo::BigEndian ? "wb" : "wl") +
                       (toWrite->isBig ? "8" : "");
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(
        TIFFOpenOptionsAlloc(), TIFFOpenOptionsFree);
    if (!options) {
        throw std::bad_alloc();
    }
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), onError, this);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), onWarning, this);
    device.seek(0);
    tiff_.reset(TIFFClientOpenExt(
        "TIFF", mode.c_str(), this, readBytes, writeBytes, seek, [](thandle_t) { return 0; },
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
    // libtiff also fails to allocate where a damaged file asks for nothing, or for too much to
    // count.
    if (systemError_ == ENOMEM) {
        throwIfAboutMemory(error_);
    }
    if (isWriting_) {
        throw FileError(error_);
    }
    throw ranOut_ ? truncatedFile() : damagedFile(error_.isEmpty() ? warning_ : error_);
}

std::uint16_t TiffHandle::shortField(std::uint32_t tag) const {
    std::uint16_t value = 0;
    TIFFGetFieldDefaulted(get(), tag, &value);
    return value;
}

std::uint16_t TiffHandle::photometric() const {
    return field<std::uint16_t>(TIFFTAG_PHOTOMETRIC).value_or(PHOTOMETRIC_MINISWHITE);
}

bool TiffHandle::isLab() const {
    return photometric() == PHOTOMETRIC_CIELAB || photometric() == PHOTOMETRIC_ICCLAB;
}

std::optional<ColorModel> TiffHandle::colorModel() const {
    switch (photometric()) {
    case PHOTOMETRIC_MINISWHITE:
    case PHOTOMETRIC_MINISBLACK: return ColorModel::Grey;
    case PHOTOMETRIC_PALETTE: return ColorModel::Palette;
    case PHOTOMETRIC_SEPARATED: return ColorModel::Cmyk;
    case PHOTOMETRIC_RGB:
    case PHOTOMETRIC_CIELAB:
    case PHOTOMETRIC_ICCLAB: return ColorModel::Rgb;
    case PHOTOMETRIC_YCBCR:
        if (shortField(TIFFTAG_COMPRESSION) == COMPRESSION_JPEG &&
            shortField(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_CONTIG) {
            set(TIFFTAG_JPEGCOLORMODE, JPEGCOLORMODE_RGB);
            return ColorModel::Rgb;
        }
        return std::nullopt;
    default: return std::nullopt;
    }
}

int TiffHandle::onError(TIFF* /*tiff*/, void* self, const char* /*module*/, const char* format,
                        va_list values) {
    if (QString& error = handleAt(self).error_; error.isEmpty()) {
        handleAt(self).systemError_ = errno;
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
    try {
        return handle.device_.write(static_cast<const char*>(bytes), count);
    } catch (const std::bad_alloc&) {
        handle.error_ = "Out of memory";
        return -1;
    }
}

toff_t TiffHandle::seek(thandle_t self, toff_t offset, int origin) {
    TiffHandle& handle = handleAt(self);
    QIODevice& device = handle.device_;
    const toff_t to = offset + (origin == SEEK_CUR   ? device.pos()
                                : origin == SEEK_END ? device.size()
                                                     : 0);
    if (!handle.isWriting_ && to > static_cast<toff_t>(device.size())) {
        handle.ranOut_ = true;
        return static_cast<toff_t>(-1);
    }
    if (!device.seek(static_cast<qint64>(to) + handle.shift_)) {
        handle.deviceError_ = device.errorString();
        return static_cast<toff_t>(-1);
    }
    return to;
}

} // namespace turnstone::io
