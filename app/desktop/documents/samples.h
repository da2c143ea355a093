#pragma once

#include "app/desktop/documents/formula.h"

#include <QCoreApplication>

#include <array>

namespace turnstone::desktop {

enum class Sample { Text, ZonePlate, Star, PixelArt, Sprite, Scene };

/// A built-in picture.
struct SampleInfo {
    Sample sample;
    const char* englishTitle;
    Image (*draw)();
    Formula formula = nullptr; ///< If it is one.

    [[nodiscard]] QString title() const {
        return QCoreApplication::translate("Samples", englishTitle);
    }
};

/// In the order of `Sample`.
extern const std::array<SampleInfo, 6> samples;

} // namespace turnstone::desktop
