#pragma once

#include "geometry/mapping.h"
#include "reversible/all_pass.h"
#include "shear/shears.h"

#include <turnstone/orient.h>

namespace turnstone {

/// The rectangle of levels within which reversible shears work. What leaves one edge enters at the
/// other, so no shear loses anything.
class Sheet {
public:
    /// `format` has 16 bits a sample. The fill is rounded to 8.
    Sheet(Size size, PixelFormat format, Color fill, MemoryLimit limit);

    /// Lays an image on it with its top left corner at `place`, and fill all round. Throws if the
    /// image has 16 bits a sample and they are not codes of levels.
    void load(ImageView image, Orientation orientation, Position place, const Execution& execution);

    /// Slides some of the rows or columns, by fractions of a pixel too.
    void shear(const Slide& slide, Axis axis, Span lines, Sense sense, const Execution& execution);
    void turnByHalf(const Execution& execution);

    /// Writes the rectangle that starts at `topLeft`. Beyond the sheet there is fill.
    void store(MutableImageView target, Position topLeft, const Execution& execution) const;

private:
    /// The levels of one channel, as an image of 16-bit grey.
    [[nodiscard]] MutableImageView plane(int channel);

    Size size_;
    /// Each row holds one channel after another, so that every format is sheared as grey is.
    Image levels_;
    Pixel fill_; ///< In 8 bits.
};

} // namespace turnstone
