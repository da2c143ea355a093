// The engine's names, reports and errors, in words for a person. Numbers follow the default locale.
#pragma once

#include "app/io/messages.h"
#include "app/operations/run.h"

namespace turnstone::app {

/// The translation context of this folder.
class Words {
    Q_DECLARE_TR_FUNCTIONS(Words)
};

[[nodiscard]] QString title(Method method);
[[nodiscard]] QString summary(Method method);
[[nodiscard]] QString title(Canvas canvas);
[[nodiscard]] QString summary(Canvas canvas);

/// Such as "the horizon", to follow "going by".
[[nodiscard]] QString cueText(SkewCue cue);

/// Such as "3 shears and a half turn".
[[nodiscard]] QString whatWasDone(const Report& report);

/// Whatever the report holds that was not asked for, such as a wider format.
[[nodiscard]] io::Notices noticesOn(const Report& report);

[[nodiscard]] QString numberText(double value, int decimals);
[[nodiscard]] QString sizeText(Size size);
[[nodiscard]] QString angleText(Angle angle);
[[nodiscard]] QString decibelText(double psnr);
[[nodiscard]] QString bytesText(std::int64_t bytes);
[[nodiscard]] QString millisecondsText(double milliseconds);

/// A share from 0 to 1. It reads 0% or 100% only if it is exactly that.
[[nodiscard]] QString percentText(double share);

/// The cause, to follow a colon.
[[nodiscard]] QString causeOf(const std::exception_ptr& failure);
[[nodiscard]] bool isCancellation(const std::exception_ptr& failure);

} // namespace turnstone::app
