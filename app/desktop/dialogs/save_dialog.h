#pragma once

#include "app/desktop/dialogs/form_dialog.h"
#include "app/desktop/jobs/job_queue.h"
#include "app/desktop/jobs/save_job.h"

#include <QCheckBox>
#include <QLabel>

namespace turnstone::desktop {

/// Says what a save will do, and asks only what matters for these files and this format.
class SaveDialog : public FormDialog {
    Q_OBJECT

public:
    /// `summary` is that of `job`, and `page` the one that is shown.
    SaveDialog(QWidget& parent, SaveJob job, const SaveSummary& summary, int page);

    [[nodiscard]] const SaveJob& job() const { return job_; }

private:
    void addPages(int page);
    void addJpegEdges();
    void addQuality();
    void addCompression();
    /// A check box that sets one of the job's options to `on`, and back to `off`.
    template <class Value>
    QCheckBox* addSwitch(const QString& text, Value& option, Value off, Value on);

    void planAgain();
    void showPlan(const SaveSummary& summary);

    SaveJob job_;
    QLabel* plan_;
    QCheckBox* replace_ = nullptr;
    JobQueue planner_;
};

} // namespace turnstone::desktop
