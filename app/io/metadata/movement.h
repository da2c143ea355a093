#pragma once

#include <turnstone/orient.h>

#include <QTransform>

#include <optional>

namespace turnstone::io {

[[nodiscard]] inline bool swapsAxes(Orientation orientation) {
    return orientedSize({1, 2}, orientation) != Size{1, 2};
}

/// Takes the points of an image of this size to where the orientation puts them.
[[nodiscard]] QTransform transformOf(Orientation orientation, Size size);

/// Where the points of a picture have gone. Metadata that names places follows this.
struct Movement {
    Size from{};
    Size to{};
    /// None if the pixels were scrambled or wrapped around, so that places cannot be followed.
    std::optional<QTransform> transform = QTransform();

    /// Set if the whole picture was only turned by right angles or flipped.
    [[nodiscard]] std::optional<Orientation> remapping() const;
    [[nodiscard]] bool isNone() const { return remapping() == Orientation::Unchanged; }
    /// Whether rows have become columns exactly.
    [[nodiscard]] bool swapsAxes() const { return transform && transform->m11() == 0; }
    [[nodiscard]] bool keepsAxes() const { return transform && transform->m12() == 0; }

    /// The upright rectangle about what became of this one. None if its middle left the picture.
    [[nodiscard]] std::optional<QRectF> follow(QRectF pixels) const;
    /// The same in shares of the picture's width and height.
    [[nodiscard]] std::optional<QRectF> followShares(QRectF shares) const;
    /// The transform in such shares.
    [[nodiscard]] QTransform inShares() const;
};

} // namespace turnstone::io
