// What a scrambled image carries in its XMP so that it can be unwound later. Files that any release
// wrote must go on unwinding exactly: docs/diffusion.md describes the format.
#pragma once

#include "app/io/file_format.h"

#include <turnstone/orient.h>
#include <turnstone/spin.h>

namespace turnstone::app {

struct Plan;

struct SpinRecord {
    /// One step as it was applied to the saved canvas. Method, fill and centre are all given.
    Request step;
    int steps = 0;
    Rect home; ///< Where the original lay on that canvas.
    Size size; ///< Of that canvas, so that cropping or padding is found out.
    /// If the original was first stretched to square pixels: its resolution across and down.
    std::optional<Point> pixelShape{};
    /// These two are for `Method::Reversible`: the original's format, and what came before the
    /// turn.
    std::optional<PixelFormat> format{};
    Orientation orientation = Orientation::Unchanged;

    /// Whether it tells of one reversible turn onto a larger canvas. If so, `step` is as it was
    /// applied to the original, and `home` is the whole original.
    [[nodiscard]] bool changesCanvas() const {
        return step.canvas == Canvas::Expand || step.canvas == Canvas::Embed;
    }

    [[nodiscard]] static bool isIn(const io::Metadata& metadata);
    /// Throws if there is none, or if it cannot be used on this page.
    [[nodiscard]] static SpinRecord readFrom(const io::PageInfo& page);
    void writeTo(io::Metadata& metadata) const;
    static void removeFrom(io::Metadata& metadata);
};

/// A result whose pixels have moved loses any earlier record. One by `Method::Reversible` gets the
/// record that undoes it, or else a notice of why there can be none.
void updateRecord(const io::PageInfo& original, const Plan& plan, io::PageInfo& result);

/// What unwinding a reversible turn of this page would not bring back.
[[nodiscard]] io::Notices notRestoredOf(const io::PageInfo& original, const Report& step);

/// What is thrown for a record that does not fit its page.
[[nodiscard]] io::FileError damagedRecord();

/// For a page whose pixels have been moved, since it can be unwound only as it was saved.
void forgetSpin(io::PageInfo& page);

/// If `page` is scrambled, and as it will be `stored` it could not be unwound exactly, this says
/// so.
[[nodiscard]] io::Notices unwindingWarnings(const io::PageInfo& page, const io::PageInfo& stored,
                                            const io::Destination& destination);

} // namespace turnstone::app
