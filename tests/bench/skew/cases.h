// Pictures whose right correction is known.
#pragma once

#include <turnstone/image.h>

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

namespace turnstone::bench {

struct SkewCase {
    std::string kind;
    Image picture; ///< In 8-bit grey.
    /// None if there is no right angle, so that any answer is wrong.
    std::optional<Angle> correction;
    Angle tolerance;
};

using CaseVisitor = std::function<void(const SkewCase&)>;

/// The drawn subjects of the tests, with other seeds and at tilts within ±8°.
void forEachDrawnCase(const CaseVisitor& visit);

/// Each picture of a table, as it is and at two tilts within ±8°. After a line of headings, the
/// table has a file, a kind, a correction and a tolerance on each line, with tabs between them.
void forEachLabelledCase(const std::filesystem::path& table, const CaseVisitor& visit);

} // namespace turnstone::bench
