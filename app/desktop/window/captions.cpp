#include "app/desktop/window/captions.h"

#include "app/shared/wording.h"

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
        return title(scene.turning.methods[opposite(side)]);
    }
    return scene.basis == Basis::Truth ? tr("Truth") : title(std::nullopt);
}

QString Captions::comparison(const Scene& scene) {
    if (scene.comparesSides()) {
        return tr("Left against right");
    }
    return scene.basis == Basis::Truth ? tr("Against the truth") : tr("Against the original");
}

QString Captions::outcome(const Scene& scene, Side side, const Subject& subject,
                          std::optional<double> milliseconds) {
    if (!subject.result) {
        return {};
    }
    const Rotation& result = subject.result->rotation;
    if (!scene.turning.methods[side]) {
        return app::sizeText(result.size());
    }
    QStringList parts{app::whatWasDone(result.report()), app::sizeText(result.size())};
    if (milliseconds) {
        parts << app::millisecondsText(*milliseconds);
    }
    return parts.join(" · ");
}

QStringList Captions::badges(const Preview& preview, Side side) {
    const Subject& subject = preview.subjects->sides[side];
    const Scene& scene = preview.scene;
    QStringList badges;
    if (preview.quality == Quality::Draft) {
        badges << tr("Draft");
    }
    if (scene.stage > 0 && scene.stage < subject.shears) {
        badges << tr("After shear %1 of %2").arg(scene.stage).arg(subject.shears);
    }
    if (scene.basis == Basis::RoundTrip && scene.turning.methods[side]) {
        badges << tr("Turned and turned back");
    }
    return badges;
}

QString Captions::footnote(const Scene& scene, const Subject& subject) {
    if (!subject.result) {
        return {};
    }
    const Report& report = subject.result->rotation.report();
    QStringList lines = app::noticesOn(report);
    if (report.technique == Technique::TwoShears) {
        const double share = twoShearDistortion(scene.moment ? scene.turning.run.angle
                                                             : scene.turning.request.angle);
        const int decimals = std::clamp(static_cast<int>(-std::log10(std::max(share, 1e-9))), 1, 7);
        lines << tr("Two shears stretch one axis and squeeze the other by %1%.")
                     .arg(app::numberText(100 * share, decimals));
    }
    if (subject.run && subject.run->canvas != scene.turning.run.canvas) {
        lines << tr("Only shears can wrap around, so this side's corners are cut off.");
    }
    if (subject.run && subject.run->verdict) {
        lines
            << tr("Verdict: %1").arg(app::verdictText(*subject.run->verdict, subject.run->turned));
    }
    return lines.join('\n');
}

QString Captions::failure(const Subject& subject) {
    return subject.failure ? tr("No result: %1.").arg(app::causeOf(subject.failure)) : QString();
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
