#pragma once

#include <type_traits>

namespace turnstone {

/// Calls `function` with `value` as a compile-time constant, which is one of `Choices`.
template <int... Choices, class Function>
void withConstant(int value, Function function) {
    ((value == Choices ? function(std::integral_constant<int, Choices>()) : void()), ...);
}

template <class Function>
void withPixelBits(int bitsPerPixel, Function function) {
    withConstant<1, 2, 4, 8, 16, 24, 32, 48, 64, 96, 128>(bitsPerPixel, function);
}

} // namespace turnstone
