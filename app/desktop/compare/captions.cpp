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

QString Captions::referenceTitle(const Scene& scene, PaneId id) {
    if (scene.comparesPanes()) {
        return title(scene.methods[partnerOf(id)]);
    }
    return scene.reference == Reference::Truth ? tr("Truth") : title(std::nullopt);
}

QString Captions::comparison(const Scene& scene) {
    if (scene.comparesPanes()) {
        return tr("Against A");
    }
    return scene.reference == Reference::Truth ? tr("Against the truth")
                                               : tr("Against the original");
}

QString Captions::against(const QString& own, const QString& other) {
    return tr("%1 against %2").arg(own, other);
}

QString Captions::outcome(const Scene& scene, PaneId id, const PaneResult& pane,
                          std::optional<double> milliseconds) {
    if (!pane.planned) {
        return {};
    }
    if (!scene.methods[id]) {
        return app::sizeText(pane.size);
    }
    QStringList parts{app::whatWasDone(pane.plan), app::sizeText(pane.size)};
    if (milliseconds) {
        parts << app::millisecondsText(*milliseconds);
    }
    return parts.join(" · ");
}

QStringList Captions::badges(const Preview& preview, PaneId id) {
    const PaneResult& pane = preview.results->panes[id];
    const Scene& scene = preview.scene;
    QStringList badges;
    if (preview.quality == Quality::Draft) {
        badges << tr("Draft");
    }
    if (scene.stage > 0 && scene.stage <= pane.stages) {
        badges << tr("After shear %1 of %2").arg(scene.stage).arg(pane.stages + 1);
    }
    if (scene.reference == Reference::RoundTrip && scene.methods[id]) {
        badges << tr("Turned and turned back");
    }
    if (scene.reference == Reference::Truth &&
        scene.edit.recipe.request.fill.value_or(Color::white()) != Color::white()) {
        badges << tr("On white");
    }
    if (scene.reducedSize) {
        badges << tr("Reduced copy");
    }
    if (pane.run && pane.run->isHeldUpright) {
        badges << tr("Held upright");
    }
    return badges;
}

QStringList Captions::notes(const Scene& scene, const PaneResult& pane) {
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
        lines << tr("Only shears can wrap around, so this pane's corners are cut off.");
    }
    return lines;
}

QString Captions::agreement(const Scene& scene) {
    return tr("At %1 all methods agree. Drag the slider to tell them apart.")
        .arg(app::angleText(scene.angle()));
}

QStringList Captions::runNotes(const PaneResult& pane, const ViewOptions& options) {
    QStringList lines;
    if (pane.run && pane.run->lost) {
        lines << tr("Pink pixels left the canvas. They cannot come back, and are not scored.");
    }
    if (pane.run && options.circle) {
        lines << (pane.run->canvas == Canvas::Same && pane.run->status.lostShare > 0
                      ? tr("Only what is inside the circle stays on the canvas at every angle.")
                      : tr("The plots measure what is inside the circle."));
    }
    return lines;
}

QString Captions::failure(const std::exception_ptr& cause) {
    return cause ? tr("No result: %1.").arg(app::causeOf(cause)) : QString();
}

QString Captions::ssim(const Scores& scores) {
    constexpr double almostOne = 0.999;
    return scores.ssim ? app::numberText(
                             scores.differingPixels > 0 ? std::min(*scores.ssim, almostOne) : 1, 3)
                       : "–";
}

QString Captions::figures(const Scores& scores) {
    if (scores.differingPixels == 0) {
        return tr("identical");
    }
    const double share =
        static_cast<double>(scores.differingPixels) / static_cast<double>(scores.pixels);
    return tr("%1 of pixels differ · PSNR %2 · SSIM %3")
        .arg(app::percentText(share), app::decibelText(scores.psnr), ssim(scores));
}

} // namespace turnstone::desktop
