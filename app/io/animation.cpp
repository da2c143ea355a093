#include "app/io/animation.h"

#include <cstring>

namespace turnstone::io {
namespace {

void copyPixels(ImageView from, MutableImageView to) {
    for (int y = 0; y < to.size.height; ++y) {
        std::ranges::copy(rowOf(from, y), to.row(y));
    }
}

void clear(MutableImageView area, std::span<const Color> palette) {
    const auto entry = std::ranges::find(palette, 0, &Color::alpha);
    for (int y = 0; y < area.size.height; ++y) {
        std::ranges::fill(
            rowOf(area, y),
            static_cast<std::uint8_t>(entry == palette.end() ? 0 : entry - palette.begin()));
    }
}

/// The usual "over", for colour that is not premultiplied.
template <class Sample>
void blendRow(const std::uint8_t* from, std::uint8_t* to, int width, int channels) {
    constexpr std::uint64_t full = std::numeric_limits<Sample>::max();
    const auto* above = reinterpret_cast<const Sample*>(from);
    auto* below = reinterpret_cast<Sample*>(to);
    for (const int alpha = channels - 1; width-- > 0; above += channels, below += channels) {
        if (above[alpha] == full) {
            std::copy_n(above, channels, below);
        } else if (above[alpha] > 0) {
            const std::uint64_t upper = above[alpha] * full;
            const std::uint64_t lower = below[alpha] * (full - above[alpha]);
            for (int channel = 0; channel < alpha; ++channel) {
                below[channel] = static_cast<Sample>(
                    (above[channel] * upper + below[channel] * lower + (upper + lower) / 2) /
                    (upper + lower));
            }
            below[alpha] = static_cast<Sample>((upper + lower + full / 2) / full);
        }
    }
}

void blend(ImageView from, MutableImageView to) {
    const FormatInfo& format = info(from.format);
    for (int y = 0; y < to.size.height; ++y) {
        if (format.hasPalette()) {
            std::ranges::transform(rowOf(from, y), rowOf(to, y), to.row(y),
                                   [&](std::uint8_t above, std::uint8_t below) {
                                       return above < from.palette.size() &&
                                                      from.palette[above].alpha == 0
                                                  ? below
                                                  : above;
                                   });
        } else {
            (format.bitsPerSample == 8
                 ? blendRow<std::uint8_t>
                 : blendRow<std::uint16_t>)(from.row(y), to.row(y), to.size.width, format.channels);
        }
    }
}

} // namespace

std::optional<FrameTiming> Compositor::timing(int index, int plays) const {
    FrameTiming timing = frames_[index].timing;
    timing.plays = plays;
    return count() > 1 ? std::optional(timing) : std::nullopt;
}

bool Compositor::replacesAll(int index) const {
    return frames_[index].area == Rect::of(size_) && !frames_[index].blends;
}

bool Compositor::isOnEmptyCanvas(int index) const {
    return index == 0 || (frames_[index - 1].area == Rect::of(size_) &&
                          frames_[index - 1].disposal == Disposal::Clear);
}

bool Compositor::standsAlone(int index) const {
    return replacesAll(index) || (frames_[index].area == Rect::of(size_) && isOnEmptyCanvas(index));
}

bool Compositor::isKeyFrame(int index) const {
    return isOnEmptyCanvas(index) ||
           (replacesAll(index) && frames_[index].disposal != Disposal::Restore);
}

bool Compositor::baresCanvas(int index) const {
    const Disposal before = index == 0 ? Disposal::Clear : frames_[index - 1].disposal;
    return (!replacesAll(index) && before == Disposal::Clear) ||
           (frames_[index].disposal == Disposal::Restore && isOnEmptyCanvas(index) &&
            index + 1 < count());
}

bool Compositor::any(bool (Compositor::*holds)(int) const) const {
    for (int index = 0; index < count(); ++index) {
        if ((this->*holds)(index)) {
            return true;
        }
    }
    return false;
}

bool Compositor::needsComposing() const {
    return any(&Compositor::isPartial);
}

void Compositor::advance(const Image& patch, ImageView like,
                         std::optional<MutableImageView> target) {
    const FramePatch& frame = frames_[next_];
    if (isKeyFrame(next_)) {
        clear(canvas_->mutableView(), like.palette);
    }
    const Rect area = frame.area.intersected(Rect::of(size_));
    const MutableImageView part = partOf(canvas_->mutableView(), area.empty() ? Rect() : area);
    std::optional<Image> before;
    if (frame.disposal == Disposal::Restore && !area.empty()) {
        before = Image::copyOf(part);
    }
    const ImageView from = partOf(patch.view(), Rect::of(part.size));
    frame.blends&& hasTransparency(from) ? blend(from, part) : copyPixels(from, part);
    if (target) {
        copyPixels(canvas_->view(), *target);
    }
    if (before) {
        copyPixels(before->view(), part);
    } else if (frame.disposal == Disposal::Clear) {
        clear(part, like.palette);
    }
    ++next_;
}

void Compositor::compose(int index, MutableImageView target, const PatchSource& patchAt,
                         const ReadOptions& options) {
    int start = index;
    while (!isKeyFrame(start) && (!canvas_ || start != next_)) {
        --start;
    }
    if (!canvas_) {
        canvas_.emplace(size_, target.format, Palette(target.palette.begin(), target.palette.end()),
                        options.limit);
    }
    for (next_ = start; next_ <= index;) {
        throwIfStopped(options.stop);
        advance(patchAt(next_), target, next_ == index ? std::optional(target) : std::nullopt);
    }
}

} // namespace turnstone::io
