#pragma once

#include <array>

namespace turnstone::desktop {

enum class Side { Left, Right };

inline constexpr std::array bothSides{Side::Left, Side::Right};

[[nodiscard]] constexpr Side opposite(Side side) {
    return side == Side::Left ? Side::Right : Side::Left;
}

template <class Value>
struct PerSide {
    Value left{};
    Value right{};

    Value& operator[](Side side) { return side == Side::Left ? left : right; }
    const Value& operator[](Side side) const { return side == Side::Left ? left : right; }
    bool operator==(const PerSide&) const = default;
};

} // namespace turnstone::desktop
