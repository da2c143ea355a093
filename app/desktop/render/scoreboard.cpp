#include "app/desktop/render/scoreboard.h"

#include "app/desktop/render/measurer.h"
#include "app/shared/csv.h"
#include "app/shared/wording.h"

#include <QtMath>

namespace turnstone::desktop {
namespace {

Rect cropNear(const Layer& layer, QPointF place) {
    const Size whole = layer.rotation.size();
    const Size size{std::min(scoreCropSize.width, whole.width),
                    std::min(scoreCropSize.height, whole.height)};
    const QPointF corner = place - layer.origin - QPointF(size.width, size.height) / 2;
    return Rect::of(size, {std::clamp(qFloor(corner.x()), 0, whole.width - size.width),
                           std::clamp(qFloor(corner.y()), 0, whole.height - size.height)});
}

Scores scoresAgainst(const Layer& layer, const Layer& reference, const Execution& execution) {
    return Comparison(layer.rotation, reference.rotation).score(Scope::Picture, execution);
}

} // namespace

ScoreRow scoreMethod(const Scene& scene, Method method, QPointF place, const Execution& execution) {
    const Document& document = *scene.document;
    const Picture source = document.source(scene.turning.orientation, execution)->full();
    Request request = scene.turning.requestFor(method);
    const Layer result(source, request);
    ScoreRow row{
        method,
        document.display().toQImage(pixelsOf(result.rotation, cropNear(result, place)).view()),
        millisecondsFor(result.rotation, execution),
        scoresAgainst(roundTrip(source, request, execution, document.limit()), Layer(source),
                      execution)};
    if (document.formula() != nullptr) {
        request.fill = Color::white();
        const Layer onWhite(source, request);
        row.truth = scoresAgainst(
            onWhite, truthFor(onWhite, document.formula(), request, execution), execution);
    }
    return row;
}

QByteArray scoreboardCsv(const Scene& scene, std::span<const ScoreRow> rows) {
    using Number = std::optional<double>;
    QByteArray text = app::csvLine({"image", "angle", "method", "milliseconds", "round_trip_psnr",
                                    "round_trip_ssim", "round_trip_differing_pixels", "truth_psnr",
                                    "truth_ssim", "failure"});
    for (const ScoreRow& row : rows) {
        const auto measured = [&](Number value) { return row.failure ? Number() : value; };
        text += app::csvLine(
            {scene.document->name(), scene.turning.request.angle.degrees(), info(row.method).name,
             measured(row.milliseconds), measured(row.roundTrip.psnr), row.roundTrip.ssim,
             measured(static_cast<double>(row.roundTrip.differingPixels)),
             row.truth ? row.truth->psnr : Number(), row.truth ? row.truth->ssim : Number(),
             row.failure ? app::causeOf(row.failure) : QString()});
    }
    return text;
}

} // namespace turnstone::desktop
