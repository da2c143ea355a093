#include "app/io/png/png_session.h"

namespace turnstone::io {
namespace {

PngSession& sessionOf(png_structp png) {
    return *static_cast<PngSession*>(png_get_error_ptr(png));
}

} // namespace

PngSession::PngSession(QIODevice& device, Mode mode) : device_(device), mode_(mode) {
    png = (mode == Mode::Read ? png_create_read_struct : png_create_write_struct)(
        PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    header = png_create_info_struct(png);
    if (header == nullptr) {
        destroy();
        throw std::bad_alloc();
    }
    png_set_error_fn(png, this, onError, onWarning);
    if (mode == Mode::Read) {
        png_set_read_fn(png, this, readBytes);
    } else {
        png_set_write_fn(png, this, writeBytes, [](png_structp) {});
    }
    // The engine has its own limits, and names them.
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
    // Else libpng would swap a profile that it takes for sRGB, or refuse it.
    png_set_option(png, PNG_SKIP_sRGB_CHECK_PROFILE, PNG_OPTION_ON);
    png_set_benign_errors(png, 1);
}

PngSession::~PngSession() {
    destroy();
}

void PngSession::destroy() {
    if (mode_ == Mode::Read) {
        png_destroy_read_struct(&png, &header, nullptr);
    } else {
        png_destroy_write_struct(&png, &header);
    }
}

void PngSession::useNativeByteOrder() const {
    if constexpr (std::endian::native == std::endian::little) {
        png_set_swap(png);
    }
}

void PngSession::onError(png_structp png, png_const_charp message) {
    PngSession& session = sessionOf(png);
    session.guard.fail(
        [&] { return session.mode_ == Mode::Read ? damagedFile(message) : FileError(message); });
}

void PngSession::onWarning(png_structp png, png_const_charp message) {
    constexpr int mostWarnings = 8;
    if (QStringList& warnings = sessionOf(png).warnings; warnings.size() < mostWarnings) {
        warnings << message;
    }
}

void PngSession::readBytes(png_structp png, png_bytep bytes, std::size_t count) {
    PngSession& session = sessionOf(png);
    const auto wanted = static_cast<qint64>(count);
    if (session.device_.read(reinterpret_cast<char*>(bytes), wanted) != wanted) {
        session.guard.fail(truncatedFile);
    }
}

void PngSession::writeBytes(png_structp png, png_bytep bytes, std::size_t count) {
    PngSession& session = sessionOf(png);
    const auto wanted = static_cast<qint64>(count);
    if (session.device_.write(reinterpret_cast<const char*>(bytes), wanted) != wanted) {
        session.guard.fail([&] { return FileError(session.device_.errorString()); });
    }
}

} // namespace turnstone::io
