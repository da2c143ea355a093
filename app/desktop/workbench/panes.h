#pragma once

#include <turnstone/method.h>

#include <QString>

#include <array>
#include <vector>

namespace turnstone::desktop {

/// People know the panes by these letters.
enum class PaneId { A, B, C, D };

inline constexpr std::array allPanes{PaneId::A, PaneId::B, PaneId::C, PaneId::D};

[[nodiscard]] inline int indexOf(PaneId pane) {
    return static_cast<int>(pane);
}

[[nodiscard]] inline QString letterOf(PaneId pane) {
    return QChar('A' + indexOf(pane));
}

/// The pane that another is compared with.
[[nodiscard]] inline PaneId partnerOf(PaneId pane) {
    return pane == PaneId::A ? PaneId::B : PaneId::A;
}

template <class Value>
struct PerPane {
    std::array<Value, allPanes.size()> values{};

    Value& operator[](PaneId pane) { return values[indexOf(pane)]; }
    const Value& operator[](PaneId pane) const { return values[indexOf(pane)]; }
};

/// The panes that are open, and the method of each. A pane with no method shows the original.
class PaneMethods {
public:
    static constexpr int fewest = 2;

    PaneMethods(std::initializer_list<std::optional<Method>> methods = {}) : methods_(methods) {}

    [[nodiscard]] int count() const { return static_cast<int>(methods_.size()); }
    [[nodiscard]] std::span<const PaneId> panes() const {
        return std::span(allPanes).first(count());
    }
    [[nodiscard]] bool isOpen(PaneId pane) const { return indexOf(pane) < count(); }
    [[nodiscard]] bool isFull() const { return isOpen(allPanes.back()); }
    [[nodiscard]] bool has(Method method) const { return std::ranges::count(methods_, method) > 0; }
    [[nodiscard]] std::optional<Method> operator[](PaneId pane) const {
        return isOpen(pane) ? methods_[indexOf(pane)] : std::nullopt;
    }

    /// Setting the first pane that is not open opens it.
    void set(PaneId pane, std::optional<Method> method) {
        if (indexOf(pane) == count()) {
            methods_.push_back(method);
        } else if (isOpen(pane)) {
            methods_[indexOf(pane)] = method;
        }
    }
    /// The later ones move up.
    void close(PaneId pane) { methods_.erase(methods_.begin() + indexOf(pane)); }

    bool operator==(const PaneMethods&) const = default;

private:
    std::vector<std::optional<Method>> methods_;
};

} // namespace turnstone::desktop
