// The method `reversible`, slowly and plainly, from its definition in docs/methods.md.
#pragma once

#include "tests/engine/twins.h"

namespace turnstone::test {

/// The source and the fill have 8 bits a sample, and the result has 16.
[[nodiscard]] Image reversibleTwin(const TwinJob& job);

} // namespace turnstone::test
