#pragma once

#include "app/desktop/dialogs/form_dialog.h"
#include "app/desktop/jobs/job_queue.h"
#include "app/operations/save.h"

#include <QLabel>

namespace turnstone::desktop {

/// Asks only what matters for this image and this format, and says what the save will do.
class SaveDialog : public FormDialog {
    Q_OBJECT

public:
    /// `plan` is that of `request`, and `page` the one that is shown.
    SaveDialog(QWidget& parent, const app::SavePlan& plan, app::SaveRequest request, int page);

    [[nodiscard]] bool hasSomethingToAsk() const { return hasSomethingToAsk_; }
    [[nodiscard]] const app::SaveRequest& request() const { return request_; }

private:
    void addPages(int page);
    void addQuality();
    void addCompression();
    void choose(const std::function<void(io::WriteOptions&)>& change);
    void showPlan(const app::SavePlan& plan);

    app::SourcePtr source_;
    app::SaveRequest request_;
    bool hasSomethingToAsk_ = false;
    QLabel* plan_;
    JobQueue planner_;
};

} // namespace turnstone::desktop
