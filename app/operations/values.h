// Angles, colours and points as people type them, and as they are stored. No locale is involved.
#pragma once

#include <turnstone/orient.h>

#include <QStringList>

namespace turnstone::app {

/// Such as 12, -3.5, +2, 12,5, 12° or 0.05rad. None unless it is finite.
[[nodiscard]] std::optional<Angle> parseAngle(QString text);

/// white, black, transparent, #rrggbb or #rrggbbaa.
[[nodiscard]] std::optional<Color> parseColor(const QString& text);

/// X,Y.
[[nodiscard]] std::optional<Point> parsePoint(const QString& text);

/// X,Y,W,H, with no number negative and neither side zero.
[[nodiscard]] std::optional<Rect> parseRect(const QString& text);

[[nodiscard]] const QStringList& orientationNames();
[[nodiscard]] std::optional<Orientation> parseOrientation(const QString& text);

/// Each of these is read back as exactly the same value.
[[nodiscard]] QString exactText(double value);
[[nodiscard]] QString exactText(Color color);
[[nodiscard]] QString exactText(Point point);
[[nodiscard]] QString exactText(Rect rect);
[[nodiscard]] QString exactText(Orientation orientation);

/// The names in one of the engine's tables, with commas between.
template <class Table>
[[nodiscard]] QString namesIn(const Table& table) {
    QStringList names;
    for (const auto& row : table) {
        names << row.name;
    }
    return names.join(", ");
}

} // namespace turnstone::app
