// Fits a page to what a file format can hold, and names everything that this changes or loses.
// Planning a save and writing the file both ask here.
#pragma once

#include "app/io/file_format.h"

namespace turnstone::io {

/// The page as the file will have it, with more notices. Throws if the file cannot hold it.
[[nodiscard]] PageInfo adapted(PageInfo page, const Destination& destination);
[[nodiscard]] Page adapted(Page page, const Destination& destination);

/// For a page whose pixels stay coded as they are.
[[nodiscard]] PageInfo adaptedForTransfer(PageInfo page, const Destination& destination);

/// For people, such as "8-bit RGB".
[[nodiscard]] QString formatTitle(PixelFormat format);

} // namespace turnstone::io
