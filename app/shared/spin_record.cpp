#include "app/shared/spin_record.h"

#include "app/io/metadata/xmp.h"
#include "app/shared/values.h"
#include "app/shared/wording.h"

namespace turnstone::app {
namespace {

constexpr int recordVersion = 1;

int stepsWound(const Spin& spin, int frame) {
    return std::min(frame, 2 * spin.request().steps - frame);
}

} // namespace

SpinRecord SpinRecord::of(const Spin& spin, int frame) {
    return {spin.request().step, stepsWound(spin, frame), spin.home()};
}

bool SpinRecord::isIn(const io::Metadata& metadata) {
    return io::ownProperties(metadata.xmp).contains("SpinVersion");
}

SpinRecord SpinRecord::readFrom(const io::Page& page) {
    const io::OwnProperties fields = io::ownProperties(page.metadata.xmp);
    if (!fields.contains("SpinVersion")) {
        throw io::FileError(Words::tr("it has no record of having been scrambled by Turnstone"));
    }
    if (fields["SpinVersion"].toInt() > recordVersion) {
        throw io::FileError(Words::tr("it was scrambled by a newer version of Turnstone"));
    }
    const auto angle = parseAngle(fields["Angle"]);
    const auto canvas = canvasNamed(fields["Canvas"].toStdString());
    const auto number = [&](int index) {
        return fields["Home"].section(',', index, index).toInt();
    };
    const SpinRecord record{{angle.value_or(Angle()), methodNamed(fields["Method"].toStdString()),
                             canvas.value_or(Canvas::Expand), parseColor(fields["Fill"]),
                             parsePoint(fields["Center"]),
                             fields["Light"] == "linear" ? Light::Linear : Light::Stored,
                             fields["OneBit"] == "threshold" ? OneBit::Threshold : OneBit::Widen},
                            fields["Steps"].toInt(),
                            {number(0), number(1), number(2), number(3)}};
    const Request& step = record.step;
    if (!angle || !step.method || !step.fill || !step.center ||
        (canvas != Canvas::Same && canvas != Canvas::Wrap) || record.steps < 1 ||
        record.steps > maxSteps || !Rect::of(page.image.size()).contains(record.home)) {
        throw io::FileError(
            Words::tr("its record of being scrambled is damaged, or the image has been resized"));
    }
    return record;
}

void SpinRecord::writeTo(io::Metadata& metadata) const {
    metadata.xmp = io::withOwnProperties(
        metadata.xmp,
        {{"SpinVersion", QString::number(recordVersion)},
         {"Angle", exactText(step.angle.degrees())},
         {"Method", info(step.method.value()).name},
         {"Canvas", info(step.canvas).name},
         {"Fill", exactText(step.fill.value())},
         {"Center", exactText(step.center.value())},
         {"Light", step.light == Light::Linear ? "linear" : "stored"},
         {"OneBit", step.oneBit == OneBit::Threshold ? "threshold" : "widen"},
         {"Steps", QString::number(steps)},
         {"Home",
          QString("%1,%2,%3,%4").arg(home.x).arg(home.y).arg(home.width).arg(home.height)}});
}

void SpinRecord::removeFrom(io::Metadata& metadata) {
    metadata.xmp = io::withOwnProperties(metadata.xmp, {});
}

SpinRequest SpinRecord::unwinding() const {
    Request back = step;
    back.angle = -step.angle;
    return {back, steps};
}

Image cutOut(ImageView image, Rect part) {
    const Rotation copy(image, Request());
    Image result(part.size(), copy.format(), copy.palette(), {UINT64_MAX});
    copy.render(result.mutableView(), part.topLeft());
    return result;
}

io::Page pageOfFrame(Spin& spin, int frame, io::Metadata metadata, const Execution& execution) {
    const auto image = spin.frame(frame, execution);
    const bool isWound = stepsWound(spin, frame) > 0;
    io::Notices notices = noticesOn(spin.report());
    if (SpinRecord::isIn(metadata)) {
        SpinRecord::removeFrom(metadata);
        notices << Words::tr(
            "The record of how to unwind this image no longer holds, so it was left out.");
    }
    if (isWound) {
        SpinRecord::of(spin, frame).writeTo(metadata);
    }
    return {cutOut(image->view(), isWound ? Rect::of(image->size()) : spin.home()),
            std::move(metadata), notices};
}

EditedPage unwound(io::Page page, const Execution& execution, MemoryLimit limit) {
    const SpinRecord record = SpinRecord::readFrom(page);
    Spin spin(page.image.view(), record.unwinding(), execution, noCheckpoints, limit);
    page.image = cutOut(spin.frame(spin.lastStep(), execution)->view(), record.home);
    SpinRecord::removeFrom(page.metadata);
    return {
        std::move(page),
        Words::tr("unwound %1 steps of %2").arg(record.steps).arg(angleText(record.step.angle))};
}

std::optional<QString> spoilsUnwinding(const io::Metadata& metadata, PixelFormat pixels,
                                       const io::Destination& destination) {
    const io::WriteOptions& options = destination.options;
    const auto& style = metadata.tiff;
    const bool isJpegInside = options.compression
                                  ? options.compression == io::TiffCompression::Jpeg
                                  : style && style->compression == io::TiffCompression::Jpeg;
    const bool isLossy = destination.format == io::FileFormat::Jpeg ||
                         destination.format == io::FileFormat::Gif ||
                         (destination.format == io::FileFormat::WebP && options.quality) ||
                         (destination.format == io::FileFormat::Tiff && isJpegInside);
    const bool isNarrowed =
        destination.format != io::FileFormat::Tiff &&
        (info(pixels).model == ColorModel::Cmyk ||
         (info(pixels).bitsPerSample == 16 && destination.format != io::FileFormat::Png));
    if (isLossy || isNarrowed) {
        return Words::tr("This format changes pixels, so the image will not unwind exactly. PNG or "
                         "TIFF would keep them.");
    }
    if (!info(destination.format).holds.testFlag(io::Holds::ProfileExifAndXmp) ||
        options.metadata == io::MetadataUse::Strip) {
        return Words::tr(
            "The record of how to unwind the image will be missing from this file. PNG keeps it.");
    }
    return std::nullopt;
}

} // namespace turnstone::app
