#pragma once

#include <chrono>

namespace turnstone::desktop {

/// Learns how much of a moving picture this machine can draw 60 times a second.
class Pace {
public:
    using Duration = std::chrono::nanoseconds;

    /// The share of the screen's resolution that drafts have.
    [[nodiscard]] double detail() const { return detail_; }
    /// Whether a view at 100% or more needs a draft too, although it hides how methods differ.
    [[nodiscard]] bool isTrueTooSlow() const { return slowTrueFrames_ >= slowFramesBorne; }

    void noteDraft(Duration frameTime);
    void noteTrue(Duration frameTime);
    /// For when the true picture may have become quicker.
    void tryTrueAgain() { slowTrueFrames_ = 0; }

private:
    static constexpr int slowFramesBorne = 3;

    double detail_ = 1;
    int slowTrueFrames_ = 0; ///< In a row.
};

} // namespace turnstone::desktop
