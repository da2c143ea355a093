// Decoding and encoding. CMYK is stored inverted, as Adobe's programs began and all now expect.
#include "app/io/jpeg/jpeg.h"
#include "app/io/jpeg/jpeg_metadata.h"

namespace turnstone::io {
namespace {

/// From here up, halving the colour's resolution would lose more than quantising does.
constexpr int fullColorQuality = 90;

class JpegDecoder : public Decoder {
public:
    explicit JpegDecoder(QIODevice& device) : device_(device) {}

    StoredPage read(int /*index*/, const ReadOptions& options) override {
        JpegInput input(device_, options.stop);
        jpeg_decompress_struct& state = input.state;
        Page page{input.allocate(options), readJpegMetadata(input)};
        const MutableImageView image = page.image.mutableView();
        input.guard.run([&] {
            jpeg_start_decompress(&state);
            for (int y = 0; y < image.size.height; ++y) {
                JSAMPROW row = image.row(y);
                jpeg_read_scanlines(&state, &row, 1);
                if (image.format == PixelFormat::Cmyk8) {
                    invertBytes(rowOf(image, y));
                }
            }
            jpeg_finish_decompress(&state);
        });
        page.notices = input.notices;
        return {std::move(page)};
    }

private:
    QIODevice& device_;
};

} // namespace

std::unique_ptr<Decoder> jpegDecoder(QIODevice& device) {
    return std::make_unique<JpegDecoder>(device);
}

void writeJpeg(const Sink& sink, const Page& page) {
    const ImageView image = page.image.view();
    const bool isCmyk = image.format == PixelFormat::Cmyk8;
    const int quality = sink.options.quality.value_or(defaultJpegQuality);
    const JpegStyle style = page.metadata.jpeg.value_or(JpegStyle());
    JpegOutput output(sink);
    jpeg_compress_struct& state = output.state;
    state.image_width = image.size.width;
    state.image_height = image.size.height;
    state.input_components = info(image.format).channels;
    state.in_color_space = isCmyk                              ? JCS_CMYK
                           : image.format == PixelFormat::Rgb8 ? JCS_RGB
                                                               : JCS_GRAYSCALE;
    output.guard.run([&] {
        jpeg_set_defaults(&state);
        jpeg_set_quality(&state, quality, TRUE);
        if (style.progressive) {
            jpeg_simple_progression(&state);
        }
    });
    if (!style.subsampled && quality >= fullColorQuality) {
        state.comp_info[0].h_samp_factor = state.comp_info[0].v_samp_factor = 1;
    }
    setJpegResolution(output, page.metadata.resolution, sink.notices);
    output.guard.run([&] { jpeg_start_compress(&state, TRUE); });
    writeJpegSegments(output, page.metadata, sink.notices);

    std::vector<JSAMPLE> row(rowOf(image, 0).size());
    output.guard.run([&] {
        for (int y = 0; y < image.size.height; ++y) {
            std::ranges::copy(rowOf(image, y), row.begin());
            if (isCmyk) {
                invertBytes(row);
            }
            JSAMPROW start = row.data();
            jpeg_write_scanlines(&state, &start, 1);
        }
        jpeg_finish_compress(&state);
    });
    if (!sink.options.quality) {
        sink.notices
            << Text::tr("JPEG is lossy: the picture was encoded at quality %1.").arg(quality);
    }
}

} // namespace turnstone::io
