// Look-ups in the small constant tables that describe an enumeration.
#pragma once

#include <turnstone/error.h>

#include <algorithm>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace turnstone {

/// Whether a table has its rows in the order of their keys, with none left out.
template <class Table, class Row, class Key>
constexpr bool isInOrder(const Table& table, Key Row::*column) {
    int expected = static_cast<int>(table.front().*column);
    return std::ranges::all_of(
        table, [&](const Row& row) { return static_cast<int>(row.*column) == expected++; });
}

/// `first` is the key of the first row.
template <class Row, class Key>
const Row& rowFor(std::span<const Row> table, Key key, const char* noun, Key first = {}) {
    const auto index = static_cast<std::size_t>(key) - static_cast<std::size_t>(first);
    if (index >= table.size()) {
        throw Error(ErrorCode::UnknownOption, std::string("there is no ") + noun + " number " +
                                                  std::to_string(static_cast<int>(key)));
    }
    return table[index];
}

template <class Row, class Key>
std::optional<Key> keyNamed(std::span<const Row> table, Key Row::*column, std::string_view name) {
    for (const Row& row : table) {
        if (row.name == name) {
            return row.*column;
        }
    }
    return std::nullopt;
}

} // namespace turnstone
