// GIF, APNG and WebP store a frame as a patch to draw on what earlier frames left. This puts whole
// frames together from those, and holds one canvas however many there are.
#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

/// What becomes of a patch's area before the next frame is drawn.
enum class Disposal { Keep, Clear, Restore };

struct FramePatch {
    Rect area{};
    bool blends = false; ///< Whether the canvas shows through where it is not opaque.
    Disposal disposal = Disposal::Keep;
    FrameTiming timing{};
};

class Compositor {
public:
    /// Gives a frame's patch, in the format of the whole frames.
    using PatchSource = std::function<Image(int index)>;

    Compositor() = default;
    Compositor(Size size, std::vector<FramePatch> frames)
        : size_(size), frames_(std::move(frames)) {}

    [[nodiscard]] int count() const { return static_cast<int>(frames_.size()); }
    [[nodiscard]] const FramePatch& patch(int index) const { return frames_[index]; }
    /// None for a still picture.
    [[nodiscard]] std::optional<FrameTiming> timing(int index, int plays) const;

    /// Whether the patch is the whole frame as it stands.
    [[nodiscard]] bool standsAlone(int index) const;
    /// Whether neither this frame nor any later one depends on earlier ones.
    [[nodiscard]] bool isKeyFrame(int index) const;
    /// Whether this frame may be the first in a row to let the empty canvas show.
    [[nodiscard]] bool baresCanvas(int index) const;
    [[nodiscard]] bool any(bool (Compositor::*holds)(int) const) const;
    [[nodiscard]] bool needsComposing() const;

    /// The target has whole bytes to a pixel. If it has a palette, only its indices count.
    void compose(int index, MutableImageView target, const PatchSource& patchAt,
                 const ReadOptions& options);

private:
    [[nodiscard]] bool replacesAll(int index) const;
    [[nodiscard]] bool isPartial(int index) const { return !standsAlone(index); }
    [[nodiscard]] bool isOnEmptyCanvas(int index) const;
    void advance(const Image& patch, ImageView like, std::optional<MutableImageView> target);

    Size size_;
    std::vector<FramePatch> frames_;
    std::optional<Image> canvas_; ///< Ready for frame `next_`.
    int next_ = 0;
};

} // namespace turnstone::io
