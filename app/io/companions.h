// The other pictures in a file that show or lie over the first: thumbnails, previews, gain maps and
// depth maps. They are turned with it.
#pragma once

#include "app/io/options.h"

namespace turnstone::io {

/// Leaves out by name those that cannot follow the page's movement, and tells what the others cost.
/// It decodes nothing.
void planCompanions(PageInfo& page, const WriteOptions& options);

/// Then does the work. Previews are made anew from `result`, if the pixels are at hand.
void turnCompanions(Metadata& metadata, const Image* result, const WriteOptions& options);

} // namespace turnstone::io
