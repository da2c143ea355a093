#include "app/desktop/compare/scoreboard.h"

#include "app/desktop/compare/measurer.h"
#include "app/desktop/compare/qualities.h"
#include "app/desktop/rendering/detail.h"
#include "app/operations/csv.h"
#include "app/text/wording.h"

namespace turnstone::desktop {
namespace {

class Criteria {
    Q_DECLARE_TR_FUNCTIONS(Criteria)
};

/// The rim is left out, since there a method is not to blame for mixing in the fill.
Scores roundTripScores(const Picture& source, const Layer& back, const Execution& execution) {
    const Size size = source.image->size();
    const int rim = std::min(4, std::min(size.width, size.height) / 8);
    const Size inner{size.width - 2 * rim, size.height - 2 * rim};
    const Image returned = back.rotation.render(execution);
    const Image original = app::renderPart(Layer(source).rotation, Rect::of(inner, {rim, rim}));
    return Comparison(returned.view(), original.view()).score(Scope::Whole, execution);
}

double areaOf(Size size) {
    return 1.0 * size.width * size.height;
}

ScoreRow scoreMethod(const Scene& scene, Method method, QPointF spot, const Execution& execution) {
    const LoadedPage& page = *scene.page;
    const TurnedDetail detail(scene, method, spot, scoredSide, execution);
    const Picture& source = detail.layer.input;
    const Rotation& rotation = detail.layer.rotation;
    Request request = detail.plan.request;
    ScoreRow row{method,
                 page.display.toQImage(detail.around(scoreCropSize, execution).view()),
                 sharpnessKept(page.display.toQImage(source.image->view()),
                               page.display.toQImage(rotation.render(execution).view())),
                 edgeWobble(request, page.info.format, execution),
                 roundTripScores(source,
                                 roundTrip(source, request, execution, page.source->limit()),
                                 execution),
                 millisecondsFor(rotation, execution) * areaOf(detail.plan.preparedSize()) /
                     areaOf(source.image->size())};
    if (page.formula != nullptr) {
        static_assert(formulaSize == Size{scoredSide, scoredSide}, "a truth is of the whole image");
        request.fill = Color::white();
        const Layer onWhite(source, request);
        const Layer truth = truthFor(onWhite, page.formula, request, execution);
        row.truth = Comparison(onWhite.rotation, truth.rotation).score(Scope::Picture, execution);
    }
    return row;
}

/// RMS, in levels of 8 bits.
double errorAt(double psnr) {
    return 255 * std::pow(10, -psnr / 20);
}

} // namespace

std::vector<ScoreRow> scoreMethods(const Scene& scene, QPointF spot, const Execution& execution) {
    std::vector<ScoreRow> rows;
    for (const MethodInfo& each : methods()) {
        ScoreRow& row = rows.emplace_back(ScoreRow{each.method});
        row.failure = failureOf([&] { row = scoreMethod(scene, each.method, spot, execution); });
    }
    return rows;
}

std::vector<Criterion> criteria() {
    using Merit = std::optional<double>;
    return {
        {Criteria::tr("Sharpness"),
         Criteria::tr("Sharpness is how much of the contrast between neighbouring pixels is kept. "
                      "Less than 100% looks softer than the original."),
         [](const ScoreRow& row) {
             return row.sharpness ? Merit(std::round(100 * *row.sharpness)) : Merit();
         },
         [](double percent) { return app::numberText(percent, 0) + '%'; }},
        {Criteria::tr("Edge\nsmoothness"),
         Criteria::tr("Edge smoothness is how far a straight edge strays once it is turned, in "
                      "pixels. Near zero it is smooth, and from about 0.2 it looks jagged."),
         [](const ScoreRow& row) { return Merit(-row.wobble); },
         [](double merit) {
             constexpr double visibleSteps = 0.2;
             return (-merit < visibleSteps ? Criteria::tr("smooth %1") : Criteria::tr("jagged %1"))
                 .arg("±" + app::numberText(-merit, 2));
         }},
        {Criteria::tr("Round-trip\nerror"),
         Criteria::tr(
             "Round-trip error is what is left after turning and turning back, in levels "
             "of 255. With none, the turn can be undone, which says nothing of its looks."),
         [](const ScoreRow& row) { return Merit(row.roundTrip.psnr); },
         [](double psnr) {
             return std::isinf(psnr) ? Criteria::tr("none")
                                     : "±" + app::numberText(errorAt(psnr), 1);
         }},
        {Criteria::tr("Time"),
         Criteria::tr("Time is how long this computer takes to turn the whole picture. For a large "
                      "one, it is estimated from a part."),
         [](const ScoreRow& row) { return Merit(-row.milliseconds); },
         [](double merit) { return app::millisecondsText(-merit); }},
        {Criteria::tr("Truth"),
         Criteria::tr("This pattern is a formula, so it can be drawn already turned. Truth is how "
                      "close a method comes to that, in decibels. More is closer."),
         [](const ScoreRow& row) { return row.truth ? Merit(row.truth->psnr) : Merit(); },
         app::decibelText},
    };
}

QByteArray scoreboardCsv(const QString& name, Angle angle, std::span<const ScoreRow> rows) {
    using Number = std::optional<double>;
    QByteArray text = app::csvLine({"image", "angle", "method", "milliseconds", "round_trip_psnr",
                                    "round_trip_ssim", "round_trip_differing_pixels", "truth_psnr",
                                    "truth_ssim", "failure", "sharpness", "edge_wobble"});
    for (const ScoreRow& row : rows) {
        const auto measured = [&](Number value) { return row.failure ? Number() : value; };
        text += app::csvLine(
            {name, angle.degrees(), info(row.method).name, measured(row.milliseconds),
             measured(row.roundTrip.psnr), row.roundTrip.ssim,
             measured(static_cast<double>(row.roundTrip.differingPixels)),
             row.truth ? row.truth->psnr : Number(), row.truth ? row.truth->ssim : Number(),
             row.failure ? app::causeOf(row.failure) : QString(), row.sharpness,
             measured(row.wobble)});
    }
    return text;
}

} // namespace turnstone::desktop
