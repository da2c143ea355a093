// Repeated rotation. Under shears pixels wander, and turning back brings them home; under blending
// methods the picture blurs, and turning back blurs it more.
#pragma once

#include <turnstone/rotate.h>

namespace turnstone {

/// The most steps in one direction.
inline constexpr int maxSteps = 100'000;

enum class Unwind { No, Yes };

struct SpinRequest {
    /// One step. Its canvas is `Same`, `Wrap` or `Embed`; with `Embed`, shears and `Reversible`
    /// lose nothing.
    Request step{.canvas = Canvas::Same};
    int steps = 1;
    /// Whether as many steps the other way follow.
    Unwind unwind = Unwind::No;

    [[nodiscard]] constexpr int lastStep() const {
        return unwind == Unwind::Yes ? 2 * steps : steps;
    }
    bool operator==(const SpinRequest&) const = default;
};

/// Measured on an even sample of up to 6,400 pixels of the largest circle about the centre, without
/// those that leave the canvas. Here and below, CMYK is compared ink by ink, and a float of 1 is
/// 255 levels.
struct StepScore {
    /// RMS, in 8-bit levels, between the original and the nearest pixel to where each should be.
    double error = 0;
    /// RMS, in pixels, of how far they are from where they should be. For shears only.
    std::optional<double> distance{};
};

/// The last frame against the original turned by the whole run's angle, over every pixel.
struct Verdict {
    double circleRestored = 0; ///< The share of the largest circle that has its own value again.
    double imageRestored = 0;
    double circlePsnr = 0; ///< In decibels. Infinite if all of the circle is back.
};

/// The same comparison over only the pixels that stay on the canvas, as no others can come back.
struct Recovery {
    bool isExact = false; ///< Whether there are any, and all have their own value again.
    /// The share of the fine detail that is in its place, from 0 to 1. Detail is the differences
    /// between neighbouring pixels, so a blank background counts for nothing.
    double detail = 0;
};

struct SpinMemory {
    /// For all the frames that are kept to make going back quick.
    std::uint64_t checkpointBytes = 512 << 20;
    MemoryLimit frame{};
};

/// A run whose frames can be had in any order. It borrows the source. One thread uses it at a time.
class Spin {
public:
    Spin(ImageView source, const SpinRequest& request, const Execution& execution = {},
         SpinMemory memory = {});
    Spin(Spin&& other) noexcept;
    Spin& operator=(Spin&& other) noexcept;
    ~Spin();

    /// As it applies from frame to frame: method, fill and centre are all given, the centre is in
    /// the frames' coordinates, and `Embed` has become `Same`, or `Wrap` where `Reversible` needs
    /// it.
    [[nodiscard]] const SpinRequest& request() const;
    [[nodiscard]] int lastStep() const;
    /// The total turn after this many steps.
    [[nodiscard]] Angle angleAt(int step) const;
    /// What one step does.
    [[nodiscard]] const Report& report() const;
    /// Where the source lies in every frame.
    [[nodiscard]] Rect home() const;

    /// `Grey1` in the source's size: white where a pixel stays on the canvas for the whole run.
    [[nodiscard]] ImageView staying() const;
    /// The share of the source's pixels that do not.
    [[nodiscard]] double lostShare() const;

    /// The true result of this many rotations. If it is cancelled, the run stays usable.
    [[nodiscard]] std::shared_ptr<const Image> frame(int step, const Execution& execution = {});

    /// One for each step reached so far, from step 0.
    [[nodiscard]] std::span<const StepScore> scores() const;

    [[nodiscard]] Verdict verdict(const Execution& execution = {});
    [[nodiscard]] Recovery recovery(const Execution& execution = {});

    /// Where a pixel of frame 0 is at each step, until it leaves the canvas. Empty unless the
    /// method shears.
    [[nodiscard]] std::vector<Position> pathOf(Position pixel) const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace turnstone
