#pragma once

#include <QWidget>

#include <cmath>

namespace turnstone::ui {

/// A drawing that moves through a few acts, with a short rest at each end of an act.
class Stage : public QWidget {
public:
    Stage() {
        setMinimumSize(440, 300);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    /// From zero to the number of acts.
    void setTime(double acts) {
        time_ = acts;
        update();
    }

protected:
    /// The act that is under way, of `count`, and how far its movement has got, from 0 to 1.
    [[nodiscard]] std::pair<int, double> actOf(int count) const {
        constexpr double rest = 0.12;
        const int act = std::clamp(static_cast<int>(time_), 0, count - 1);
        const double share = std::clamp((time_ - act - rest) / (1 - 2 * rest), 0.0, 1.0);
        return {act, share * share * (3 - 2 * share)};
    }

private:
    double time_ = 0;
};

} // namespace turnstone::ui
