// libjpeg's state for reading or writing one file. Every call that can fail goes through `guard`.
#pragma once

#include "app/io/codec.h"
#include "app/io/jump_guard.h"

#include <cstdio>

#include <jpeglib.h>

namespace turnstone::io {

class JpegSession {
public:
    JpegSession(const JpegSession&) = delete;
    JpegSession& operator=(const JpegSession&) = delete;

    JumpGuard guard;
    Notices notices;

protected:
    JpegSession(QIODevice& device, std::stop_token stop);
    ~JpegSession() = default;

    template <class State>
    static JpegSession& of(State* state) {
        return *static_cast<JpegSession*>(state->client_data);
    }

    static void onError(j_common_ptr state);
    static void onMessage(j_common_ptr state, int level);
    static void onProgress(j_common_ptr state);

    friend class JpegInput;
    friend class JpegOutput;

private:
    static constexpr int bufferBytes = 1 << 16;

    QIODevice& device_;
    std::stop_token stop_;
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr progress_{};
    std::vector<JOCTET> buffer_ = std::vector<JOCTET>(bufferBytes);
};

/// On construction it has read the header, and every segment of metadata.
class JpegInput : public JpegSession {
public:
    JpegInput(QIODevice& device, std::stop_token stop);

    /// A blank image of the size and format to which the file decodes.
    [[nodiscard]] Image allocate(const ReadOptions& options) const;

    jpeg_decompress_struct state{};

private:
    static boolean refill(j_decompress_ptr state);
    static void skip(j_decompress_ptr state, long count);

    jpeg_source_mgr source_{};
    std::unique_ptr<jpeg_decompress_struct, decltype(&jpeg_destroy_decompress)> owner_;
};

class JpegOutput : public JpegSession {
public:
    explicit JpegOutput(const Sink& sink);

    jpeg_compress_struct state{};

private:
    static void flush(j_compress_ptr state, std::size_t count);

    jpeg_destination_mgr destination_{};
    std::unique_ptr<jpeg_compress_struct, decltype(&jpeg_destroy_compress)> owner_;
};

} // namespace turnstone::io
