#pragma once

#include "app/desktop/jobs/page_loader.h"
#include "app/desktop/jobs/task_runner.h"

#include <turnstone/skew.h>

#include <QLineF>

#include <vector>

namespace turnstone::desktop {

/// Finds the angles that level pages, in the background. A page that the person turns meanwhile is
/// left as they have it.
class Straightener : public TaskRunner {
    Q_OBJECT

public:
    Straightener(Workbench& bench, PageLoader& loader);

    /// The page that is shown.
    void straighten();
    /// Every page that has no angle yet. Those that it is not sure of become doubtful.
    void straightenAll();
    /// Takes the page that is shown as checked, and goes to the next that is doubtful.
    void goToNextDoubtful();

signals:
    /// What the angle of the page that is shown was found by, in source coordinates.
    void evidenceFound(const QList<QLineF>& lines);

private:
    /// The crop that a page's outline would give, once the page has the recipe `straightened`.
    struct OutlineCrop {
        DocumentPtr::weak_type document;
        int index;
        app::Recipe straightened;
        CropFrame frame;
    };

    void tellOf(const SkewReport& report);
    void straightenFile(const DocumentState& file, const Execution& execution,
                        const std::function<void(double share)>& didMore);
    /// False if the page has been turned since it was `before`. `size` is in square pixels.
    bool apply(const PageRef& page, const PageEdit& before, const SkewReport& report, Size size);
    /// Those pages that have not been turned since.
    void cropToOutlines();
    void report(const QString& opening);

    Workbench& bench_;
    PageLoader& loader_;
    int straightened_ = 0;
    std::vector<OutlineCrop> outlines_;
    QStringList failures_;
};

} // namespace turnstone::desktop
