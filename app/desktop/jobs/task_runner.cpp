#include "app/desktop/jobs/task_runner.h"

#include "app/text/wording.h"

namespace turnstone::desktop {

TaskRunner::TaskRunner() {
    connect(&queue_, &JobQueue::busyChanged, this, &TaskRunner::busyChanged);
}

void TaskRunner::start(Task task) {
    doing_ = task.doing;
    queue_.abandon();
    queue_.submit(
        std::move(task.job), [this, text = task.failure](const std::exception_ptr& failure) {
            if (app::isCancellation(failure)) {
                return emit told({ui::Severity::Done, tr("Cancelled. Nothing was changed.")});
            }
            // The person may be busy with another page by now, so it stays until the next attempt.
            emit told({.severity = ui::Severity::Failure,
                       .text = tr("%1: %2.").arg(text, app::causeOf(failure)),
                       .isTrue = [this] { return !isBusy(); }});
        });
}

} // namespace turnstone::desktop
