#pragma once

#include <turnstone/image.h>

#include <QStringList>

namespace turnstone::ui {

/// The number in each channel of a pixel, or its palette index after a "#".
[[nodiscard]] QStringList valuesAt(ImageView image, Position pixel);

} // namespace turnstone::ui
