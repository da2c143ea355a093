#pragma once

#include <algorithm>
#include <optional>

namespace turnstone::io {

struct Resolution {
    /// With none, only the pixels' shape is known.
    enum class Unit { None, Inch, Centimeter };

    double x = 1; ///< Pixels in a unit.
    double y = 1;
    Unit unit = Unit::Inch;

    [[nodiscard]] Resolution in(Unit other) const;
    /// Once the coarser axis has been stretched to match the finer.
    [[nodiscard]] Resolution squared() const { return {std::max(x, y), std::max(x, y), unit}; }
    /// Formats that count pixels per metre cannot say "300 dpi". This reads that back into them.
    [[nodiscard]] static std::optional<Resolution> fromPerMeter(double x, double y);
    /// None unless both numbers are finite and positive.
    [[nodiscard]] static std::optional<Resolution> checked(double x, double y, Unit unit);

    bool operator==(const Resolution&) const = default;
};

} // namespace turnstone::io
