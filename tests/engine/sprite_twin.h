// The method `pixel-art`, slowly and plainly, from its definition in docs/methods.md.
#pragma once

#include "tests/engine/twins.h"

namespace turnstone::test {

/// For 8-bit RGBA.
[[nodiscard]] Image spriteTwin(const TwinJob& job);

} // namespace turnstone::test
