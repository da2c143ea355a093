#pragma once

#include "app/io/file_format.h"

namespace turnstone::io {

/// Leaves the page only the metadata that the file will hold, makes that true of the pixels as they
/// now are, and names the rest in notices.
void fitMetadata(PageInfo& page, const Destination& destination);

} // namespace turnstone::io
