#pragma once

#include <turnstone/request.h>

namespace turnstone {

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
    ReversibleShears,
    PixelArt,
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

} // namespace turnstone
