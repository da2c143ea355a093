#include "app/operations/spin_record.h"

#include "app/io/metadata/xmp.h"
#include "app/operations/plan.h"
#include "app/operations/values.h"

namespace turnstone::app {
namespace {

constexpr int newestVersion = 3;

/// A file gets the oldest version that can describe it, so that older releases read all they can.
QString versionOf(const SpinRecord& record) {
    if (record.step.method == Method::Reversible || record.step.method == Method::PixelArt) {
        return "3";
    }
    return record.pixelShape ? "2" : "1";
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

std::optional<PixelFormat> formatNamed(const QString& name) {
    const auto row = std::ranges::find_if(
        pixelFormats(), [&](const FormatInfo& format) { return name == format.name; });
    return row == pixelFormats().end() ? std::nullopt : std::optional(row->format);
}

bool fitsItsCanvas(const SpinRecord& record) {
    if (record.changesCanvas()) {
        return record.format && record.steps == 1 && record.home.topLeft() == Position() &&
               !record.home.empty();
    }
    return (record.step.canvas == Canvas::Same || record.step.canvas == Canvas::Wrap) &&
           Rect::of(record.size).contains(record.home);
}

} // namespace

io::FileError damagedRecord() {
    return io::FileError(
        io::Text::tr("its record of being scrambled is damaged, or the image has been resized"));
}

bool SpinRecord::isIn(const io::Metadata& metadata) {
    return io::ownProperties(metadata).contains("SpinVersion");
}

SpinRecord SpinRecord::readFrom(const io::PageInfo& page) {
    const io::OwnProperties fields = io::ownProperties(page.metadata);
    if (!fields.contains("SpinVersion")) {
        throw io::FileError(io::Text::tr("it has no record of having been scrambled by Turnstone"));
    }
    if (fields["SpinVersion"].toInt() > newestVersion) {
        throw io::FileError(io::Text::tr("it was scrambled by a newer version of Turnstone"));
    }
    const auto angle = parseAngle(fields["Angle"]);
    const auto canvas = canvasNamed(fields["Canvas"].toStdString());
    const auto orientation = parseOrientation(fields["Orientation"]);
    const SpinRecord record{
        {angle.value_or(Angle()), methodNamed(fields["Method"].toStdString()),
         canvas.value_or(Canvas::Crop), parseColor(fields["Fill"]), parsePoint(fields["Center"]),
         fields["Light"] == wordFor(Light::Linear) ? Light::Linear : Light::Stored,
         fields["OneBit"] == wordFor(OneBit::Threshold) ? OneBit::Threshold : OneBit::Widen},
        fields["Steps"].toInt(),
        parseRect(fields["Home"]).value_or(Rect()),
        page.size,
        parsePoint(fields["PixelShape"]),
        formatNamed(fields["Format"]),
        orientation.value_or(Orientation::Unchanged)};
    const Point shape = record.pixelShape.value_or(Point{1, 1});
    const Request& step = record.step;
    const bool isReversible = step.method == Method::Reversible;
    if (fields["SpinVersion"] != versionOf(record) || std::min(shape.x, shape.y) <= 0 ||
        fields["Size"] != sizeField(record.size) || fields["Light"] != wordFor(step.light) ||
        fields["OneBit"] != wordFor(step.oneBit) || !angle || !step.method || !step.fill ||
        !step.center || !fitsItsCanvas(record) || record.steps < 1 || record.steps > maxSteps ||
        isReversible != record.format.has_value() || isReversible != orientation.has_value()) {
        throw damagedRecord();
    }
    return record;
}

void SpinRecord::writeTo(io::Metadata& metadata) const {
    io::OwnProperties fields{{"SpinVersion", versionOf(*this)},
                             {"Angle", exactText(step.angle.degrees())},
                             {"Method", info(step.method.value()).name},
                             {"Canvas", info(step.canvas).name},
                             {"Fill", exactText(step.fill.value())},
                             {"Center", exactText(step.center.value())},
                             {"Light", wordFor(step.light)},
                             {"OneBit", wordFor(step.oneBit)},
                             {"Steps", QString::number(steps)},
                             {"Size", sizeField(size)},
                             {"Home", exactText(home)}};
    if (pixelShape) {
        fields["PixelShape"] = exactText(*pixelShape);
    }
    if (format) {
        fields["Format"] = info(*format).name;
        fields["Orientation"] = exactText(orientation);
    }
    io::setOwnProperties(metadata, fields);
}

void SpinRecord::removeFrom(io::Metadata& metadata) {
    io::setOwnProperties(metadata, {});
}

io::Notices notRestoredOf(const io::PageInfo& original, const Report& step) {
    io::Notices notices;
    if (info(original.format).hasPalette() && !info(step.format).hasPalette()) {
        notices << io::Text::tr("Unwinding will bring back every colour, but not the palette.");
    }
    if (original.metadata.tiff && !original.metadata.tiff->bandKinds.empty()) {
        notices << io::Text::tr("Unwinding will not bring back the extra bands, such as infrared.");
    }
    return notices;
}

void updateRecord(const io::PageInfo& original, const Plan& plan, io::PageInfo& result) {
    if (plan.remapping != Orientation::Unchanged) {
        forgetSpin(result);
    }
    // A page that has not moved keeps any record of an earlier turn.
    if (plan.request.method != Method::Reversible || SpinRecord::isIn(result.metadata)) {
        return;
    }
    Request step = plan.request;
    step.canvas = plan.remapping ? Canvas::Expand : step.canvas;
    const bool keepsAll = step.canvas == Canvas::Expand || step.canvas == Canvas::Embed ||
                          step.canvas == Canvas::Wrap;
    if (!keepsAll || plan.isCropped) {
        result.notices << io::Text::tr("Part of the picture is cut off, so this turn cannot be "
                                       "undone. The canvases expand, embed and wrap lose nothing.");
        return;
    }
    const Point middle = plan.preparedSize().middle();
    step.center = plan.remapping ? middle : step.center.value_or(middle);
    step.fill = step.fill.value_or(hasTransparency(original.shape()) ? Color::transparent()
                                                                     : Color::white());
    SpinRecord record{step,
                      1,
                      Rect::of(plan.preparedSize()),
                      plan.size(),
                      std::nullopt,
                      original.format,
                      plan.preparation.orientation};
    if (plan.preparation.stretchedSize) {
        const io::Resolution was = original.metadata.resolution.value();
        record.pixelShape =
            io::swapsAxes(record.orientation) ? Point{was.y, was.x} : Point{was.x, was.y};
    }
    record.writeTo(result.metadata);
    result.notices += notRestoredOf(original, plan.report);
}

void forgetSpin(io::PageInfo& page) {
    if (SpinRecord::isIn(page.metadata)) {
        SpinRecord::removeFrom(page.metadata);
        page.notices << io::Text::tr(
            "The record of how to unwind this image no longer holds, so it was left out.");
    }
}

io::Notices unwindingWarnings(const io::PageInfo& page, const io::PageInfo& stored,
                              const io::Destination& destination) {
    using enum io::FileFormat;
    if (!SpinRecord::isIn(page.metadata)) {
        return {};
    }
    const io::FileFormat format = destination.format;
    const bool isLossy =
        format == Jpeg || format == Gif || format == Avif ||
        (format == WebP && destination.options.quality) ||
        (format == Tiff && stored.metadata.tiff.value().compression == io::TiffCompression::Jpeg);
    const bool isNarrowed =
        stored.format != page.format &&
        (info(page.format).bitsPerSample > 8 || info(page.format).model == ColorModel::Cmyk);
    if (isLossy || isNarrowed) {
        return {
            io::Text::tr("This format changes pixels, so the image will not unwind exactly. PNG or "
                         "TIFF would keep them.")};
    }
    if (!SpinRecord::isIn(stored.metadata)) {
        return {io::Text::tr(
            "The record of how to unwind the image will be missing from this file. PNG keeps it.")};
    }
    return {};
}

} // namespace turnstone::app
