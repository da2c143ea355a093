#include "app/desktop/documents/page_edit.h"

#include "app/operations/square_pixels.h"

namespace turnstone::desktop {
namespace {

/// How far within the turned page's edge a trace of fill may be found, in pixels.
double fillReach(const app::Plan& plan) {
    constexpr double forRounding = 3;
    constexpr double sincReach = 20;
    const Size size = plan.preparedSize();
    switch (plan.report.technique) {
    case Technique::Copy:
    case Technique::QuarterTurn:
    case Technique::HalfTurn: return 0;
    case Technique::SincShears: return sincReach;
    // They do not quite turn the page: see `twoShearDistortion`.
    case Technique::TwoShears:
        return forRounding + std::pow(std::tan(plan.request.angle.radians()), 2) *
                                 std::max(size.width, size.height) / 2;
    default: return forRounding + 1;
    }
}

} // namespace

app::Recipe PageEdit::uncropped() const {
    app::Recipe whole = recipe;
    if (crop) {
        whole.request.canvas = Canvas::Expand;
        whole.request.center.reset();
    }
    return whole;
}

app::Recipe PageEdit::recipeFor(const io::PageInfo& page) const {
    app::Recipe result = uncropped();
    if (crop) {
        const Rect kept = placeCrop(*this, page).kept;
        if (kept != app::planFor(page, result).kept) {
            result.crop = kept;
        }
    }
    return result;
}

PageEdit PageEdit::byMethod(std::optional<Method> method) const {
    PageEdit result = method ? *this : PageEdit{{recipe.orientation}};
    result.recipe.request.method = method;
    return result;
}

PageEdit PageEdit::followedBy(Orientation remapping, const io::PageInfo& page) const {
    PageEdit result{app::followedBy(recipe, remapping, page), crop};
    if (result.crop) {
        const auto moved = [remapping](QPointF share) {
            const Point point =
                orientedPoint({share.x() + 0.5, share.y() + 0.5}, {1, 1}, remapping);
            return QPointF(point.x - 0.5, point.y - 0.5);
        };
        QRectF& area = result.crop->area;
        area = QRectF(moved(area.topLeft()), moved(area.bottomRight())).normalized();
    }
    return result;
}

QRectF PlacedCrop::sharesOf(QRectF source) const {
    return {source.x() / page.width() - 0.5, source.y() / page.height() - 0.5,
            source.width() / page.width(), source.height() / page.height()};
}

PlacedCrop placeCrop(const PageEdit& edit, const io::PageInfo& page) {
    const CropFrame& crop = edit.crop.value();
    const app::Plan plan = app::planFor(page, edit.uncropped());
    const Size square =
        orientedSize(app::squareSize(page.size, page.metadata.resolution), edit.recipe.orientation);
    QSizeF pixel(1.0 * square.width / plan.preparedSize().width,
                 1.0 * square.height / plan.preparedSize().height);
    if (plan.report.technique == Technique::QuarterTurn) {
        pixel.transpose();
    }
    PlacedCrop placed{QRectF(0, 0, square.width, square.height)};
    const QPointF middle = placed.page.center();
    const Size whole = plan.size();
    const QSizeF extent(whole.width * pixel.width(), whole.height * pixel.height());
    // As a layer does, the result keeps to the source's pixel grid.
    const QPointF origin(std::floor(middle.x() - extent.width() / 2),
                         std::floor(middle.y() - extent.height() / 2));
    placed.limits = {QRectF(origin, extent)};
    if (const double reach = fillReach(plan); crop.staysInside && reach > 0) {
        const double margin = std::min(reach, (std::min(square.width, square.height) - 1) / 2.0);
        placed.limits = {placed.page.adjusted(margin, margin, -margin, -margin),
                         plan.request.angle};
    }

    QRectF frame(middle.x() + crop.area.x() * square.width,
                 middle.y() + crop.area.y() * square.height, crop.area.width() * square.width,
                 crop.area.height() * square.height);
    if (crop.ratio) {
        const auto [shorter, longer] = std::minmax(square.width, square.height);
        const double ratio =
            *crop.ratio == CropFrame::ownRatio ? 1.0 * longer / shorter : *crop.ratio;
        placed.ratio = frame.width() >= frame.height() ? ratio : 1 / ratio;
        frame = ui::withRatio(frame, *placed.ratio);
    }
    frame = placed.limits.fitted(frame).translated(-origin);
    const Size size{std::clamp(qRound(frame.width() / pixel.width()), 1, whole.width),
                    std::clamp(qRound(frame.height() / pixel.height()), 1, whole.height)};
    const Rect kept = placed.kept = Rect::of(
        size, {std::clamp(qRound(frame.x() / pixel.width()), 0, whole.width - size.width),
               std::clamp(qRound(frame.y() / pixel.height()), 0, whole.height - size.height)});
    placed.frame = {origin.x() + kept.x * pixel.width(), origin.y() + kept.y * pixel.height(),
                    kept.width * pixel.width(), kept.height * pixel.height()};
    return placed;
}

const PageEdit& PageEdits::operator[](int page) const {
    const auto own = ofPage.find(keyOf(page));
    return own == ofPage.end() ? usual : own->second;
}

app::Recipes PageEdits::recipesFor(const app::Source& source) const {
    const auto recipeOf = [&](int page) {
        const PageEdit& edit = (*this)[page];
        return edit.crop ? edit.recipeFor(source.describe(page)) : edit.recipe;
    };
    if (isShared || source.pageCount() == 1) {
        return {recipeOf(0)};
    }
    app::Recipes recipes{usual.recipe};
    for (int page = 0; page < source.pageCount(); ++page) {
        if (const app::Recipe recipe = recipeOf(page); recipe != recipes.usual) {
            recipes.ofPage[page] = recipe;
        }
    }
    return recipes;
}

} // namespace turnstone::desktop
