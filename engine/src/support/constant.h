#pragma once

#include <type_traits>

namespace turnstone {

/// Calls `function` with `value` as a compile-time constant, which is one of `Choices`.
template <int... Choices, class Function>
void withConstant(int value, Function function) {
    ((value == Choices ? function(std::integral_constant<int, Choices>()) : void()), ...);
}

} // namespace turnstone
