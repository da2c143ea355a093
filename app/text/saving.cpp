#include "app/text/saving.h"

#include "app/text/wording.h"

namespace turnstone::app {
namespace {

QString summaryOf(const PageSave& page) {
    QString done = page.treatment == Treatment::Copied ? Words::tr("copied as stored, without loss")
                   : page.treatment == Treatment::Moved ? Words::tr("turned without loss")
                                                        : whatWasDone(page.plan);
    if (page.skew && page.skew->correction) {
        done = Words::tr("straightened by %1 with %2").arg(angleText(*page.skew->correction), done);
    }
    return done + ", " + sizeText(page.plan.size());
}

} // namespace

QString whatWasDone(const Plan& plan) {
    const Orientation orientation = plan.preparation.orientation;
    if (plan.report.technique != Technique::Copy || orientation == Orientation::Unchanged) {
        return whatWasDone(plan.report);
    }
    return isFlip(orientation)
               ? Words::tr("exact flip")
               : whatWasDone(Report{io::swapsAxes(orientation) ? Technique::QuarterTurn
                                                               : Technique::HalfTurn});
}

io::Notices noticesOn(const Plan& plan) {
    io::Notices notices = noticesOn(plan.report);
    if (const auto size = plan.preparation.stretchedSize) {
        notices.prepend(
            Words::tr("The pixels were not square, so the page was stretched from %1 to %2 first.")
                .arg(sizeText(plan.orientedSize), sizeText(*size)));
    }
    return notices;
}

QString summaryOf(const SavePlan& plan) {
    if (plan.pages.size() == 1) {
        return summaryOf(plan.pages.front());
    }
    const auto changed = std::ranges::find_if(plan.pages, [](const PageSave& page) {
        return page.plan.remapping != Orientation::Unchanged;
    });
    const PageSave& example = changed == plan.pages.end() ? plan.pages.front() : *changed;
    return Words::tr("%1 pages; page %2: %3")
        .arg(plan.pages.size())
        .arg(example.index + 1)
        .arg(summaryOf(example));
}

io::Notices noticesOn(const SavePlan& plan) {
    io::Notices all;
    for (const PageSave& page : plan.pages) {
        io::Notices notices = noticesOn(page.plan) + page.notices;
        if (page.skew && !page.skew->correction) {
            notices << Words::tr("No reliable angle was found, so the page was left as it is.");
        }
        for (const QString& notice : notices) {
            all << (plan.pages.size() == 1
                        ? notice
                        : Words::tr("Page %1: %2").arg(page.index + 1).arg(notice));
        }
    }
    return all;
}

QString summaryOf(const Unwound& unwound) {
    return Words::tr("unwound %1 × %2")
        .arg(unwound.run.steps)
        .arg(angleText(unwound.run.step.angle));
}

} // namespace turnstone::app
