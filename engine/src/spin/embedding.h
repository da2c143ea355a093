// The canvas of a run, and its first frame.
#pragma once

#include <turnstone/spin.h>

namespace turnstone {

struct Embedding {
    Image frame;
    Rect home;     ///< Where the source lies in the frame.
    Request step;  ///< One step from frame to frame, with nothing left to a default.
    Image staying; ///< As `Spin::staying` gives it.
};

[[nodiscard]] Embedding embed(ImageView source, const SpinRequest& request,
                              const Execution& execution, MemoryLimit limit);

} // namespace turnstone
