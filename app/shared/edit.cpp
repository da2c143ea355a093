#include "app/shared/edit.h"

#include "app/shared/spin_record.h"
#include "app/shared/square_pixels.h"
#include "app/shared/wording.h"

#include <turnstone/skew.h>

namespace turnstone::app {
namespace {

/// Finds the angle on square pixels, but leaves the page as it is if there is none.
void takeAngleFromSkew(io::Page& page, Request& request, const Execution& execution,
                       MemoryLimit limit) {
    const std::optional<io::Page> square = withSquarePixels(page, execution, limit);
    const Skew skew = findSkew((square ? *square : page).image.view(), execution);
    if (skew.correction) {
        request.angle = *skew.correction;
    } else {
        request = {};
        page.notices << Words::tr("No reliable angle was found, so the page was left as it is.");
    }
}

void makePixelsSquare(io::Page& page, Request& request, const Execution& execution,
                      MemoryLimit limit) {
    const Size before = page.image.size();
    if (auto square = withSquarePixels(page, execution, limit)) {
        page = std::move(*square);
    }
    if (request.center) {
        request.center = {request.center->x * page.image.size().width / before.width,
                          request.center->y * page.image.size().height / before.height};
    }
}

QString remappingText(Orientation orientation) {
    if (isFlip(orientation)) {
        return Words::tr("exact flip");
    }
    return whatWasDone(Report{orientation == Orientation::Unchanged  ? Technique::Copy
                              : orientation == Orientation::HalfTurn ? Technique::HalfTurn
                                                                     : Technique::QuarterTurn});
}

Saved saveJpeg(const io::ImageFile& file, const io::ReadOptions& reading, const Edit& edit,
               const io::Destination& destination, const Execution& execution) {
    const auto apply = [&] {
        return applyEdit(file.read(0, reading), edit, execution, destination.options.limit);
    };
    std::optional<EditedPage> edited = edit.asRemapping() ? std::nullopt : std::optional(apply());
    io::Notices notices;
    if (const auto remapping = edited ? edited->remapping : edit.asRemapping()) {
        if (const auto written = io::writeRemappedJpeg(destination, file, reading, *remapping)) {
            notices = (edited ? edited->page.notices : io::Notices()) + *written;
            notices.removeDuplicates();
            return {Words::tr("JPEG blocks moved without loss"), notices};
        }
        notices << Words::tr(
            "The JPEG's size is not a whole number of blocks, so it had to be encoded again.");
    }
    EditedPage result = edited ? std::move(*edited) : apply();
    return {result.done, notices + io::writeImageFile(destination, std::move(result.page))};
}

} // namespace

bool onlyRemaps(const Report& report) {
    return report.fill == FillUse::None &&
           (report.technique == Technique::Copy || report.technique == Technique::QuarterTurn ||
            report.technique == Technique::HalfTurn);
}

bool isFlip(Orientation orientation) {
    return orientation == Orientation::FlipLeftRight || orientation == Orientation::FlipTopBottom ||
           orientation == Orientation::Transpose || orientation == Orientation::Transverse;
}

std::optional<Orientation> Edit::asRemapping() const {
    const double quarters = request.angle.reduced().degrees() / 90;
    if (angleSource != AngleSource::Request || quarters != std::floor(quarters)) {
        return std::nullopt;
    }
    const int count = static_cast<int>(quarters) & 3;
    const bool followsPicture = request.canvas == Canvas::Expand || request.canvas == Canvas::Crop;
    const bool keepsSides = count % 2 == 0 && request.canvas != Canvas::Embed;
    if ((!followsPicture && !keepsSides) || (request.center && count != 0)) {
        return std::nullopt;
    }
    Orientation whole = orientation;
    for (int i = 0; i < count; ++i) {
        whole = combine(whole, Orientation::QuarterTurnClockwise);
    }
    return whole;
}

EditedPage applyEdit(io::Page page, const Edit& edit, const Execution& execution,
                     MemoryLimit limit) {
    const Execution quietly{execution.parallelFor, execution.stop};
    const Size storedSize = page.image.size();
    if (edit.orientation != Orientation::Unchanged) {
        page.image = orient(page.image.view(), edit.orientation, quietly);
        page.metadata.orient(edit.orientation);
    }
    Request request = edit.request;
    if (edit.angleSource == AngleSource::PageSkew) {
        takeAngleFromSkew(page, request, quietly, limit);
    }
    if (const auto remapping = Edit{.request = request}.asRemapping()) {
        page.metadata.orient(*remapping);
    } else {
        makePixelsSquare(page, request, quietly, limit);
    }

    const Rotation rotation(page.image.view(), request);
    const Report report = rotation.report();
    page.image = rotation.render(execution, limit);
    page.notices += noticesOn(report);
    auto remapping = Edit{edit.orientation, {request.angle}}.asRemapping();
    if (remapping &&
        (!onlyRemaps(report) || page.image.size() != orientedSize(storedSize, *remapping))) {
        remapping.reset();
    }
    if (remapping != Orientation::Unchanged) {
        forgetSpin(page);
    }
    QString done =
        report.technique == Technique::Copy ? remappingText(edit.orientation) : whatWasDone(report);
    if (edit.angleSource == AngleSource::PageSkew && request.angle != Angle()) {
        done = Words::tr("straightened by %1 with %2").arg(angleText(request.angle), done);
    }
    done += ", " + sizeText(page.image.size());
    return {std::move(page), done, remapping};
}

Saved saveEdited(const io::ImageFile& file, std::optional<int> page, const io::ReadOptions& reading,
                 const Edit& edit, const io::Destination& destination, const Execution& execution) {
    Saved saved;
    if (file.format() == io::FileFormat::Jpeg && destination.format == io::FileFormat::Jpeg &&
        !destination.options.quality && page.value_or(0) == 0) {
        return saveJpeg(file, reading, edit, destination, execution);
    }
    const int count = page ? 1 : file.pageCount();
    const auto editedPage = [&](int index) {
        Execution part = execution;
        if (execution.progress) {
            part.progress = [&](double fraction) {
                execution.progress((index + fraction) / count);
            };
        }
        const int number = page.value_or(index);
        auto [result, done, remapping] = applyEdit(
            file.read(number, reading), edit.onlyPage.value_or(number) == number ? edit : Edit(),
            part, destination.options.limit);
        result.notices += warningsOnSaving(result, destination);
        saved.done = index == edit.onlyPage.value_or(0) ? done : saved.done;
        for (QString& notice : result.notices) {
            notice = count == 1 ? notice : Words::tr("Page %1: %2").arg(index + 1).arg(notice);
        }
        return std::move(result);
    };
    saved.notices += io::writeImageFile(destination, {count, editedPage});
    if (count > 1) {
        saved.done = Words::tr("%1 pages; page %2: %3")
                         .arg(count)
                         .arg(edit.onlyPage.value_or(0) + 1)
                         .arg(saved.done);
    }
    return saved;
}

} // namespace turnstone::app
