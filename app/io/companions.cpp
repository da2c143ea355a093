#include "app/io/companions.h"

#include "app/io/adapt.h"
#include "app/io/codec.h"
#include "app/io/metadata/exif.h"
#include "app/io/metadata/xmp.h"

#include <turnstone/scale.h>

#include <QBuffer>
#include <QPainter>

namespace turnstone::io {
namespace {

/// The most EXIF data that a JPEG file holds.
constexpr qsizetype longestExif = 65527;

Size scaledBy(Size size, double factor) {
    return {std::max(1, qRound(size.width * factor)), std::max(1, qRound(size.height * factor))};
}

/// Where there was no picture it is black, which in a map means no gain and no depth.
Image warped(const Image& image, const QTransform& transform, Size size, MemoryLimit limit) {
    const auto lentToQt = [](MutableImageView view) {
        return QImage(view.pixels, view.size.width, view.size.height, view.stride,
                      QImage::Format_RGBX64);
    };
    Image from = convert(image.view(), PixelFormat::Rgba16, limit);
    Image to(size, PixelFormat::Rgba16, {}, limit);
    QImage canvas = lentToQt(to.mutableView());
    canvas.fill(Qt::black);
    QPainter painter(&canvas);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(transform);
    painter.drawImage(0, 0, lentToQt(from.mutableView()));
    painter.end();
    return convert(to.view(), image.palette().empty() ? image.format() : PixelFormat::Rgb8, limit);
}

/// It is stored the same way up as the first picture, whatever its own orientation tag says.
class Companion {
public:
    /// Throws if it cannot be read.
    Companion(const QByteArray& file, const WriteOptions& options) {
        device_.setData(file);
        device_.open(QIODevice::ReadOnly);
        destination_ = {
            {}, formatOfContent(device_), {.limit = options.limit, .stop = options.stop}};
        if (destination_.format != FileFormat::Jpeg && destination_.format != FileFormat::Png) {
            throw damagedFile(Text::tr("no picture"));
        }
        decoder_ = info(destination_.format).decoder(device_);
        page_ = decoder_->describe(0).info;
        page_.checkSize(options.limit);
    }

    [[nodiscard]] static bool canBeRead(const QByteArray& file, const WriteOptions& options) {
        try {
            const Companion companion(file, options);
            return true;
        } catch (const std::runtime_error&) {
            return false;
        }
    }

    [[nodiscard]] bool followsWithoutLoss(const Movement& movement) {
        const std::optional<Orientation> remapping = movement.remapping();
        return remapping && (destination_.format != FileFormat::Jpeg ||
                             decoder_->planTransfer(0, *remapping, destination_.options));
    }

    [[nodiscard]] QByteArray followed(const Movement& movement) {
        const WriteOptions& options = destination_.options;
        const std::optional<Orientation> remapping = movement.remapping();
        PageInfo result = page_;
        if (remapping && decoder_->planTransfer(0, *remapping, options)) {
            result.orient(*remapping);
            return written([&](Encoder& encoder) {
                encoder.transfer(*decoder_, 0, *remapping,
                                 withoutThumbnail(adaptedForTransfer(result, destination_)));
            });
        }
        Page page{Image(page_.size, page_.format, page_.palette, options.limit)};
        decoder_->decode(0, page, {options.limit, options.stop});
        if (remapping) {
            result.orient(*remapping);
            return encoded(orient(page.image.view(), *remapping), result);
        }
        const Size size = scaledBy(movement.to, 1.0 * page_.size.width / movement.from.width);
        const QTransform transform =
            QTransform::fromScale(1.0 / page_.size.width, 1.0 / page_.size.height) *
            movement.inShares() * QTransform::fromScale(size.width, size.height);
        result.move(transform, size);
        return encoded(warped(page.image, transform, size, options.limit), result);
    }

    /// A copy of `picture` that is about as large as this one.
    [[nodiscard]] QByteArray madeAnewFrom(const Image& picture) {
        const auto longer = [](Size size) { return 1.0 * std::max(size.width, size.height); };
        const Size size =
            scaledBy(picture.size(), std::min(1.0, longer(page_.size) / longer(picture.size())));
        PageInfo result = page_;
        result.move(std::nullopt, size);
        return encoded(scaled(picture.view(), size), result);
    }

private:
    /// Its own companions go no further.
    static PageInfo withoutThumbnail(PageInfo page) {
        if (Exif exif(page.metadata.exif); exif.hasThumbnail()) {
            exif.setThumbnail({});
            page.metadata.exif = exif.bytes();
        }
        return page;
    }

