#include "app/io/heif/heif.h"
#include "app/io/metadata/color_profile.h"
#include "app/io/metadata/exif.h"

namespace turnstone::io {
namespace {

void readBlocks(const heif_image_handle* handle, Metadata& metadata) {
    std::vector<heif_item_id> blocks(
        heif_image_handle_get_number_of_metadata_blocks(handle, nullptr));
    heif_image_handle_get_list_of_metadata_block_IDs(handle, nullptr, blocks.data(),
                                                     static_cast<int>(blocks.size()));
    for (const heif_item_id block : blocks) {
        QByteArray bytes(static_cast<qsizetype>(heif_image_handle_get_metadata_size(handle, block)),
                         '\0');
        checkHeif(heif_image_handle_get_metadata(handle, block, bytes.data()));
        if (qstrcmp(heif_image_handle_get_metadata_type(handle, block), "Exif") == 0 &&
            metadata.exif.isEmpty()) {
            // It starts with how much further on the byte order mark is.
            metadata.exif = bytes.mid(4 + bigEndianAt(bytes, 0, 4));
        } else if (qstrcmp(heif_image_handle_get_metadata_content_type(handle, block),
                           "application/rdf+xml") == 0 &&
                   metadata.xmp.isEmpty()) {
            metadata.xmp = bytes;
        } else {
            metadata.omit(nameOfUnknownPart());
        }
    }
}

void readColors(const heif_image_handle* handle, Metadata& metadata) {
    if (const std::size_t bytes = heif_image_handle_get_raw_color_profile_size(handle); bytes > 0) {
        metadata.profile.resize(static_cast<qsizetype>(bytes));
        checkHeif(heif_image_handle_get_raw_color_profile(handle, metadata.profile.data()));
    }
    heif_color_profile_nclx* found = nullptr;
    const bool isGiven =
        heif_image_handle_get_nclx_color_profile(handle, &found).code == heif_error_Ok;
    const HeifColors colors(found);
    if (!isGiven) {
        return;
    }
    const int curve = colors->transfer_characteristics;
    const bool isUsual = colors->color_primaries <= heif_color_primaries_unspecified &&
                         (curve <= heif_transfer_characteristic_unspecified ||
                          curve == heif_transfer_characteristic_IEC_61966_2_1 ||
                          curve == heif_transfer_characteristic_ITU_R_BT_601_6);
    metadata.rawParts.append(
        {FileFormat::Avif, heifColorKey,
         bigEndian(colors->color_primaries, 1) + bigEndian(curve, 1), nameOfColorPart(),
         isUsual || !metadata.profile.isEmpty() ? RawPart::Role::Coding : RawPart::Role::Color});
}

void nameOtherPictures(const heif_image_handle* handle, Metadata& metadata) {
    constexpr int filter =
        LIBHEIF_AUX_IMAGE_FILTER_OMIT_ALPHA | LIBHEIF_AUX_IMAGE_FILTER_OMIT_DEPTH;
    if (heif_image_handle_get_number_of_auxiliary_images(handle, filter) > 0) {
        metadata.omit(Text::tr("the HDR gain map or the portrait's masks"),
                      Omission::Weight::Picture);
    }
    if (heif_image_handle_has_depth_image(handle) != 0) {
        metadata.omit(nameOfDepthMap(), Omission::Weight::Picture);
    }
    if (heif_image_handle_get_number_of_thumbnails(handle) > 0) {
        metadata.omit(nameOfThumbnail());
    }
}

/// libheif passes over the boxes that it has no use for.
void nameOtherBoxes(const QByteArray& file, Metadata& metadata) {
    constexpr int headerBytes = 8;
    for (qsizetype at = 0; at < file.size();) {
        const QByteArray type = file.mid(at + 4, 4);
        const qint64 shortLength = bigEndianAt(file, at, 4);
        const std::uint64_t length = shortLength == 1
                                         ? numberAt(file, at + headerBytes, 8, QSysInfo::BigEndian)
                                         : shortLength;
        const bool isLast = length < headerBytes || std::cmp_greater(length, file.size() - at);
        const QByteArray box = QByteArray::fromRawData(
            file.data() + at, isLast ? file.size() - at : static_cast<qsizetype>(length));
        if (type == "moov") {
            metadata.omit(Text::tr("the other frames of the sequence"), Omission::Weight::Picture);
        } else if (type == "mpvd" || (type == "sefd" && box.contains("ftyp"))) {
            metadata.omit(nameOfVideo(), Omission::Weight::Picture);
        } else if (type == "ftyp" && box.contains("tmap")) {
            metadata.omit(nameOfGainMap(), Omission::Weight::Picture);
        } else if (!QByteArrayList{"ftyp", "meta", "mdat", "free", "skip"}.contains(type)) {
            metadata.omit(isLast ? nameOfTrailingBytes() : nameOfUnknownPart());
        }
        at += box.size();
    }
}

/// Each picture that the file shows is a page, and the main one is the first.
class HeifDecoder : public Decoder {
public:
    explicit HeifDecoder(QIODevice& device) : file_(bytesAt(device, 0, device.size())) {
        checkHeif(heif_context_read_from_memory_without_copy(context_.get(), file_.constData(),
                                                             file_.size(), nullptr));
        heif_item_id primary = 0;
        checkHeif(heif_context_get_primary_image_ID(context_.get(), &primary));
        pictures_.resize(heif_context_get_number_of_top_level_images(context_.get()));
        heif_context_get_list_of_top_level_image_IDs(context_.get(), pictures_.data(),
                                                     static_cast<int>(pictures_.size()));
        std::erase(pictures_, primary);
        pictures_.insert(pictures_.begin(), primary);
    }

