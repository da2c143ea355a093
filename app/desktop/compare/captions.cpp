#include "app/desktop/compare/captions.h"

#include "app/text/saving.h"
#include "app/text/wording.h"

#include <QLocale>

namespace turnstone::desktop {

// The two shears keep area, so their stretches are s and 1/s; and those differ by tan²θ.
double twoShearDistortion(Angle angle) {
    const double half = std::pow(std::tan(angle.radians()), 2) / 2;
    return half + std::hypot(1.0, half) - 1;
}

QString Captions::title(std::optional<Method> method) {
    return method ? app::title(*method) : tr("Original");
}

QString Captions::referenceTitle(const Scene& scene, Side side) {
    if (scene.comparesSides()) {
        return title(scene.methods[opposite(side)]);
    }
    return scene.reference == Reference::Truth ? tr("Truth") : title(std::nullopt);
}

QString Captions::comparison(const Scene& scene) {
    if (scene.comparesSides()) {
        return tr("Left against right");
    }
    return scene.reference == Reference::Truth ? tr("Against the truth")
                                               : tr("Against the original");
}

QString Captions::outcome(const Scene& scene, Side side, const PaneResult& pane,
                          std::optional<double> milliseconds) {
    if (!pane.planned) {
        return {};
    }
    if (!scene.methods[side]) {
        return app::sizeText(pane.size);
    }
    QStringList parts{app::whatWasDone(pane.plan), app::sizeText(pane.size)};
    if (milliseconds) {
        parts << app::millisecondsText(*milliseconds);
    }
    return parts.join(" · ");
}

QStringList Captions::badges(const Preview& preview, Side side) {
    const PaneResult& pane = preview.results->sides[side];
    const Scene& scene = preview.scene;
    QStringList badges;
    if (preview.quality == Quality::Draft) {
        badges << tr("Draft");
    }
    if (scene.stage > 0 && scene.stage <= pane.stages) {
        badges << tr("After shear %1 of %2").arg(scene.stage).arg(pane.stages + 1);
    }
    if (scene.reference == Reference::RoundTrip && scene.methods[side]) {
        badges << tr("Turned and turned back");
    }
    if (scene.reference == Reference::Truth &&
        scene.edit.recipe.request.fill.value_or(Color::white()) != Color::white()) {
        badges << tr("On white");
    }
    if (pane.run && pane.run->isHeldUpright) {
        badges << tr("Held upright");
    }
    return badges;
}

QString Captions::footnote(const Scene& scene, const PaneResult& pane) {
    if (!pane.planned) {
        return {};
    }
    QStringList lines = app::noticesOn(pane.plan);
    if (pane.plan.report.technique == Technique::TwoShears) {
        const double share =
            twoShearDistortion(scene.moment ? scene.run.angle : scene.edit.recipe.request.angle);
        const int decimals = std::clamp(static_cast<int>(-std::log10(std::max(share, 1e-9))), 1, 7);
        lines << tr("Two shears stretch one axis and squeeze the other by %1%.")
                     .arg(app::numberText(100 * share, decimals));
    }
    if (pane.run && pane.run->canvas != scene.run.canvas) {
        lines << tr("Only shears can wrap around, so this side's corners are cut off.");
    }
    if (pane.run && pane.run->verdict) {
        lines << tr("Verdict: %1").arg(app::verdictText(*pane.run->verdict, pane.run->turned));
    }
    return lines.join('\n');
}

QString Captions::failure(const PaneResult& pane) {
    return pane.failure ? tr("No result: %1.").arg(app::causeOf(pane.failure)) : QString();
}

QString Captions::ssim(const Scores& scores) {
    constexpr double almostOne = 0.999;
    return scores.ssim ? app::numberText(
                             scores.differingPixels > 0 ? std::min(*scores.ssim, almostOne) : 1, 3)
                       : "–";
}

QString Captions::differing(const Scores& scores) {
    return app::percentText(static_cast<double>(scores.differingPixels) /
                            static_cast<double>(std::max<std::int64_t>(1, scores.pixels)));
}

QString Captions::figures(const Scores& scores) {
    if (scores.differingPixels == 0) {
        return tr("identical");
    }
    return tr("PSNR %1 · SSIM %2 · %3 of pixels differ · error up to %4, mean %5")
        .arg(app::decibelText(scores.psnr), ssim(scores), differing(scores),
             QLocale().toString(scores.maxError), app::numberText(scores.meanError, 2));
}

} // namespace turnstone::desktop
