// The frames of an animation: runs side by side, with their captions.
#pragma once

#include "app/operations/display.h"
#include "app/operations/run.h"

class QPainter;

namespace turnstone::app {

enum class FrameDisplay {
    AsTurned,
    HeldUpright, ///< Turned back by the angle so far, to the nearest pixel.
};

enum class Framing {
    Canvas,
    Picture, ///< Only where the original lies, without the room around it.
};

struct Caption {
    QString title;
    QString phase;
    QString state; ///< What is happening to the picture or, at the end, the verdict.
};

struct FrameLook {
    /// The longer side of each pane. With none, the frames' own.
    std::optional<int> paneSize{};
    /// Null for no captions. Drawing them needs a QGuiApplication.
    Caption (*captionOf)(const RunStatus& status) = nullptr;
    FrameDisplay display = FrameDisplay::AsTurned;
    Framing framing = Framing::Canvas;
    QString note{}; ///< It follows each caption's title.
};

/// One run at one step.
struct Still {
    ImagePtr frame;
    RunStatus status;

    /// It borrows the frame.
    [[nodiscard]] Rotation shown(FrameDisplay display) const;
};

[[nodiscard]] std::vector<Still> stillsAt(std::span<Run> runs, int step,
                                          const Execution& execution);

class FrameComposer {
public:
    FrameComposer(std::span<const Run> runs, const FrameLook& look);

    /// There is one still for each run.
    [[nodiscard]] Image frame(std::span<const Still> stills, const Execution& execution) const;

private:
    [[nodiscard]] Image bareFrame(const Still& still, const Execution& execution) const;
    [[nodiscard]] QImage picture(const Still& still, Rect part, const Execution& execution) const;
    void drawCaption(QPainter& painter, const Caption& caption, QRect pane) const;

    FrameLook look_;
    Display display_;
    std::vector<Rect> parts_; ///< What is shown of each run's frames.
    double scale_ = 1;
    QSize pane_;
    int lineHeight_ = 0; ///< Of the captions.
};

} // namespace turnstone::app
