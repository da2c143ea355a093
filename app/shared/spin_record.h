// What a scrambled image carries in its XMP so that it can be unwound later. Files that any release
// wrote must go on unwinding exactly: docs/diffusion.md describes the format.
#pragma once

#include "app/shared/edit.h"

#include <turnstone/spin.h>

namespace turnstone::app {

/// For a run whose frames are only ever wanted in order.
[[nodiscard]] constexpr SpinMemory withoutCheckpoints(MemoryLimit frame) {
    return {0, frame};
}

struct SpinRecord {
    /// One step as it was applied to the saved canvas. Method, fill and centre are all given.
    Request step;
    int steps = 0;
    Rect home; ///< Where the original lay on that canvas.
    Size size; ///< Of that canvas, so that cropping or padding is found out.

    /// For a frame of a run.
    [[nodiscard]] static SpinRecord of(const Spin& spin, int frame, Size size);

    [[nodiscard]] static bool isIn(const io::Metadata& metadata);
    /// Throws if there is none, or if it cannot be used on this page.
    [[nodiscard]] static SpinRecord readFrom(const io::Page& page);
    void writeTo(io::Metadata& metadata) const;
    static void removeFrom(io::Metadata& metadata);

    /// The run that takes the saved image back.
    [[nodiscard]] SpinRequest unwinding() const;
};

/// A copy of part of an image, in any format.
[[nodiscard]] Image cutOut(ImageView image, Rect part);

/// For a page whose pixels have been moved, since it can be unwound only as it was saved.
void forgetSpin(io::Page& page);

/// A frame of a run as a page to save. Wound, it carries a record; unwound, it has the source's
/// size.
[[nodiscard]] io::Page pageOfFrame(Spin& spin, int frame, io::Metadata metadata,
                                   const Execution& execution);

/// A scrambled page, turned back by its record.
[[nodiscard]] EditedPage unwound(io::Page page, const Execution& execution, MemoryLimit limit);

/// A warning, if saving there would make a scrambled page impossible to unwind exactly.
[[nodiscard]] std::optional<QString> spoilsUnwinding(const io::Metadata& metadata,
                                                     PixelFormat pixels,
                                                     const io::Destination& destination);

/// That warning, if the page is scrambled.
[[nodiscard]] io::Notices warningsOnSaving(const io::Page& page,
                                           const io::Destination& destination);

} // namespace turnstone::app
