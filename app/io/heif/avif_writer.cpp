#include "app/io/heif/heif.h"

namespace turnstone::io {
namespace {

constexpr int defaultAvifQuality = 90;
constexpr int deepestAvif = 12;

int avifDepthFor(const PageInfo& page) {
    const RawPart* had = page.metadata.rawPart(FileFormat::Avif, heifDepthKey);
    return info(page.format).bitsPerSample == 8 ? 8
           : had && had->data.toInt() <= 10     ? 10
                                                : deepestAvif;
}

HeifImage heifImageOf(const Page& page) {
    const ImageView from = page.image.view();
    const int bits = avifDepthFor(page.info());
    auto image = madeByHeif<HeifImage>([&](heif_image** made) {
        return heif_image_create(from.size.width, from.size.height, heif_colorspace_RGB,
                                 heifLayoutOf(from.format), made);
    });
    checkHeif(heif_image_add_plane(image.get(), heif_channel_interleaved, from.size.width,
                                   from.size.height, bits));
    int stride = 0;
    const MutableImageView to{heif_image_get_plane(image.get(), heif_channel_interleaved, &stride),
                              from.size, stride, from.format};
    const SampleRange range{0, (1 << bits) - 1};
    for (int y = 0; y < from.size.height; ++y) {
        std::ranges::copy(rowOf(from, y), to.row(y));
        if (bits > 8) {
            changeSamples(rowOf(to, y), UINT16_MAX,
                          [&](int level) { return range.valueOf(level, UINT16_MAX); });
            swapBigEndianSamples(rowOf(to, y));
        }
    }
    if (const QByteArray& profile = page.metadata.profile; !profile.isEmpty()) {
        checkHeif(heif_image_set_raw_color_profile(image.get(), "prof", profile.constData(),
                                                   profile.size()));
    }
    return image;
}

HeifColors heifColorsOf(const Metadata& metadata) {
    HeifColors colors(heif_nclx_color_profile_alloc());
    const RawPart* had = metadata.rawPart(FileFormat::Avif, heifColorKey);
    const auto number = [&](int at, int usual) {
        return static_cast<std::uint16_t>(had ? bigEndianAt(had->data, at, 1) : usual);
    };
    checkHeif(heif_nclx_color_profile_set_color_primaries(
        colors.get(), number(0, heif_color_primaries_ITU_R_BT_709_5)));
    checkHeif(heif_nclx_color_profile_set_transfer_characteristics(
        colors.get(), number(1, heif_transfer_characteristic_IEC_61966_2_1)));
    colors->matrix_coefficients = heif_matrix_coefficients_ITU_R_BT_601_6;
    colors->full_range_flag = 1;
    return colors;
}

class AvifEncoder : public Encoder {
public:
    using Encoder::Encoder;

    void add(const Page& page) override {
        const HeifHandle handle = encoded(page);
        const Metadata& metadata = page.metadata;
        if (!metadata.exif.isEmpty()) {
            checkHeif(heif_context_add_exif_metadata(context_.get(), handle.get(),
                                                     metadata.exif.constData(),
                                                     static_cast<int>(metadata.exif.size())));
        }
        if (!metadata.xmp.isEmpty()) {
            checkHeif(heif_context_add_XMP_metadata(context_.get(), handle.get(),
                                                    metadata.xmp.constData(),
                                                    static_cast<int>(metadata.xmp.size())));
        }
    }

    void finish() override {
        QByteArray file;
        heif_writer writer{1, [](heif_context*, const void* bytes, std::size_t count, void* to) {
                               *static_cast<QByteArray*>(to) += copyOfBytes(bytes, count);
                               return heif_error{heif_error_Ok, heif_suberror_Unspecified, ""};
                           }};
        checkHeif(heif_context_write(context_.get(), &writer, &file));
        sink.write(file);
    }

private:
    [[nodiscard]] HeifHandle encoded(const Page& page) const {
        constexpr int speed = 8; // Slower settings take minutes over a photograph.
        const auto encoder =
            madeByHeif<HeifPtr<heif_encoder, heif_encoder_release>>([&](heif_encoder** made) {
                return heif_context_get_encoder_for_format(context_.get(), heif_compression_AV1,
                                                           made);
            });
        const int quality = sink.options.quality.value_or(defaultAvifQuality);
        checkHeif(heif_encoder_set_lossy_quality(encoder.get(), quality));
        // Not every encoder has these.
        heif_encoder_set_parameter_integer(encoder.get(), "speed", speed);
        heif_encoder_set_parameter_string(encoder.get(), "chroma",
                                          quality < defaultAvifQuality ? "420" : "444");
        const HeifImage image = heifImageOf(page);
        const HeifColors colors = heifColorsOf(page.metadata);
        checkHeif(heif_image_set_nclx_color_profile(image.get(), colors.get()));
        const HeifPtr<heif_encoding_options, heif_encoding_options_free> options(
            heif_encoding_options_alloc());
        options->output_nclx_profile = colors.get();
        options->macOS_compatibility_workaround_no_nclx_profile = 0;
        return madeByHeif<HeifHandle>([&](heif_image_handle** made) {
            return heif_context_encode_image(context_.get(), image.get(), encoder.get(),
                                             options.get(), made);
        });
    }

    HeifContext context_ = newHeifContext();
};

PixelFormat avifPixelFormat(const PageInfo& page, const Destination& /*destination*/) {
    return pixelFormatWith(info(page.format).hasAlphaChannel() || hasTransparency(page.shape())
                               ? ColorModel::Rgba
                               : ColorModel::Rgb,
                           info(page.format).bitsPerSample > 8 ? 16 : 8)
        .value();
}

void settleAvif(PageInfo& page, const WriteOptions& options) {
    if (!options.quality) {
        page.notices << Text::tr("AVIF is lossy here: the picture is encoded at quality %1.")
                            .arg(defaultAvifQuality);
    }
    const RawPart* had = page.metadata.rawPart(FileFormat::Avif, heifDepthKey);
    if (avifDepthFor(page) == deepestAvif && (!had || had->data.toInt() > deepestAvif)) {
        page.metadata.omit(Text::tr("the depth beyond %1 bits").arg(deepestAvif),
                           Omission::Weight::Picture);
    }
}

} // namespace

FileFormatInfo avifFormat() {
    return {.format = FileFormat::Avif,
            .name = "avif",
            .title = "AVIF",
            .suffixes = "avif",
            .holds = Holds::Profile | Holds::ExifAndXmp,
            // libheif refuses to read more.
            .longestSide = 32'768,
            .recognizes = isAvif,
            .decoder = newHeifDecoder,
            .storedFormat = avifPixelFormat,
            .settleCoding = settleAvif,
            .encoder = newEncoder<AvifEncoder>};
}

} // namespace turnstone::io
