#pragma once

#include "app/desktop/render/lane.h"
#include "ui/controls/message_bar.h"

namespace turnstone::desktop {

struct Errand {
    QString doing;   ///< Such as "Opening photo.jpg".
    QString failure; ///< Such as "Could not open photo.jpg". The cause is added.
    Lane::Job job;
};

/// Runs long jobs that the person started, can watch and can cancel.
class Errands : public QObject {
    Q_OBJECT

public:
    Errands();

    /// It takes the place of any that is running.
    void start(Errand errand);
    void cancel() { lane_.stop(); }

    [[nodiscard]] bool isBusy() const { return lane_.isBusy(); }
    [[nodiscard]] const QString& doing() const { return doing_; }
    [[nodiscard]] double progress() const { return lane_.progress(); }

signals:
    void busyChanged();
    void told(const turnstone::ui::Message& message);

private:
    QString doing_;
    Lane lane_;
};

} // namespace turnstone::desktop
