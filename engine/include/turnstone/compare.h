#pragma once

#include <turnstone/rotate.h>

#include <array>

namespace turnstone {

/// Errors are in the levels of the comparison's format. Every channel counts alike, alpha too.
///
/// For floats the levels are those of 16 bits, so an error of 1 is 65,535 of them. Whole numbers
/// are rounded up, so that no difference is lost, and stop at INT_MAX. NaN equals NaN, and NaN or
/// an infinity differs by 1 from anything else.
struct Scores {
    std::int64_t pixels = 0;
    std::int64_t differingPixels = 0;
    int maxError = 0;
    double meanError = 0;
    /// In decibels. Infinite if nothing differs.
    double psnr = 0;
    /// As Wang et al. define it, with a Gaussian window of 11 × 11 and σ 1.5, averaged over the
    /// channels. None if no whole window fits.
    std::optional<double> ssim{};
    /// Pixels by their largest error in any channel. Past 8 bits, entry n ends at level 257·n,
    /// and the last entry takes all above.
    std::array<std::int64_t, 256> histogram{};
};

enum class Scope {
    Whole,
    /// Leaves out the pixels that are only fill in both. Against an image that is just copied, it
    /// leaves out those that are only fill in the result.
    Picture,
};

/// Two images or results, aligned on their centres and seen in the narrowest format that holds
/// both, with no palette and at least 8 bits a sample. Only what they have in common is compared.
/// Results are made a band at a time, never whole.
class Comparison {
public:
    Comparison(Rotation first, Rotation second);
    Comparison(ImageView first, ImageView second);

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] PixelFormat format() const { return format_; }

    /// The top left corner of the common part, in the first's `origin()` coordinates.
    [[nodiscard]] Point origin() const;

    [[nodiscard]] Scores score(Scope scope = Scope::Whole, const Execution& execution = {}) const;

    /// For each pixel of `area`, row by row: first minus second, in the channel that differs most.
    [[nodiscard]] std::vector<int> differences(Rect area) const;

private:
    Rotation first_;
    Rotation second_;
    Size size_;
    PixelFormat format_;
};

} // namespace turnstone