    [[nodiscard]] int pageCount() const override { return static_cast<int>(pictures_.size()); }

    StoredPage describe(int index) override {
        const HeifHandle handle = handleOf(index);
        PageInfo page;
        Metadata& metadata = page.metadata;
        readBlocks(handle.get(), metadata);
        readColors(handle.get(), metadata);
        nameOtherPictures(handle.get(), metadata);
        nameOtherBoxes(file_, metadata);
        const int bits = heif_image_handle_get_luma_bits_per_pixel(handle.get());
        metadata.rawParts.append(
            {FileFormat::Avif, heifDepthKey, QByteArray::number(bits), {}, RawPart::Role::Coding});
        const bool isGrey = modelOfProfile(metadata.profile) == ColorModel::Grey;
        const ColorModel model = heif_image_handle_has_alpha_channel(handle.get()) != 0
                                     ? (isGrey ? ColorModel::GreyAlpha : ColorModel::Rgba)
                                     : (isGrey ? ColorModel::Grey : ColorModel::Rgb);
        page.format = pixelFormatWith(model, bits > 8 ? 16 : 8).value();
        // libheif sets the pixels upright. The EXIF orientation only repeats what that does, so it
        // moves nothing but the places that the metadata names.
        const Exif exif(metadata.exif);
        page.size = orientedSize(
            {heif_image_handle_get_width(handle.get()), heif_image_handle_get_height(handle.get())},
            exif.orientation());
        metadata.resolution = exif.resolution();
        page.orient(exif.orientation());
        return {page};
    }

    void decode(int index, Page& page, const ReadOptions& options) override {
        const HeifHandle handle = handleOf(index);
        const FormatInfo& format = info(page.image.format());
        const PixelFormat colored =
            pixelFormatWith(format.hasAlphaChannel() ? ColorModel::Rgba : ColorModel::Rgb,
                            format.bitsPerSample)
                .value();
        const auto image = madeByHeif<HeifImage>([&](heif_image** made) {
            return heif_decode_image(handle.get(), made, heif_colorspace_RGB, heifLayoutOf(colored),
                                     nullptr);
        });
        throwIfStopped(options.stop);
        int stride = 0;
        const MutableImageView view{
            heif_image_get_plane(image.get(), heif_channel_interleaved, &stride),
            {heif_image_get_width(image.get(), heif_channel_interleaved),
             heif_image_get_height(image.get(), heif_channel_interleaved)},
            stride,
            colored};
        const int bits = heif_image_get_bits_per_pixel_range(image.get(), heif_channel_interleaved);
        if (view.pixels == nullptr || view.size != page.image.size() || bits < 8 || bits > 16 ||
            (bits > 8) != (format.bitsPerSample > 8)) {
            throw damagedFile(Text::tr("the picture is not as its header says"));
        }
        const SampleRange range{0, (1 << bits) - 1};
        for (int y = 0; bits > 8 && y < view.size.height; ++y) {
            swapBigEndianSamples(rowOf(view, y));
            changeSamples(rowOf(view, y), UINT16_MAX,
                          [&](int value) { return range.levelOf(value, UINT16_MAX); });
        }
        page.image = convert({view.pixels, view.size, view.stride, colored}, page.image.format(),
                             options.limit);
    }

private:
    [[nodiscard]] HeifHandle handleOf(int index) const {
        return madeByHeif<HeifHandle>([&](heif_image_handle** made) {
            return heif_context_get_image_handle(context_.get(), pictures_.at(index), made);
        });
    }

    QByteArray file_;
    HeifContext context_ = newHeifContext();
    std::vector<heif_item_id> pictures_;
};

} // namespace

std::unique_ptr<Decoder> newHeifDecoder(QIODevice& device) {
    return std::make_unique<HeifDecoder>(device);
}

} // namespace turnstone::io
