#pragma once

#include <turnstone/execution.h>
#include <turnstone/image.h>
#include <turnstone/method.h>

#include <memory>
#include <optional>

namespace turnstone {

/// How far a centre may be from the source's top left corner along each axis, in pixels.
inline constexpr int maxCenterDistance = 4 * maxSide;

/// What a blending method mixes. CMYK is always mixed as it is stored.
enum class Light {
    Stored, ///< The levels as they are.
    Linear, ///< The light that they stand for, by sRGB's curve. Fine detail keeps its brightness.
};

/// What a blending method makes of a 1-bit image.
enum class OneBit {
    Widen,
    Threshold, ///< Back to 1 bit, at half coverage: a page with no shear lines.
};

struct Request {
    Angle angle{};
    /// By default, what `defaultMethod` gives.
    std::optional<Method> method{};
    Canvas canvas = Canvas::Expand;
    /// By default transparent for an image with transparency, else white. It has 8 bits a channel
    /// whatever the image has.
    std::optional<Color> fill{};
    /// By default the true middle. A crop follows the picture, so its pixels do not depend on this.
    std::optional<Point> center{};
    Light light = Light::Stored;
    OneBit oneBit = OneBit::Widen;

    bool operator==(const Request&) const = default;
};

/// `Shear` for 1-bit and palette images, which it keeps as they are; else `Area`.
[[nodiscard]] Method defaultMethod(PixelFormat format);

enum class Axis { Horizontal, Vertical };

/// One shear on its own: rows or columns slide by their distance from the centre times the tangent
/// of the angle, in whole pixels. A positive angle leans the crossing axis clockwise.
struct ShearRequest {
    Axis axis = Axis::Horizontal;
    Angle angle{};                  ///< Up to 85° either way.
    Canvas canvas = Canvas::Expand; ///< Any but `Embed`.
    std::optional<Color> fill{};
    std::optional<Point> center{};
};

enum class Technique {
    Copy,
    QuarterTurn,
    HalfTurn,
    OneShear,
    TwoShears,
    ThreeShears,
    ThreeShearsInPlace,
    AreaMapping,
    FastAreaMapping,
    NearestPixel,
    Cubic,
    ExactAreaMapping,
    SincShears,
};

enum class FillUse {
    None,           ///< The picture covers the canvas.
    Exact,          ///< The source's format holds the colour.
    AddedToPalette, ///< The palette gained an entry.
    AddedChannels,  ///< The result gained colour or alpha to hold it.
    Nearest,        ///< A full palette, sub-byte grey or CMYK gave the nearest that it has.
};

/// What was done, for showing to a person.
struct Report {
    Technique technique = Technique::Copy;
    bool withHalfTurn = false; ///< Shears past ±90° leave a half turn to exact remapping.
    PixelFormat sourceFormat = PixelFormat::Grey8;
    PixelFormat format = PixelFormat::Grey8;
    FillUse fill = FillUse::None;
    Light light = Light::Stored;
    OneBit oneBit = OneBit::Widen;
};

/// Where one pixel of a result came from. Everything is in the source's coordinates, and may lie
/// outside the source.
struct Trace {
    struct Share {
        Position pixel;
        int weight = 0; ///< Out of `subPixels` squared.
    };

    /// For shears and exact turns: where it started, and where each step then left it.
    std::vector<Position> path{};
    /// For the other methods: the point at which the source was sampled, after any rounding.
    std::optional<Point> place{};
    /// For area mapping: the four pixels that were blended, and the sub-pixels along each one's
    /// side.
    std::vector<Share> shares{};
    int subPixels = 0;
};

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
    /// `format()`, lies within `size()`, and does not overlap the source.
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

/// Three shears inside the image's own buffer, with extra memory for one strip per thread. The
/// method, if one is given, must be `ShearInPlace`, and the canvas `Same` or `Wrap`. Format and
/// palette cannot change here, so the nearest colour that they have serves as fill. It keeps to its
/// shears at right angles too, and so clips there as at any other.
Report rotateInPlace(MutableImageView image, const Request& request,
                     const Execution& execution = {});

} // namespace turnstone
