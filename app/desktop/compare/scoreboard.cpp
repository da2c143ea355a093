#include "app/desktop/compare/scoreboard.h"

#include "app/desktop/compare/measurer.h"
#include "app/operations/csv.h"
#include "app/text/wording.h"

#include <QtMath>

namespace turnstone::desktop {
namespace {

Rect cropNear(const Layer& layer, QPointF place) {
    const Size whole = layer.rotation.size();
    const Size size{std::min(scoreCropSize.width, whole.width),
                    std::min(scoreCropSize.height, whole.height)};
    const QPointF corner = layer.toPixels(place) - QPointF(size.width, size.height) / 2;
    return Rect::of(size, {std::clamp(qFloor(corner.x()), 0, whole.width - size.width),
                           std::clamp(qFloor(corner.y()), 0, whole.height - size.height)});
}

Scores scoresAgainst(const Layer& layer, const Layer& reference, const Execution& execution) {
    return Comparison(layer.rotation, reference.rotation).score(Scope::Picture, execution);
}

} // namespace

ScoreRow scoreMethod(const Scene& scene, Method method, QPointF place, const Execution& execution) {
    const LoadedPage& page = *scene.page;
    const app::Plan plan = app::planFor(page.info, scene.recipeFor(method));
    const Layer result = layerOf(page, plan, execution);
    const Picture& source = result.input;
    Request request = plan.request;
    ScoreRow row{
        method,
        page.display.toQImage(app::renderPart(result.rotation, cropNear(result, place)).view()),
        millisecondsFor(result.rotation, execution),
        scoresAgainst(roundTrip(source, request, execution, page.source->limit()), Layer(source),
                      execution)};
    if (page.formula != nullptr) {
        request.fill = Color::white();
        const Layer onWhite(source, request);
        row.truth =
            scoresAgainst(onWhite, truthFor(onWhite, page.formula, request, execution), execution);
    }
    return row;
}

QByteArray scoreboardCsv(const QString& name, Angle angle, std::span<const ScoreRow> rows) {
    using Number = std::optional<double>;
    QByteArray text = app::csvLine({"image", "angle", "method", "milliseconds", "round_trip_psnr",
                                    "round_trip_ssim", "round_trip_differing_pixels", "truth_psnr",
                                    "truth_ssim", "failure"});
    for (const ScoreRow& row : rows) {
        const auto measured = [&](Number value) { return row.failure ? Number() : value; };
        text += app::csvLine(
            {name, angle.degrees(), info(row.method).name, measured(row.milliseconds),
             measured(row.roundTrip.psnr), row.roundTrip.ssim,
             measured(static_cast<double>(row.roundTrip.differingPixels)),
             row.truth ? row.truth->psnr : Number(), row.truth ? row.truth->ssim : Number(),
             row.failure ? app::causeOf(row.failure) : QString()});
    }
    return text;
}

} // namespace turnstone::desktop
