#pragma once

#include "app/desktop/jobs/page_loader.h"
#include "app/desktop/jobs/task_runner.h"

#include <turnstone/skew.h>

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

private:
    void straightenFile(const DocumentState& file, const Execution& execution,
                        const std::function<void(double share)>& didMore);
    /// False if the page has been turned since it was `before`.
    static bool apply(const PageRef& page, const PageEdit& before, const Skew& skew);
    void report(const QString& opening);

    Workbench& bench_;
    PageLoader& loader_;
    int straightened_ = 0;
    QStringList failures_;
};

} // namespace turnstone::desktop
