#include "app/io/jump_guard.h"
#include "app/io/png/png_pixels.h"

#include <png.h>

namespace turnstone::io {
namespace {

/// libpng's state for one picture. Every call that can fail goes through `guard`.
class PngSession {
public:
    PngSession(const QByteArray& start, QIODevice& rest)
        : png(png_create_read_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr)),
          header(png_create_info_struct(png)), start_(start), rest_(rest) {
        if (header == nullptr) {
            png_destroy_read_struct(&png, nullptr, nullptr);
            throw std::bad_alloc();
        }
        png_set_error_fn(png, this, onError, onWarning);
        png_set_read_fn(png, this, readBytes);
        // The engine has its own limits, and names them.
        png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
        png_set_benign_errors(png, 1);
    }
    PngSession(const PngSession&) = delete;
    PngSession& operator=(const PngSession&) = delete;
    ~PngSession() { png_destroy_read_struct(&png, &header, nullptr); }

    png_structp png;
    png_infop header;
    JumpGuard guard;
    bool hasSpareData = false;

private:
    static PngSession& of(png_structp png) {
        return *static_cast<PngSession*>(png_get_error_ptr(png));
    }

    static void onError(png_structp png, png_const_charp message) {
        of(png).guard.fail([&] {
            throwIfAboutMemory(message);
            return damagedFile(message);
        });
    }

    // A fault in the pixels' own stream, such as a wrong checksum, is not to be let pass.
    static void onWarning(png_structp png, png_const_charp message) {
        const std::string_view text = message;
        if (text.ends_with("Too much image data") || text.ends_with("Extra compressed data")) {
            of(png).hasSpareData = true;
        } else if (text.starts_with("IDAT")) {
            onError(png, message);
        }
    }

    static void readBytes(png_structp png, png_bytep bytes, std::size_t count) {
        PngSession& session = of(png);
        const QByteArrayView first =
            session.start_.first(std::min(session.start_.size(), static_cast<qsizetype>(count)));
        session.start_ = session.start_.sliced(first.size());
        char* next = std::ranges::copy(first, reinterpret_cast<char*>(bytes)).out;
        const qint64 left = static_cast<qint64>(count) - first.size();
        if (left > 0 && session.rest_.read(next, left) != left) {
            session.guard.fail(truncatedFile);
        }
    }

    QByteArrayView start_;
    QIODevice& rest_;
};

} // namespace

void decodePng(const QByteArray& start, QIODevice& rest, MutableImageView image, Metadata& metadata,
               const std::stop_token& stop) {
    PngSession session(start, rest);
    session.guard.run([&] {
        png_read_info(session.png, session.header);
        if (info(image.format).hasAlphaChannel()) {
            png_set_tRNS_to_alpha(session.png);
        }
        if constexpr (std::endian::native == std::endian::little) {
            png_set_swap(session.png);
        }
        const int passes = png_set_interlace_handling(session.png);
        png_read_update_info(session.png, session.header);
        if (png_get_rowbytes(session.png, session.header) != rowOf(image, 0).size()) {
            png_error(session.png, "tRNS");
        }
        for (int row = 0; row < passes * image.size.height; ++row) {
            throwIfStopped(stop);
            png_read_row(session.png, image.row(row % image.size.height), nullptr);
        }
    });
    if (session.hasSpareData) {
        metadata.omit(Text::tr("spare data after the last row"));
    }
}

} // namespace turnstone::io
