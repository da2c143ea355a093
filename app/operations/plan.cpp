#include "app/operations/plan.h"

#include "app/operations/spin_record.h"
#include "app/operations/square_pixels.h"

namespace turnstone::app {
namespace {

/// A rotation that has geometry but no pixels, and so must never be rendered.
Rotation outlineOf(const io::PageInfo& page, Size size, const Request& request) {
    return {io::PageInfo{size, page.format, page.palette}.shape(), request};
}

/// The quarter turns that the request comes to, if it moves the whole picture and does no more.
std::optional<Orientation> exactTurnOf(const io::PageInfo& page, Size size,
                                       const Request& request) {
    const double quarters = request.angle.reduced().degrees() / 90;
    if (quarters != std::floor(quarters)) {
        return std::nullopt;
    }
    Orientation turn = Orientation::Unchanged;
    for (int i = 0; i < (static_cast<int>(quarters) & 3); ++i) {
        turn = combine(turn, Orientation::QuarterTurnClockwise);
    }
    // A half turn on `wrap` covers its canvas too, but about another centre it is rolled round.
    const Rotation rotation = outlineOf(page, size, request);
    const Point corner = orientedPoint({0.5, 0.5}, size, turn);
    const bool isExact = onlyRemaps(rotation.report()) &&
                         rotation.size() == orientedSize(size, turn) &&
                         rotation.destinationOf({}) ==
                             Position{static_cast<int>(corner.x), static_cast<int>(corner.y)};
    return isExact ? std::optional(turn) : std::nullopt;
}

Rect orientedRect(Rect rect, Size whole, Orientation orientation) {
    const Point a = orientedPoint({1.0 * rect.x, 1.0 * rect.y}, whole, orientation);
    const Point b = orientedPoint({1.0 * rect.right(), 1.0 * rect.bottom()}, whole, orientation);
    return Rect::of(orientedSize(rect.size(), orientation),
                    {static_cast<int>(std::min(a.x, b.x)), static_cast<int>(std::min(a.y, b.y))});
}

/// Two shears only come near to a rotation, and a map's coordinates would show the difference.
QTransform turnOf(const Report& report, Angle angle) {
    if (report.technique != Technique::TwoShears) {
        return QTransform().rotate(angle.reduced().degrees());
    }
    const double slope = std::tan(angle.radians());
    const QTransform rows(1, 0, -slope, 1, 0, 0);
    const QTransform columns(1, slope, 0, 1, 0, 0);
    return (slope > 0 ? rows * columns : columns * rows) *
           QTransform().rotate(report.withHalfTurn ? 180 : 0);
}

/// Takes the points of the prepared image to those of the result.
std::optional<QTransform> transformOf(const Rotation& rotation, const Plan& plan) {
    if (plan.request.canvas == Canvas::Wrap && plan.report.technique != Technique::Copy) {
        return std::nullopt;
    }
    const Size size = plan.preparedSize();
    const Point center = plan.request.center.value_or(Point{size.width / 2.0, size.height / 2.0});
    const Point origin = rotation.origin();
    return QTransform::fromTranslate(-center.x, -center.y) *
           turnOf(plan.report, plan.request.angle) *
           QTransform::fromTranslate(center.x - origin.x - plan.kept.x,
                                     center.y - origin.y - plan.kept.y);
}

Image turned(const ImagePtr& image, const Request& request, const Plan& plan,
             const Execution& execution, MemoryLimit limit) {
    return renderPart(
        Rotation(prepared(image, plan.preparation, execution, limit)->view(), request), plan.kept,
        execution, limit);
}

} // namespace

Plan planFor(const io::PageInfo& page, const Recipe& recipe) {
    Plan plan{orientedSize(page.size, recipe.orientation), {recipe.orientation}, recipe.request};
    Request& request = plan.request;
    request.method = request.method.value_or(defaultMethod(page.format));
    const std::optional<Orientation> turn = exactTurnOf(page, plan.orientedSize, request);
    if (!turn) {
        plan.preparation = squaring(page, recipe.orientation, info(*request.method).kind);
    }
    const Size size = plan.preparedSize();
    if (request.center && size != plan.orientedSize) {
        request.center = {request.center->x * size.width / plan.orientedSize.width,
                          request.center->y * size.height / plan.orientedSize.height};
    }
    const Rotation rotation = outlineOf(page, size, request);
    const Rect whole = Rect::of(rotation.size());
    plan.report = rotation.report();
    // The engine would take 16 bits for the codes of an earlier result.
    if (plan.report.technique == Technique::ReversibleShears &&
        info(page.format).bitsPerSample > 8) {
        throw Error(ErrorCode::FormatNotOffered, "method reversible takes up to 8 bits a channel");
    }
    plan.kept = recipe.crop.value_or(whole);
    plan.isCropped = plan.kept != whole;
    if (!whole.contains(plan.kept)) {
        throw io::FileError(io::Text::tr("the crop is not within the result, which is %1 × %2")
                                .arg(whole.width)
                                .arg(whole.height));
    }
    if (turn && !plan.isCropped) {
        plan.remapping = combine(recipe.orientation, *turn);
    }
    return plan;
}

ImagePtr prepared(const io::PagePtr& page, const Preparation& preparation,
                  const Execution& execution, MemoryLimit limit) {
    return prepared(ImagePtr(page, &page->image), preparation, execution, limit);
}

ImagePtr prepared(ImagePtr image, const Preparation& preparation, const Execution& execution,
                  MemoryLimit limit) {
    const Execution quietly{execution.parallelFor, execution.stop};
    if (preparation.orientation != Orientation::Unchanged) {
        image = std::make_shared<Image>(orient(image->view(), preparation.orientation, quietly));
    }
    if (const auto size = preparation.stretchedSize) {
        image =
            std::make_shared<Image>(stretched(image->view(), *size, preparation, quietly, limit));
    }
    return image;
}

io::PageInfo describeResult(const io::PageInfo& original, const Plan& plan) {
    io::PageInfo page = original;
    const Rotation rotation = outlineOf(page, plan.preparedSize(), plan.request);
    page.palette = rotation.palette();
    page.format = plan.report.format;
    page.orient(plan.remapping.value_or(plan.preparation.orientation));
    auto& resolution = page.metadata.resolution;
    if (const auto size = plan.preparation.stretchedSize) {
        page.move(QTransform::fromScale(1.0 * size->width / page.size.width,
                                        1.0 * size->height / page.size.height),
                  *size);
        resolution = resolution->squared();
    }
    if (!plan.remapping) {
        page.move(transformOf(rotation, plan), plan.size());
        if (resolution && plan.report.technique == Technique::QuarterTurn) {
            std::swap(resolution->x, resolution->y);
        }
    }
    updateRecord(original, plan, page);
    return page;
}

io::Page render(const io::PagePtr& page, const Plan& plan, const Execution& execution,
                MemoryLimit limit) {
    io::PageInfo result = describeResult(page->info(), plan);
    io::Page turnedPage{turned({page, &page->image}, plan.request, plan, execution, limit),
                        std::move(result.metadata), result.notices};
    // A band is no colour: it has nothing where there was no picture.
    Request forBands = plan.request;
    forBands.fill = Color::black();
    forBands.light = Light::Stored;
    for (const Image& band : page->bands) {
        turnedPage.bands.push_back(
            turned({page, &band}, forBands, plan, {execution.parallelFor, execution.stop}, limit));
    }
    return turnedPage;
}

Recipe followedBy(const Recipe& recipe, Orientation remapping, const io::PageInfo& page) {
    Recipe result{combine(recipe.orientation, remapping), recipe.request, recipe.angleSource,
                  std::nullopt, recipe.skewSearch};
    if (const auto center = recipe.request.center) {
        result.request.center =
            orientedPoint(*center, orientedSize(page.size, recipe.orientation), remapping);
    }
    if (isFlip(remapping) && recipe.request.angle != Angle()) {
        result.request.angle = -recipe.request.angle;
    }
    if (recipe.crop) {
        // Shears round differently once the axes are swapped, so the result may be a little
        // smaller.
        const Size before = planFor(page, {recipe.orientation, recipe.request}).size();
        result.crop =
            orientedRect(*recipe.crop, before, remapping).intersected(planFor(page, result).kept);
    }
    return result;
}

bool isFlip(Orientation orientation) {
    return orientation == Orientation::FlipLeftRight || orientation == Orientation::FlipTopBottom ||
           orientation == Orientation::Transpose || orientation == Orientation::Transverse;
}

bool onlyRemaps(const Report& report) {
    return report.fill == FillUse::None &&
           (report.technique == Technique::Copy || report.technique == Technique::QuarterTurn ||
            report.technique == Technique::HalfTurn);
}

Image renderPart(const Rotation& rotation, Rect part, const Execution& execution,
                 MemoryLimit limit) {
    Image pixels(part.size(), rotation.format(), rotation.palette(), limit);
    rotation.render(pixels.mutableView(), part.topLeft(), execution);
    return pixels;
}

} // namespace turnstone::app
