// libjpeg's state, with its errors turned into exceptions.
#pragma once

#include "app/io/jpeg/jpeg_pixels.h"
#include "app/io/jump_guard.h"

#include <cstdio>

#include <jpeglib.h>

#include <jerror.h>

namespace turnstone::io {

/// Real files have a dozen or so. Each costs a pass over the image, however few bytes it takes.
inline constexpr int mostScans = 500;

inline QString libraryMessage(j_common_ptr state) {
    std::array<char, JMSG_LENGTH_MAX> text{};
    state->err->format_message(state, text.data());
    return text.data();
}

inline FileError jpegError(j_common_ptr state) {
    switch (state->err->msg_code) {
    case JERR_CANT_SUSPEND: // The output could not grow.
    case JERR_OUT_OF_MEMORY: throw std::bad_alloc();
    case JWRN_JPEG_EOF: return truncatedFile();
    case JERR_BAD_PRECISION:
        return FileError(Text::tr("%1-bit JPEG is not supported").arg(state->err->msg_parm.i[0]));
    case JERR_SOF_UNSUPPORTED:
        return FileError(Text::tr("lossless and hierarchical JPEG are not supported"));
    case JERR_IMAGE_TOO_BIG: return sideTooLong(FileFormat::Jpeg);
    default:
        return state->is_decompressor != 0 ? damagedFile(libraryMessage(state))
                                           : FileError(libraryMessage(state));
    }
}

/// libjpeg's state for reading or writing one picture. Every call that can fail goes through
/// `guard`.
template <class State>
class JpegSession {
public:
    explicit JpegSession(std::stop_token stop) : stop_(std::move(stop)) {
        state.err = jpeg_std_error(&errors_);
        state.client_data = this;
        errors_.error_exit = onError;
        errors_.emit_message = onMessage;
        progress_.progress_monitor = onProgress;
        guard.run([&] {
            if constexpr (std::is_same_v<State, jpeg_compress_struct>) {
                jpeg_create_compress(&state);
            } else {
                jpeg_create_decompress(&state);
            }
        });
        state.progress = &progress_;
    }
    JpegSession(const JpegSession&) = delete;
    JpegSession& operator=(const JpegSession&) = delete;
    ~JpegSession() { jpeg_destroy(reinterpret_cast<j_common_ptr>(&state)); }

    void readHeader(const QByteArray& file) {
        guard.run([&] {
            jpeg_mem_src(&state, unsignedBytes(file), file.size());
            jpeg_read_header(&state, TRUE);
        });
    }

    State state{};
    JumpGuard guard;
    Notices notices;
    JpegEnding ending = JpegEnding::Own;

private:
    static JpegSession& of(j_common_ptr common) {
        return *static_cast<JpegSession*>(common->client_data);
    }

    static void onError(j_common_ptr common) {
        const int code = common->err->msg_code;
        const bool isCut = of(common).ending == JpegEnding::Supplied &&
                           (code == JWRN_HIT_MARKER || code == JWRN_MUST_RESYNC);
        of(common).guard.fail([&] { return isCut ? truncatedFile() : jpegError(common); });
    }

    // libjpeg calls it only a warning when it makes up pixels for data that it could not decode.
    static void onMessage(j_common_ptr common, int level) {
        constexpr std::array harmless{JWRN_ADOBE_XFORM, JWRN_JFIF_MAJOR, JWRN_NOT_SEQUENTIAL,
                                      JWRN_EXTRANEOUS_DATA};
        if (level < 0 && std::ranges::count(harmless, common->err->msg_code) == 0) {
            onError(common);
        } else if (level < 0 && of(common).notices.isEmpty()) {
            of(common).notices << Text::tr("The file is irregular and may be damaged (%1).")
                                      .arg(libraryMessage(common));
        }
    }

    static void onProgress(j_common_ptr common) {
        if (of(common).stop_.stop_requested()) {
            of(common).guard.fail([] { return Error(ErrorCode::Cancelled, "cancelled"); });
        }
        if (common->is_decompressor != 0 &&
            reinterpret_cast<j_decompress_ptr>(common)->input_scan_number > mostScans) {
            of(common).guard.fail([] {
                return FileError(Text::tr("the file is past the limit of %1 scans").arg(mostScans));
            });
        }
    }

    std::stop_token stop_;
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr progress_{};
};

/// Gathers what libjpeg writes. Its own memory destination cannot be freed safely after an error.
struct JpegOutput : jpeg_destination_mgr {
    QByteArray bytes;

    JpegOutput() : jpeg_destination_mgr{nullptr, 0, start, grow, finish} {}

    static void start(j_compress_ptr state) { grow(state); }
    static boolean grow(j_compress_ptr state) {
        auto& self = *static_cast<JpegOutput*>(state->dest);
        constexpr qsizetype step = 1 << 16;
        try {
            self.bytes.resize(self.bytes.size() + step);
        } catch (const std::bad_alloc&) {
            return FALSE;
        }
        self.next_output_byte = reinterpret_cast<JOCTET*>(self.bytes.end() - step);
        self.free_in_buffer = step;
        return TRUE;
    }
    static void finish(j_compress_ptr state) {
        auto& self = *static_cast<JpegOutput*>(state->dest);
        self.bytes.chop(static_cast<qsizetype>(self.free_in_buffer));
    }
};

} // namespace turnstone::io
