#pragma once

#include <turnstone/execution.h>
#include <turnstone/report.h>
#include <turnstone/request.h>

#include <memory>
#include <optional>

namespace turnstone {

namespace detail {
struct Plan;
}

/// A checked request for one source, ready to produce any part of its result. It borrows the
/// source, is cheap to copy, and may be used by several threads at once.
class Rotation {
public:
    Rotation(ImageView source, const Request& request);
    Rotation(ImageView source, const ShearRequest& request);

    [[nodiscard]] Size size() const;
    [[nodiscard]] PixelFormat format() const;
    [[nodiscard]] const Palette& palette() const;
    [[nodiscard]] const Report& report() const;

    /// The canvas's top left corner, in the source's coordinates.
    [[nodiscard]] Point origin() const;

    [[nodiscard]] Image render(const Execution& execution = {}, MemoryLimit limit = {}) const;

    /// Fills `target` with the rectangle of the result that starts at `topLeft`. The target has
    /// `format()`, lies within `size()`, and does not overlap the source. `Method::Reversible`
    /// makes the whole result for the first part, and keeps it for the others.
    void render(MutableImageView target, Position topLeft, const Execution& execution = {}) const;

    [[nodiscard]] Trace trace(Position pixel) const;

    /// Where a pixel of the source lands in the result. None if it is lost, or if the method does
    /// not move whole pixels one for one.
    [[nodiscard]] std::optional<Position> destinationOf(Position pixel) const;

    /// The picture after each whole-pixel shear but the last, on a canvas that holds all there is
    /// of it. Empty if there is no more than one.
    [[nodiscard]] std::vector<Rotation> stages() const;

private:
    friend struct detail::Plan;
    explicit Rotation(detail::Plan plan);

    std::shared_ptr<const detail::Plan> plan_;
};

struct Result {
    Image image;
    Report report;
};

[[nodiscard]] Result rotate(ImageView source, const Request& request,
                            const Execution& execution = {}, MemoryLimit limit = {});

/// Undoes `rotate` by `Method::Reversible` on canvas `Expand`, `Embed` or `Wrap`, bit for bit. It
/// needs the source's size and the very same request. The image comes back in the result's format,
/// from which `convert` gives the source's own.
[[nodiscard]] Image unrotate(ImageView result, Size source, const Request& request,
                             const Execution& execution = {}, MemoryLimit limit = {});

/// Three shears inside the image's own buffer, with extra memory for one strip per thread. The
/// method, if one is given, must be `ShearInPlace`, and the canvas `Same` or `Wrap`. Format and
/// palette cannot change here, so the nearest colour that they have serves as fill. It keeps to its
/// shears at right angles too, and so clips there as at any other.
Report rotateInPlace(MutableImageView image, const Request& request,
                     const Execution& execution = {});

} // namespace turnstone
