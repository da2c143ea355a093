// Pictures whose right correction is known.
#pragma once

#include <turnstone/image.h>

#include <filesystem>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace turnstone::bench {

struct SkewCase {
    std::string kind;
    Image picture; ///< In 8-bit grey or RGB.
    /// None if there is no right angle, so that any answer is wrong.
    std::optional<Angle> correction;
    Angle tolerance;
};

struct LabelledFile {
    std::filesystem::path path;
    std::string kind;
    std::optional<Angle> correction;
    Angle tolerance;

    /// In 8-bit RGB if it has colour, and otherwise in grey.
    [[nodiscard]] Image load() const;
};

/// After a line of headings, the table has a file, a kind, a correction and a tolerance on each
/// line, with tabs between them.
[[nodiscard]] std::vector<LabelledFile> readLabels(const std::filesystem::path& table);

using CaseVisitor = std::function<void(const SkewCase&)>;

/// The drawn subjects of the tests, with other seeds and at tilts within ±8°.
void forEachDrawnCase(const CaseVisitor& visit);

/// Each picture as it is, and at two tilts within ±8°.
void forEachLabelledCase(std::span<const LabelledFile> files, const CaseVisitor& visit);

} // namespace turnstone::bench