    QByteArray encoded(Image image, const PageInfo& result) {
        destination_.options.tables = JpegTables::Source;
        return written([&](Encoder& encoder) {
            encoder.add(
                adapted(Page{std::move(image), withoutThumbnail(result).metadata}, destination_));
        });
    }

    [[nodiscard]] QByteArray written(const std::function<void(Encoder&)>& write) const {
        QBuffer file;
        file.open(QIODevice::ReadWrite);
        Notices ignored;
        const auto encoder =
            info(destination_.format).encoder({file, destination_.options, 1, ignored});
        write(*encoder);
        encoder->finish();
        return file.data();
    }

    QBuffer device_;
    Destination destination_;
    std::unique_ptr<Decoder> decoder_;
    PageInfo page_;
};

void dropThumbnail(Exif& exif, Metadata& metadata) {
    exif.setThumbnail({});
    metadata.exif = exif.bytes();
}

} // namespace

void planCompanions(PageInfo& page, const WriteOptions& options) {
    Metadata& metadata = page.metadata;
    if (Exif exif(metadata.exif);
        exif.hasThumbnail() && !Companion::canBeRead(exif.thumbnail(), options)) {
        dropThumbnail(exif, metadata);
        metadata.omit(nameOfThumbnail());
    }
    if (metadata.movement.isNone()) {
        return;
    }
    const auto canFollow = [&](const QByteArray& file) {
        return metadata.movement.transform && Companion::canBeRead(file, options);
    };
    const auto noteCost = [&](const QByteArray& file, const QString& name) {
        if (!Companion(file, options).followsWithoutLoss(metadata.movement)) {
            page.notices << Text::tr("Turned with the picture and encoded again: %1.").arg(name);
            metadata.hasCompanionEncodedAgain = true;
        }
    };
    if (std::ranges::any_of(metadata.attachments, [&](const Attachment& each) {
            return each.isPicture() && !canFollow(each.bytes);
        })) {
        omitAttachments(metadata);
    }
    for (const Attachment& attachment : metadata.attachments) {
        if (attachment.kind == Attachment::Kind::Map) {
            noteCost(attachment.bytes, attachment.name);
        } else if (attachment.kind == Attachment::Kind::Fixed) {
            page.notices
                << Text::tr("Kept as it is, not turned or cropped: %1.").arg(attachment.name);
        }
    }
    QByteArrayList inXmp;
    changePicturesInXmp(metadata, [&](const QByteArray& file) { return inXmp.emplace_back(file); });
    if (!std::ranges::all_of(inXmp, canFollow)) {
        return omitPicturesInXmp(metadata);
    }
    for (const QByteArray& file : inXmp) {
        noteCost(file, nameOfDepthMap());
    }
}

void turnCompanions(Metadata& metadata, const Image* result, const WriteOptions& options) {
    const Movement& movement = metadata.movement;
    if (movement.isNone()) {
        return;
    }
    const auto map = [&](const QByteArray& file) {
        return Companion(file, options).followed(movement);
    };
    const auto preview = [&](const QByteArray& file) {
        return result ? Companion(file, options).madeAnewFrom(*result) : map(file);
    };
    for (Attachment& attachment : metadata.attachments) {
        if (attachment.isPicture()) {
            attachment.bytes = attachment.kind == Attachment::Kind::Map ? map(attachment.bytes)
                                                                        : preview(attachment.bytes);
        }
    }
    changePicturesInXmp(metadata, map);
    if (Exif exif(metadata.exif); exif.hasThumbnail()) {
        try {
            exif.setThumbnail(preview(exif.thumbnail()));
            if (exif.bytes().size() <= longestExif) {
                metadata.exif = exif.bytes();
                return;
            }
        } catch (const FileError&) { // A damaged thumbnail is no reason not to save the picture.
        }
        dropThumbnail(exif, metadata);
        metadata.omit(nameOfThumbnail());
    }
}

} // namespace turnstone::io
