#pragma once

namespace turnstone::ui {

/// What a drag with the left button does. The other buttons always pan.
enum class Tool { Pan, Turn, Level };

} // namespace turnstone::ui
