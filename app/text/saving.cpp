#include "app/text/saving.h"

#include "app/text/wording.h"

namespace turnstone::app {
namespace {

QString treatmentText(const PageSave& page) {
    switch (page.treatment) {
    case Treatment::Copied:
        return page.isLossless ? Words::tr("copied as stored, without loss")
                               : Words::tr("pixels copied as stored");
    case Treatment::Moved:
        return page.isLossless ? Words::tr("turned without loss")
                               : Words::tr("turned without encoding again");
    case Treatment::Tagged:
        return page.isLossless ? Words::tr("turned by its tag, without loss")
                               : Words::tr("turned by its tag");
    case Treatment::Encoded: break;
    }
    return whatWasDone(page.plan);
}

QString summaryOf(const PageSave& page) {
    QString done = treatmentText(page);
    if (page.skew && page.skew->correction == Angle()) {
        done = Words::tr("already straight, %1").arg(done);
    } else if (page.skew && page.skew->correction) {
        done = Words::tr("straightened by %1 with %2").arg(angleText(*page.skew->correction), done);
    }
    return done + ", " + sizeText(page.size);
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
    return (plan.source->describe(0).metadata.frame ? Words::tr("%1 frames; frame %2: %3")
                                                    : Words::tr("%1 pages; page %2: %3"))
        .arg(plan.pages.size())
        .arg(example.index + 1)
        .arg(summaryOf(example));
}

io::Notices noticesOn(const SavePlan& plan) {
    std::vector<io::Notices> ofPages;
    for (const PageSave& page : plan.pages) {
        io::Notices& notices = ofPages.emplace_back(noticesOn(page.plan) + page.notices);
        if (page.skew && !page.skew->correction) {
            notices << Words::tr("No reliable angle was found, so the page was left as it is.");
        }
    }
    io::Notices common = ofPages.front();
    for (const io::Notices& notices : ofPages) {
        common.removeIf([&](const QString& notice) { return !notices.contains(notice); });
    }
    io::Notices all = common;
    for (std::size_t at = 0; at < ofPages.size(); ++at) {
        for (const QString& notice : ofPages[at]) {
            if (!common.contains(notice)) {
                all << Words::tr("Page %1: %2").arg(plan.pages[at].index + 1).arg(notice);
            }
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
