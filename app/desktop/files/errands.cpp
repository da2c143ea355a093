#include "app/desktop/files/errands.h"

#include "app/shared/wording.h"

namespace turnstone::desktop {

Errands::Errands() {
    connect(&lane_, &Lane::busyChanged, this, &Errands::busyChanged);
}

void Errands::start(Errand errand) {
    doing_ = errand.doing;
    lane_.abandon();
    lane_.submit(
        std::move(errand.job), [this, text = errand.failure](const std::exception_ptr& failure) {
            emit told(app::isCancellation(failure)
                          ? ui::Message{ui::Severity::Done, tr("Cancelled. Nothing was changed.")}
                          : ui::Message{ui::Severity::Failure,
                                        tr("%1: %2.").arg(text, app::causeOf(failure))});
        });
}

} // namespace turnstone::desktop
