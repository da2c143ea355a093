// Rotation that is smooth, and yet can be undone bit for bit: three shears whose lines move by
// fractions of a pixel through all-pass filters, after Condat and Van De Ville (2008). Levels
// overshoot at edges and none may be clamped, so 8 bits a sample become 16. Use it where the
// original must be had again from the result alone.
#pragma once

#include "resample/sampled_mapping.h"
#include "reversible/sheet.h"

#include <mutex>

namespace turnstone {

class ReversibleMapping : public GridMapping {
public:
    /// Unless the edges wrap, the shears work on a sheet with room for all of them.
    ReversibleMapping(const Turn& turn, Edges edges, Color fill);

    [[nodiscard]] Rect reach() const override { return sheet_; }
    [[nodiscard]] bool isPicture(Position pixel) const override;
    [[nodiscard]] Span touchedInRow(Span columns, int y) const override;
    [[nodiscard]] Trace trace(Position pixel) const override;
    void render(const RenderJob& job) const override;

    /// The source again, in 16 bits. `topLeft` is the result's place in the plane.
    [[nodiscard]] Image undo(ImageView result, Position topLeft, const Execution& execution,
                             MemoryLimit limit) const;

private:
    void makeRoom(const Turn& turn);
    void applyShears(Sheet& sheet, Sense sense, const Execution& execution) const;
    [[nodiscard]] Sheet turned(const RenderJob& job) const;

    Edges edges_;
    Color fill_;
    int quarterTurns_ = 0; ///< Made exactly, as the source is laid on the sheet.
    Rect sheet_;           ///< In the plane.
    Rect picture_;         ///< On the sheet, before the shears.
    Shears shears_;
    Sense sense_ = Sense::Do;

    // Every pixel depends on whole lines, so a part costs as much as the whole. Parts share one.
    mutable std::mutex mutex_;
    mutable std::shared_ptr<const Sheet> shared_;
};

} // namespace turnstone
