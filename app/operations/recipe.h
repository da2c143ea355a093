#pragma once

#include <turnstone/orient.h>
#include <turnstone/rotate.h>
#include <turnstone/skew.h>

#include <map>

namespace turnstone::app {

enum class AngleSource {
    Recipe,
    Skew, ///< Whatever angle straightens the page. It is found when the page is saved.
};

/// All that is to be done to one page, in the order of its members.
struct Recipe {
    Orientation orientation = Orientation::Unchanged;
    /// Its centre is in the page's own pixels after the orientation, be they square or not.
    Request request{};
    AngleSource angleSource = AngleSource::Recipe;
    /// The part of the result to keep, in the result's pixels.
    std::optional<Rect> crop{};
    /// What the skew may go by, if the angle is left to it.
    SkewSearch skewSearch = SkewSearch::AnyCue;

    bool operator==(const Recipe&) const = default;
};

/// The recipes for the pages of one file. Pages count from zero.
struct Recipes {
    Recipe usual{};
    std::map<int, Recipe> ofPage{}; ///< For the pages that differ from the usual.

    [[nodiscard]] const Recipe& operator[](int page) const {
        const auto own = ofPage.find(page);
        return own == ofPage.end() ? usual : own->second;
    }
};

} // namespace turnstone::app
