// Small tools for judging evidence.
#pragma once

#include <algorithm>
#include <vector>

namespace turnstone::skew {

/// 0 up to `none`, 1 from `full` on, and a straight line between. `full` may be the lower. A cue's
/// strength is a product of such terms, one for each thing that must hold.
[[nodiscard]] constexpr double ramp(double value, double none, double full) {
    return std::clamp((value - none) / (full - none), 0.0, 1.0);
}

/// 1 if nothing is `off`, and falling smoothly to 0 at `limit` either way.
[[nodiscard]] constexpr double closeness(double off, double limit) {
    return std::max(0.0, 1 - off * off / (limit * limit));
}

/// Where the parabola through three evenly spaced values turns, from the middle one, in steps.
[[nodiscard]] constexpr double vertexOffset(double before, double middle, double after) {
    const double bend = before - 2 * middle + after;
    return bend == 0 ? 0 : std::clamp((before - after) / (2 * bend), -0.5, 0.5);
}

class WeightedValues {
public:
    void add(double value, double weight) {
        values_.push_back({value, weight});
        total_ += weight;
    }

    [[nodiscard]] double total() const { return total_; }

    /// The mean of the middle half by weight: as robust as a median, and steadier. 0 if empty.
    [[nodiscard]] double midmean() {
        std::ranges::stable_sort(values_, {}, &Entry::value);
        double below = 0;
        double sum = 0;
        for (const auto [value, weight] : values_) {
            const double inside =
                std::min(below + weight, 0.75 * total_) - std::max(below, total_ / 4);
            sum += std::max(inside, 0.0) * value;
            below += weight;
        }
        return total_ > 0 ? 2 * sum / total_ : 0;
    }

private:
    struct Entry {
        double value;
        double weight;
    };

    std::vector<Entry> values_;
    double total_ = 0;
};

} // namespace turnstone::skew
