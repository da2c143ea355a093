#include "app/cli/commands.h"

namespace turnstone::cli {
namespace {

using Options = std::vector<Option>;

Options joined(std::initializer_list<Options> groups) {
    Options all;
    for (const Options& group : groups) {
        all.insert(all.end(), group.begin(), group.end());
    }
    return all;
}

std::vector<Command> allCommands() {
    using enum Option;
    const Options turning{Angle, Method, Canvas, Fill, Center, LinearLight, Threshold};
    const Options saving{Format, Quality, Compression, StripMetadata, KeepTime, AllowLoss};
    const Options running{Page, Threads, MaxMemory, Quiet};
    const Options spinning{Steps,    Unwind,  StopAt, Animation, Versus, Size,
                           Captions, Upright, Fps,    Every,     Csv};
    return {
        {"rotate", "IN OUT --angle DEG|auto",
         "Turn an image, or straighten a page or a photograph.", 2,
         joined({turning, {Cue, Orient, Crop, ForPage, JpegEdges}, saving, running}), runRotate},
        {"batch", "IN... --out-dir DIR --angle DEG|auto", "Turn many files at once.", 0,
         joined({{OutDir, Overwrite, Budget},
                 turning,
                 {Cue, Orient, Crop, JpegEdges},
                 saving,
                 running}),
         runBatch},
        {"flip", "IN OUT --axis left-right|top-bottom", "Mirror an image.", 2,
         joined({{Axis, JpegEdges}, saving, running}), runFlip},
        {"spin", "IN OUT --angle DEG --steps N", "Turn again and again, and perhaps back.", 2,
         joined({turning, {Orient}, spinning, saving, running}), runSpin},
        {"unwind", "IN OUT",
         "Turn back what spin or the window scrambled, or what the method reversible turned.", 2,
         joined({saving, running}), runUnwind},
        {"compare", "A B", "Measure how two images differ.", 2, joined({{Diff, Json}, running}),
         runCompare},
        {"skew", "IN", "Find the angle that would straighten a page or a photograph.", 1,
         joined({{Cue, Json}, running}), runSkew},
        {"info", "IN", "Describe a file.", 1, joined({{Json}, running}), runInfo},
        {"bench", "IN --angle DEG", "Time the engine on an image.", 1,
         joined({turning, {Json}, running}), runBench},
    };
}

} // namespace

const std::vector<Command>& commands() {
    static const std::vector<Command> all = allCommands();
    return all;
}

} // namespace turnstone::cli
