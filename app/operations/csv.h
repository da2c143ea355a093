#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <variant>
#include <vector>

namespace turnstone::app {

/// Text, or a number that may be missing.
using CsvCell = std::variant<QString, std::optional<double>>;

/// One line of UTF-8. Numbers follow no locale, and a spreadsheet will not take text for a formula.
[[nodiscard]] QByteArray csvLine(const std::vector<CsvCell>& cells);

} // namespace turnstone::app
