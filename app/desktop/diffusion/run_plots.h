#pragma once

#include "app/desktop/rendering/renderer.h"
#include "ui/plots/line_plot.h"

namespace turnstone::desktop {

enum class RunMeasure { Error, Distance };

/// A curve for each pane whose run has that measure. Other previews leave the plot alone.
void plotRuns(ui::LinePlot& plot, const Preview& preview, RunMeasure measure);

} // namespace turnstone::desktop
