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
    /// Nothing more is heard of it.
    void abandon() { queue_.abandon(); }

    [[nodiscard]] bool isBusy() const { return queue_.isBusy(); }
    [[nodiscard]] const QString& doing() const { return doing_; }
    [[nodiscard]] double progress() const { return queue_.progress(); }

signals:
    void busyChanged();
    void told(const turnstone::ui::Message& message);

protected:
    /// For a job to hand over part of its work before it ends. This runs on the window's thread.
    void post(std::function<void()> delivery) {
        QMetaObject::invokeMethod(this, std::move(delivery), Qt::QueuedConnection);
    }
    /// The same, unless the object has gone by then.
    template <class Object, class Delivery>
    void post(std::weak_ptr<Object> object, Delivery delivery) {
        post([object = std::move(object), delivery = std::move(delivery)] {
            if (const auto alive = object.lock()) {
                delivery(alive);
            }
        });
    }

private:
    QString doing_;
    JobQueue queue_;
};

} // namespace turnstone::desktop
