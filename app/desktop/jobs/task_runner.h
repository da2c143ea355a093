#pragma once

#include "app/desktop/jobs/job_queue.h"
#include "ui/controls/message_bar.h"

namespace turnstone::desktop {

struct Task {
    QString doing;   ///< Such as "Opening photo.jpg".
    QString failure; ///< Such as "Could not open photo.jpg". The cause is added.
    JobQueue::Job job;
};

/// Runs long jobs that the person started, can watch and can cancel.
class TaskRunner : public QObject {
    Q_OBJECT

public:
    TaskRunner();

    /// It takes the place of any that is running.
    void start(Task task);
    void cancel() { queue_.stop(); }

    [[nodiscard]] bool isBusy() const { return queue_.isBusy(); }
    [[nodiscard]] const QString& doing() const { return doing_; }
    [[nodiscard]] double progress() const { return queue_.progress(); }

signals:
    void busyChanged();
    void told(const turnstone::ui::Message& message);

private:
    QString doing_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
