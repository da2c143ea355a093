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
            emit told(app::isCancellation(failure)
                          ? ui::Message{ui::Severity::Done, tr("Cancelled. Nothing was changed.")}
                          : ui::Message{ui::Severity::Failure,
                                        tr("%1: %2.").arg(text, app::causeOf(failure))});
        });
}

} // namespace turnstone::desktop
