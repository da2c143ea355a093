// Pages, prints and scenes that are drawn at a known tilt. None has been turned, so none has fill
// in its corners to give the tilt away.
#pragma once

#include <turnstone/skew.h>

#include <span>

namespace turnstone::test {

enum class Subject {
    PrintedPage,
    TwoColumns, ///< Their rows do not line up with one another.
    SidewaysPage,
    VerticalText,
    Handwriting,
    Word, ///< Light on dark, and nothing else.
    Staves,
    Comic,
    HatchedComic, ///< Its many short strokes fall into rows by chance.
    Print,
    PageOnTable, ///< In perspective.
    Street,      ///< Seen from below, so that its walls converge.
    Sea,
    Coast,   ///< The horizon is faint, and a headland hides a part of it.
    Pebbles, ///< Nothing tells which way is up.
    Road,    ///< Long lines in perspective, none of them level.
    Hills,   ///< A long, sloping skyline.
    Wire,    ///< It crosses an empty sky.
};

struct SubjectInfo {
    Subject subject;
    const char* name;
    /// None if there is no right answer.
    std::optional<SkewCue> cue;
    Angle tolerance;
};

[[nodiscard]] std::span<const SubjectInfo> subjects();

/// In 8-bit grey, turned clockwise by `tilt`. Each seed gives another picture.
[[nodiscard]] Image drawn(Subject subject, Angle tilt, unsigned seed = 1);

/// How far the report is from undoing `tilt`, in degrees. Infinite if it declines.
[[nodiscard]] double missOf(const SkewReport& report, double tilt);

/// The size of the picture in the middle of `Subject::Print`.
inline constexpr Size drawnPrintSize{480, 340};

} // namespace turnstone::test
