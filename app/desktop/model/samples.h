#pragma once

#include "app/desktop/model/formula.h"

#include <QCoreApplication>

#include <array>

namespace turnstone::desktop {

enum class Sample { Text, ZonePlate, Star, PixelArt, Scene };

/// The built-in pictures.
class Samples {
    Q_DECLARE_TR_FUNCTIONS(Samples)

public:
    static constexpr std::array all{Sample::Text, Sample::ZonePlate, Sample::Star, Sample::PixelArt,
                                    Sample::Scene};

    [[nodiscard]] static QString title(Sample sample);
    [[nodiscard]] static Image draw(Sample sample);
    /// Null unless it is one.
    [[nodiscard]] static Formula formula(Sample sample);
};

} // namespace turnstone::desktop
