// The commands that only look at their files.
#include "app/cli/commands.h"
#include "app/cli/guards.h"
#include "app/io/adapt.h"
#include "app/io/tiff/compression.h"
#include "app/operations/square_pixels.h"
#include "app/operations/threads.h"
#include "app/text/wording.h"

#include <turnstone/compare.h>
#include <turnstone/skew.h>

#include <QElapsedTimer>
#include <QJsonArray>

namespace turnstone::cli {
namespace {

QJsonValue numberOrNull(std::optional<double> value) {
    return value && std::isfinite(*value) ? QJsonValue(*value) : QJsonValue();
}

QString nameOf(SkewCue cue) {
    switch (cue) {
    case SkewCue::Text: return "text";
    case SkewCue::Lines: return "lines";
    case SkewCue::Outline: return "outline";
    case SkewCue::Verticals: return "verticals";
    case SkewCue::Horizon: break;
    }
    return "horizon";
}

/// Grey, in the comparison's own levels: black where the images agree.
Image differenceImage(const Comparison& comparison, MemoryLimit limit) {
    constexpr int bandHeight = 64;
    const bool isDeep = info(comparison.format()).bitsPerSample > 8;
    const Size size = comparison.size();
    Image image(size, isDeep ? PixelFormat::Grey16 : PixelFormat::Grey8, {}, limit);
    app::forEachInParallel((size.height + bandHeight - 1) / bandHeight, [&](int band) {
        const Rect area =
            Rect{0, band * bandHeight, size.width, bandHeight}.intersected(Rect::of(size));
        const std::vector<int> differences = comparison.differences(area);
        for (int y = 0; y < area.height; ++y) {
            const auto from = std::span(differences)
                                  .subspan(static_cast<std::size_t>(y) * size.width, size.width);
            const auto write = [&]<class Sample>(Sample* row) {
                std::ranges::transform(from, row, [](int difference) {
                    return static_cast<Sample>(std::min(std::abs(difference), UINT16_MAX));
                });
            };
            std::uint8_t* row = image.mutableView().row(area.y + y);
            isDeep ? write(reinterpret_cast<std::uint16_t*>(row)) : write(row);
        }
    });
    return image;
}

QStringList metadataNames(const io::Metadata& metadata) {
    QStringList names;
    for (const auto& [name, present] : {std::pair("icc", !metadata.profile.isEmpty()),
                                        {"exif", !metadata.exif.isEmpty()},
                                        {"xmp", !metadata.xmp.isEmpty()},
                                        {"iptc", !metadata.iptc.isEmpty()},
                                        {"text", !metadata.text.isEmpty()}}) {
        if (present) {
            names << name;
        }
    }
    return names;
}

double medianMilliseconds(const std::function<void()>& run) {
    constexpr std::size_t fewestRuns = 5;
    constexpr qint64 enoughMilliseconds = 500;
    run(); // To warm the buffers.
    std::vector<double> times;
    QElapsedTimer total;
    for (total.start(); times.size() < fewestRuns || total.elapsed() < enoughMilliseconds;) {
        const qint64 start = total.nsecsElapsed();
        run();
        times.push_back(static_cast<double>(total.nsecsElapsed() - start) / 1e6);
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

/// The page asked for, or else the first, with a notice.
io::PagePtr readOnePage(const std::filesystem::path& path, const Arguments& arguments,
                        Console& console) {
    const std::optional<int> index = arguments.page();
    const app::SourcePtr source = openSource(path, arguments);
    io::PagePtr page = about(
        "read", path, [&] { return source->read(index.value_or(0), arguments.execution().stop); });
    console.notices(path, page->notices);
    if (source->pageCount() > 1 && !index) {
        console.notices(path,
                        {QString("This is the first of %1 pages or frames (--page takes another).")
                             .arg(source->pageCount())});
    }
    return page;
}

} // namespace

void runCompare(const Arguments& arguments, Console& console) {
    const Execution execution = arguments.execution();
    requireFilesOfTheirOwn(arguments, arguments.files(), {}, {Option::Diff});
    const auto diff = arguments.has(Option::Diff)
                          ? std::optional(arguments.destination(arguments.path(Option::Diff)))
                          : std::nullopt;
    const io::PagePtr first = readOnePage(arguments.files()[0], arguments, console);
    const io::PagePtr second = readOnePage(arguments.files()[1], arguments, console);
    const Comparison comparison(first->image.view(), second->image.view());
    if (first->image.size() != second->image.size()) {
        console.notices(
            arguments.files()[1],
            {QString("The sizes differ (%1 and %2), so only the middle %3 was compared.")
                 .arg(app::sizeText(first->image.size()), app::sizeText(second->image.size()),
                      app::sizeText(comparison.size()))});
    }
    if (first->image.format() != second->image.format()) {
        console.notices(arguments.files()[1], {"The formats differ, so both were taken as " +
                                               io::formatTitle(comparison.format()) + "."});
    }
    const Scores scores = comparison.score(Scope::Whole, execution);
    if (diff) {
        about("write", diff->path, [&] {
            console.notices(
                diff->path,
                io::writeImageFile(*diff, {differenceImage(comparison, diff->options.limit)}));
        });
    }
    if (arguments.has(Option::Json)) {
        console.result({{"width", comparison.size().width},
                        {"height", comparison.size().height},
                        {"same_size", first->image.size() == second->image.size()},
                        {"pixel_format", info(comparison.format()).name},
                        {"pixels", qint64{scores.pixels}},
                        {"differing_pixels", qint64{scores.differingPixels}},
                        {"max_error", scores.maxError},
                        {"mean_error", scores.meanError},
                        {"psnr", numberOrNull(scores.psnr)},
                        {"ssim", numberOrNull(scores.ssim)}});
        return;
    }
    console.result(
        QString("differing pixels: %1 of %2\nlargest error:    %3\nmean error:       %4\nPSNR:     "
                "        %5\nSSIM:             %6")
            .arg(scores.differingPixels)
            .arg(scores.pixels)
            .arg(scores.maxError)
            .arg(app::numberText(scores.meanError, 4),
                 std::isinf(scores.psnr) ? "infinite" : app::numberText(scores.psnr, 2) + " dB",
                 scores.ssim ? app::numberText(*scores.ssim, 5) : "none (smaller than 11 × 11)"));
}

void runSkew(const Arguments& arguments, Console& console) {
    const Execution execution = arguments.execution();
    const app::Recipe recipe = arguments.skewRecipe();
    const SkewReport report = app::skewOf(readOnePage(arguments.files()[0], arguments, console),
                                          recipe, execution, arguments.limit());
    const auto [correction, confidence] = report.skew;
    const QString confidenceText = "confidence " + app::numberText(confidence, 2);
    if (arguments.has(Option::Json)) {
        console.result(
            {{"correction", correction ? QJsonValue(correction->degrees()) : QJsonValue()},
             {"confidence", confidence},
             {"cue", report.cue ? QJsonValue(nameOf(*report.cue)) : QJsonValue()}});
    } else if (correction) {
        console.result(QString("Turn by %1° (%2, cue: %3)")
                           .arg(app::numberText(correction->degrees(), 2), confidenceText,
                                nameOf(report.cue.value())));
    } else {
        console.result("No reliable angle (" + confidenceText + ")");
    }
}

void runInfo(const Arguments& arguments, Console& console) {
    const int index = arguments.page().value_or(0);
    const app::SourcePtr source = openSource(arguments.files()[0], arguments);
    const io::ImageFile* file = source->file();
    // Decoding finds any damage.
    const io::PagePtr page = about("read", arguments.files()[0],
                                   [&] { return source->read(index, arguments.execution().stop); });
    console.notices(arguments.files()[0], page->notices);

    const Image& image = page->image;
    const io::Metadata& metadata = page->metadata;
    const bool hasDpi =
        metadata.resolution && metadata.resolution->unit != io::Resolution::Unit::None;
    const io::Resolution dpi =
        metadata.resolution.value_or(io::Resolution()).in(io::Resolution::Unit::Inch);
    const char* compression = metadata.tiff && metadata.tiff->compression
                                  ? info(*metadata.tiff->compression).name
                                  : nullptr;
    if (arguments.has(Option::Json)) {
        console.result({{"format", info(file->format()).name},
                        {"pages", file->pageCount()},
                        {"width", image.size().width},
                        {"height", image.size().height},
                        {"pixel_format", info(image.format()).name},
                        {"palette_entries", static_cast<int>(image.palette().size())},
                        {"dpi_x", hasDpi ? QJsonValue(dpi.x) : QJsonValue()},
                        {"dpi_y", hasDpi ? QJsonValue(dpi.y) : QJsonValue()},
                        {"compression", compression ? QJsonValue(compression) : QJsonValue()},
                        {"metadata", QJsonArray::fromStringList(metadataNames(metadata))}});
        return;
    }
    const auto line = [&](const char* name, const QString& value) {
        console.result(QString(name).leftJustified(12) + (value.isEmpty() ? "none" : value));
    };
    line("format:", info(file->format()).title +
                        (compression ? QString(" (%1)").arg(compression) : QString()));
    line("pages:", QString::number(file->pageCount()));
    line("size:", app::sizeText(image.size()));
    line("pixels:",
         io::formatTitle(image.format()) +
             (image.palette().empty() ? QString()
                                      : QString(", %1 entries").arg(image.palette().size())));
    line("resolution:", hasDpi ? QString("%1 × %2 dpi").arg(dpi.x).arg(dpi.y) : QString());
    line("metadata:", metadataNames(metadata).join(", "));
}

void runBench(const Arguments& arguments, Console& console) {
    const Request request = arguments.stepRecipe().request;
    const Execution execution = arguments.execution();
    const io::PagePtr page = readOnePage(arguments.files()[0], arguments, console);
    const ImageView source = page->image.view();
    const Rotation rotation(source, request);
    Image target = rotation.render(execution, arguments.limit());
    // In place there is no second image to copy to, so each run turns what the last one left.
    const bool inPlace = rotation.report().technique == Technique::ThreeShearsInPlace &&
                         (request.canvas == Canvas::Same || request.canvas == Canvas::Wrap);
    const double median = medianMilliseconds([&] {
        if (inPlace) {
            rotateInPlace(target.mutableView(), request, execution);
        } else {
            Rotation(source, request).render(target.mutableView(), {}, execution);
        }
    });
    if (arguments.has(Option::Json)) {
        console.result(
            {{"median_ms", median},
             {"threads", app::threadCount()},
             {"method", info(request.method.value_or(defaultMethod(source.format))).name}});
    } else {
        console.result(QString("%1 (median): %2, %3, threads: %4")
                           .arg(app::millisecondsText(median), app::whatWasDone(rotation.report()),
                                app::sizeText(rotation.size()))
                           .arg(app::threadCount()));
    }
}

} // namespace turnstone::cli
