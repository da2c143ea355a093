#pragma once

#include <QIcon>

namespace turnstone::desktop {

/// From resources/icons. It is drawn in the palette's text colour, at whatever scale is needed.
[[nodiscard]] QIcon iconNamed(const QString& name);

} // namespace turnstone::desktop
