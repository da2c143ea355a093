// GeoTIFF's fields, which say where on the map each pixel lies.
#pragma once

#include "app/io/metadata/directory.h"
#include "app/io/metadata/movement.h"

namespace turnstone::io {

[[nodiscard]] bool isGeoreference(Tag tag);

/// Each pixel keeps its place on the map.
void followGeoreference(Directory& fields, const Movement& movement);

/// Whether it is one of those fields, and cannot be made true of the moved picture.
[[nodiscard]] bool cannotFollow(Tag tag, const Movement& movement);

} // namespace turnstone::io
