#include "app/cli/options.h"

#include <algorithm>
#include <array>

namespace turnstone::cli {
namespace {

using Row = OptionInfo;

constexpr std::array optionTable{
    Row{Option::Angle, "angle", "DEG",
        "Clockwise: 12, -3.5, 12,5, 12° or 0.05rad. rotate and batch take auto."},
    Row{Option::Cue, "cue", "CUE", "What an angle may be found by: text, or any (default)."},
    Row{Option::Method, "method", "M", "By default shear for 1-bit and palette images, else area."},
    Row{Option::Canvas, "canvas", "C", "By default expand; for spin and bench, same."},
    Row{Option::Fill, "fill", "COLOUR", "white, black, transparent or #rrggbb[aa]."},
    Row{Option::Center, "center", "X,Y", "The centre of rotation; by default the middle."},
    Row{Option::LinearLight, "linear-light", nullptr, "Blend light, not stored levels."},
    Row{Option::Threshold, "threshold", nullptr, "After blending a 1-bit image, go back to 1 bit."},
    Row{Option::Orient, "orient", "O", "Flip or turn exactly, before anything else."},
    Row{Option::Crop, "crop", "X,Y,W,H", "Keep only this rectangle of the result."},
    Row{Option::ForPage, "for-page", "N",
        "The turning options that follow are for this page alone."},
    Row{Option::Axis, "axis", "AXIS", "left-right or top-bottom."},
    Row{Option::Steps, "steps", "N", "How many times to turn."},
    Row{Option::Unwind, "unwind", nullptr, "Then turn back as many times."},
    Row{Option::StopAt, "stop-at", "N", "Save the frame after this many steps, not the last."},
    Row{Option::Animation, "animation", "FILE",
        "Also write a .gif, a .webp or numbered .png frames."},
    Row{Option::Versus, "versus", "M",
        "Run a second method beside it, in the animation and table."},
    Row{Option::Size, "size", "PX", "The longer side of each pane of the animation."},
    Row{Option::Captions, "captions", nullptr, "Name the method and step in the animation."},
    Row{Option::Upright, "hold-upright", nullptr, "Turn each frame of the animation back upright."},
    Row{Option::Fps, "fps", "N", "Frames a second; by default 25."},
    Row{Option::Every, "every", "N", "Show only every Nth step in the animation."},
    Row{Option::Csv, "csv", "FILE", "Also write each step's error and distance."},
    Row{Option::OutDir, "out-dir", "DIR", "Where the results go, under their own names."},
    Row{Option::Overwrite, "overwrite", nullptr, "Replace files that are there already."},
    Row{Option::Budget, "memory-budget", "MIB", "For all files in hand at once; by default 2048."},
    Row{Option::Diff, "diff", "OUT", "Write an image of the absolute differences."},
    Row{Option::Json, "json", nullptr, "Give the result as JSON."},
    Row{Option::Page, "page", "N", "Take only this page or frame, counting from 1."},
    Row{Option::Format, "format", "F", "One of the formats below; by default by name."},
    Row{Option::Quality, "quality", "Q",
        "1 to 100, for JPEG, AVIF and lossy WebP; or source, to match a JPEG."},
    Row{Option::Compression, "compression", "C", "For TIFF; by default the source's."},
    Row{Option::JpegEdges, "jpeg-edges", "E",
        "A right angle on a JPEG of odd size: encode (default), trim or tag."},
    Row{Option::StripMetadata, "strip-metadata", nullptr,
        "Keep only resolution and colour profile."},
    Row{Option::KeepTime, "keep-time", nullptr, "Give the result the source's modification time."},
    Row{Option::AllowLoss, "allow-loss", nullptr,
        "Replace a file even by one that holds less picture."},
    Row{Option::Threads, "threads", "N", "By default one for each core."},
    Row{Option::MaxMemory, "max-memory", "MIB", "The limit for one image; by default 2048."},
    Row{Option::Quiet, "quiet", nullptr, "Show no notices and no progress."},
};

} // namespace

const OptionInfo& info(Option option) {
    return *std::ranges::find(optionTable, option, &OptionInfo::option);
}

QString flagOf(Option option) {
    return QString("--") + info(option).name;
}

} // namespace turnstone::cli
