// Makes one answer of the cues' votes.
#pragma once

#include "skew/cues.h"

#include <span>

namespace turnstone::skew {

/// Whether this vote by text is so sure and so fine that no other could change the answer.
[[nodiscard]] bool isDecisive(const Vote& text);

/// Whether this vote shows a page or a print so surely that no scene need be looked for in it.
[[nodiscard]] bool silencesScene(const Vote& vote);

/// `fill` is heard only if the picture itself gives no answer.
[[nodiscard]] SkewReport weigh(std::span<const Vote> votes, const Vote& fill = {SkewCue::Outline});

} // namespace turnstone::skew
