#pragma once

#include "app/operations/plan.h"

#include <turnstone/spin.h>

namespace turnstone::app {

/// The same rotation again and again, and perhaps back.
struct RunRecipe {
    /// One step, and the orientation that comes before the first. It has no crop.
    Recipe step{.request = {.canvas = Canvas::Same}};
    int steps = 1;
    Unwind unwind = Unwind::No;

    bool operator==(const RunRecipe&) const = default;
};

/// For a run whose frames are only ever wanted in order.
[[nodiscard]] constexpr SpinMemory withoutCheckpoints(MemoryLimit frame) {
    return {0, frame};
}

enum class Phase { Start, Winding, Wound, Unwinding, Unwound };

/// How a run stands at one step.
struct RunStatus {
    SpinRequest run{};
    int step = 0;
    Angle turned{};
    StepScore score{};
    double lostShare = 0;               ///< Of the whole run.
    std::optional<Recovery> recovery{}; ///< At the last step.

    [[nodiscard]] Method method() const { return run.step.method.value(); }
    [[nodiscard]] Phase phase() const;
};

/// Repeated rotation of a page, from the plan of one step. One thread uses it at a time.
class Run {
public:
    Run(io::PagePtr page, const RunRecipe& recipe, const Execution& execution, SpinMemory memory);

    [[nodiscard]] const io::Page& page() const { return *page_; }
    [[nodiscard]] const Plan& plan() const { return plan_; }
    /// Its frames are in the prepared image's pixels.
    [[nodiscard]] Spin& spin() { return spin_; }
    [[nodiscard]] const Spin& spin() const { return spin_; }

    [[nodiscard]] Size canvasSize() const { return canvasSize_; }

    /// False at the start, and at the end of unwinding.
    [[nodiscard]] bool isWoundAt(int step) const;

    /// It plays the run that far.
    [[nodiscard]] RunStatus statusAt(int step, const Execution& execution);

    /// What is shown, copied and saved at a step. While it is wound, that is the whole frame with
    /// the record that unwinds it. Otherwise it has the oriented page's own size and pixel shape.
    [[nodiscard]] io::Page pageAt(int step, const Execution& execution);

private:
    io::PagePtr page_;
    Plan plan_;
    ImagePtr start_; ///< What `spin_` borrows.
    Spin spin_;
    Size canvasSize_ = spin_.frame(0)->size();
};

struct Unwound {
    io::Page page;
    SpinRequest run; ///< What had scrambled it.
};

/// A scrambled page, turned back by its record.
[[nodiscard]] Unwound unwind(const io::Page& page, const Execution& execution, MemoryLimit limit);

} // namespace turnstone::app
