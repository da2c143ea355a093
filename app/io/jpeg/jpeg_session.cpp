#include "app/io/jpeg/jpeg_session.h"

#include <jerror.h>

namespace turnstone::io {
namespace {

/// Real files have a dozen or so. Each costs a pass over the image, however few bytes it takes.
constexpr int mostScans = 500;

QString libraryMessage(j_common_ptr state) {
    std::array<char, JMSG_LENGTH_MAX> text{};
    state->err->format_message(state, text.data());
    return text.data();
}

FileError jpegError(j_common_ptr state) {
    switch (state->err->msg_code) {
    case JERR_OUT_OF_MEMORY: return FileError(Text::tr("there is not enough memory"));
    case JERR_BAD_PRECISION:
        return FileError(Text::tr("%1-bit JPEG is not supported").arg(state->err->msg_parm.i[0]));
    case JERR_SOF_UNSUPPORTED:
        return FileError(Text::tr("lossless and hierarchical JPEG are not supported"));
    case JERR_IMAGE_TOO_BIG:
        return FileError(
            Text::tr("%1 is limited to %2 px a side").arg("JPEG").arg(JPEG_MAX_DIMENSION));
    default:
        return state->is_decompressor != 0 ? damagedFile(libraryMessage(state))
                                           : FileError(libraryMessage(state));
    }
}

} // namespace

JpegSession::JpegSession(QIODevice& device, std::stop_token stop)
    : device_(device), stop_(std::move(stop)) {
    jpeg_std_error(&errors_);
    errors_.error_exit = onError;
    errors_.emit_message = onMessage;
    progress_.progress_monitor = onProgress;
}

void JpegSession::onError(j_common_ptr state) {
    of(state).guard.fail([&] { return jpegError(state); });
}

// libjpeg calls it only a warning when it makes up pixels for data that it could not decode.
void JpegSession::onMessage(j_common_ptr state, int level) {
    if (level >= 0) {
        return;
    }
    switch (state->err->msg_code) {
    case JWRN_ADOBE_XFORM:
    case JWRN_JFIF_MAJOR:
    case JWRN_NOT_SEQUENTIAL:
    case JWRN_BOGUS_ICC:
    case JWRN_EXTRANEOUS_DATA:
        if (Notices& notices = of(state).notices; notices.isEmpty()) {
            notices << Text::tr("The file is irregular and may be damaged (%1).")
                           .arg(libraryMessage(state));
        }
        return;
    default: onError(state);
    }
}

void JpegSession::onProgress(j_common_ptr state) {
    JpegSession& session = of(state);
    if (session.stop_.stop_requested()) {
        session.guard.fail([] { return Error(ErrorCode::Cancelled, "cancelled"); });
    }
    if (state->is_decompressor != 0 &&
        reinterpret_cast<j_decompress_ptr>(state)->input_scan_number > mostScans) {
        session.guard.fail([] {
            return FileError(Text::tr("the file is past the limit of %1 scans").arg(mostScans));
        });
    }
}

JpegInput::JpegInput(QIODevice& device, std::stop_token stop)
    : JpegSession(device, std::move(stop)), owner_(&state, jpeg_destroy_decompress) {
    source_.init_source = source_.term_source = [](j_decompress_ptr) {};
    source_.fill_input_buffer = refill;
    source_.skip_input_data = skip;
    source_.resync_to_restart = jpeg_resync_to_restart;
    state.err = &errors_;
    state.client_data = static_cast<JpegSession*>(this);
    device.seek(0);
    guard.run([&] {
        jpeg_create_decompress(&state);
        state.src = &source_;
        state.progress = &progress_;
        constexpr unsigned wholeSegment = 0xFFFF;
        jpeg_save_markers(&state, JPEG_COM, wholeSegment);
        for (int marker = JPEG_APP0 + 1; marker < JPEG_APP0 + 16; ++marker) {
            jpeg_save_markers(&state, marker, wholeSegment);
        }
        jpeg_read_header(&state, TRUE);
    });
}

Image JpegInput::allocate(const ReadOptions& options) const {
    const Size size = sizeFromFile(state.image_width, state.image_height);
    switch (state.out_color_space) {
    case JCS_GRAYSCALE: return options.allocate(size, PixelFormat::Grey8);
    case JCS_RGB: return options.allocate(size, PixelFormat::Rgb8);
    case JCS_CMYK: return options.allocate(size, PixelFormat::Cmyk8);
    default:
        throw FileError(Text::tr("images with %1 channels of this kind are not supported")
                            .arg(state.num_components));
    }
}

boolean JpegInput::refill(j_decompress_ptr state) {
    JpegSession& session = of(state);
    const qint64 count =
        session.device_.read(reinterpret_cast<char*>(session.buffer_.data()), bufferBytes);
    if (count <= 0) {
        session.guard.fail(truncatedFile);
    }
    state->src->next_input_byte = session.buffer_.data();
    state->src->bytes_in_buffer = count;
    return TRUE;
}

void JpegInput::skip(j_decompress_ptr state, long count) {
    jpeg_source_mgr& source = *state->src;
    auto left = static_cast<std::size_t>(std::max(0L, count));
    for (; left > source.bytes_in_buffer; refill(state)) {
        left -= source.bytes_in_buffer;
    }
    source.next_input_byte += left;
    source.bytes_in_buffer -= left;
}

JpegOutput::JpegOutput(const Sink& sink)
    : JpegSession(sink.device, sink.options.stop), owner_(&state, jpeg_destroy_compress) {
    destination_.init_destination = [](j_compress_ptr self) { flush(self, 0); };
    destination_.empty_output_buffer = [](j_compress_ptr self) -> boolean {
        flush(self, bufferBytes);
        return TRUE;
    };
    destination_.term_destination = [](j_compress_ptr self) {
        flush(self, bufferBytes - self->dest->free_in_buffer);
    };
    state.err = &errors_;
    state.client_data = static_cast<JpegSession*>(this);
    guard.run([&] { jpeg_create_compress(&state); });
    state.dest = &destination_;
    state.progress = &progress_;
}

void JpegOutput::flush(j_compress_ptr state, std::size_t count) {
    JpegSession& session = of(state);
    const auto wanted = static_cast<qint64>(count);
    if (session.device_.write(reinterpret_cast<const char*>(session.buffer_.data()), wanted) !=
        wanted) {
        session.guard.fail([&] { return FileError(session.device_.errorString()); });
    }
    state->dest->next_output_byte = session.buffer_.data();
    state->dest->free_in_buffer = bufferBytes;
}

} // namespace turnstone::io
