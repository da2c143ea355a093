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

QString sizeField(Size size) {
    return QString("%1,%2").arg(size.width).arg(size.height);
}

const char* wordFor(Light light) {
    return light == Light::Linear ? "linear" : "stored";
}

const char* wordFor(OneBit oneBit) {
    return oneBit == OneBit::Threshold ? "threshold" : "widen";
}

/// Why turning back cannot give the original, if it cannot.
std::optional<QString> lossIn(const SpinRecord& record, const Report& step) {
    if (onlyRemaps(step)) {
        return std::nullopt;
    }
    if (info(record.step.method.value()).kind != MethodKind::Shears) {
        return Words::tr("This is not the original: only shears can be undone exactly.");
    }
    if (record.step.canvas == Canvas::Same && record.home.size() == record.size) {
        return Words::tr(
            "Anything that left the canvas is gone. The canvases embed and wrap lose nothing.");
    }
    return std::nullopt;
}

} // namespace

SpinRecord SpinRecord::of(const Spin& spin, int frame, Size size) {
    return {spin.request().step, stepsWound(spin, frame), spin.home(), size};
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
    const SpinRecord record{
        {angle.value_or(Angle()), methodNamed(fields["Method"].toStdString()),
         canvas.value_or(Canvas::Expand), parseColor(fields["Fill"]), parsePoint(fields["Center"]),
         fields["Light"] == wordFor(Light::Linear) ? Light::Linear : Light::Stored,
         fields["OneBit"] == wordFor(OneBit::Threshold) ? OneBit::Threshold : OneBit::Widen},
        fields["Steps"].toInt(),
        {number(0), number(1), number(2), number(3)},
        page.image.size()};
    const Request& step = record.step;
    if (fields["SpinVersion"] != QString::number(recordVersion) ||
        fields["Size"] != sizeField(record.size) || fields["Light"] != wordFor(step.light) ||
        fields["OneBit"] != wordFor(step.oneBit) || !angle || !step.method || !step.fill ||
        !step.center || (canvas != Canvas::Same && canvas != Canvas::Wrap) || record.steps < 1 ||
        record.steps > maxSteps || !Rect::of(record.size).contains(record.home)) {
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
         {"Light", wordFor(step.light)},
         {"OneBit", wordFor(step.oneBit)},
         {"Steps", QString::number(steps)},
         {"Size", sizeField(size)},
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

void forgetSpin(io::Page& page) {
    if (SpinRecord::isIn(page.metadata)) {
        SpinRecord::removeFrom(page.metadata);
        page.notices << Words::tr(
            "The record of how to unwind this image no longer holds, so it was left out.");
    }
}

io::Page pageOfFrame(Spin& spin, int frame, io::Metadata metadata, const Execution& execution) {
    const auto image = spin.frame(frame, execution);
    const bool isWound = stepsWound(spin, frame) > 0;
    io::Page page{cutOut(image->view(), isWound ? Rect::of(image->size()) : spin.home()),
                  std::move(metadata), noticesOn(spin.report())};
    forgetSpin(page);
    if (isWound) {
        SpinRecord::of(spin, frame, image->size()).writeTo(page.metadata);
    }
    return page;
}

EditedPage unwound(io::Page page, const Execution& execution, MemoryLimit limit) {
    const SpinRecord record = SpinRecord::readFrom(page);
    Spin spin(page.image.view(), record.unwinding(), execution, withoutCheckpoints(limit));
    page.image = cutOut(spin.frame(spin.lastStep(), execution)->view(), record.home);
    SpinRecord::removeFrom(page.metadata);
    if (const auto loss = lossIn(record, spin.report())) {
        page.notices << *loss;
    }
    return {std::move(page),
            Words::tr("unwound %1 × %2").arg(record.steps).arg(angleText(record.step.angle))};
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

io::Notices warningsOnSaving(const io::Page& page, const io::Destination& destination) {
    const auto warning = SpinRecord::isIn(page.metadata)
                             ? spoilsUnwinding(page.metadata, page.image.format(), destination)
                             : std::nullopt;
    return warning ? io::Notices(*warning) : io::Notices();
}

} // namespace turnstone::app
