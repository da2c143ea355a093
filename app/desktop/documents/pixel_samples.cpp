#include "app/desktop/documents/pixel_samples.h"

#include <array>
#include <string_view>

namespace turnstone::desktop {
namespace {

/// Each of `keys` stands for the palette's entry at its place.
Image fromRows(std::span<const std::string_view> rows, std::string_view keys, Palette palette) {
    Image image({static_cast<int>(rows.front().size()), static_cast<int>(rows.size())},
                PixelFormat::Palette8, std::move(palette));
    for (int y = 0; y < image.size().height; ++y) {
        std::ranges::transform(rows[y], image.mutableView().row(y),
                               [&](char key) { return static_cast<std::uint8_t>(keys.find(key)); });
    }
    return image;
}

} // namespace

Image pixelArt() {
    constexpr std::array<std::string_view, 24> rows{
        "................................", "......................kkkk......",
        ".....................kwwwwk.....", "....................kwwwkwwk....",
        "....................kwwwwwwkkkk.", "...........kkkkkkkkkkwkkwwkkk...",
        "........kkkrrrrrrrrkwwwkkkk.....", "......kkrrrrkkrrrrrrkwwkkkk.....",
        ".kkkkkrrrkkrrrrkkrrrkwkkkkk.....", "..kkrrrkkrrrkkrrrrrkwwkkkkk.....",
        "...kkkkrrrkkrrrrrkkwwwwkkk......", ".....kwkkkkkkkkkkwwwwwwwk.......",
        "......kkwwwwwwwwwwwwwwkk........", "........kkwwwwwwwwwwkk..........",
        "..........kkkkkkkkkk............", ".............o..o...............",
        ".............o..o.......ggg.....", ".............o..o......gwggg....",
        "...gg........oo.ooo....ggggg....", "ssggggssssssssssssssssssgggsssss",
        "ssssssssswsssssssssswsssssssssss", "sbbssssssssssbbbssssssssssbbbsss",
        "bbbbbbwwbbbbbbbbbbbwwbbbbbbbbbbb", "bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbb"};
    return fromRows(rows, ".kwrosgb",
                    {{168, 216, 240},
                     {30, 28, 36},
                     {250, 248, 240},
                     {186, 92, 40},
                     {250, 140, 20},
                     {232, 206, 150},
                     {120, 126, 138},
                     {44, 110, 180}});
}

Image sprite() {
    constexpr std::array<std::string_view, 32> rows{
        "................................", "..............kkkk..............",
        ".............krrrrk.............", ".............krrrrk.............",
        "..............kkkk..............", "...............k................",
        "...............k................", "........kkkkkkkkkkkkkkkk........",
        ".......kwwssssssssssssggk.......", ".......kwsssssssssssssssk.......",
        ".......kssskkksssskkksssk.......", ".......ksskbbwksskbbwkssk.......",
        ".......ksskbbbksskbbbkssk.......", ".......kssskkksssskkksssk.......",
        ".......kssssssssssssssssk.......", ".......ksssssksssskssssgk...kkk.",
        ".......kgssssskkkkssssggk..kyyyk", "........kkkkkkkkkkkkkkkk...kyyyk",
        ".............kggggk.........kkk.", ".........kkkkkkkkkkkkkk....k....",
        "......kkkrrrrrrrrrrrrrrkkkk.....", ".....k..krrrkkkkkkkkrrrk........",
        "....k...krrkyyyyyyyykrrk........", ".kkk....krrkyyyyyyyykrrk........",
        "kyyyk...krrrkkkkkkkkrrrk........", "kyyyk...krrrrrrrrrrrrrrk........",
        ".kkk.....kkkkkkkkkkkkkk.........", "............k......k............",
        "............k......k............", ".........kkkkk....kkkkk.........",
        "........kgggggk..kgggggk........", ".........kkkkk....kkkkk........."};
    return fromRows(rows, ".kwsgrby",
                    {{0, 0, 0, 0},
                     {30, 28, 36},
                     {250, 250, 255},
                     {184, 200, 216},
                     {124, 138, 160},
                     {220, 70, 60},
                     {60, 170, 230},
                     {250, 205, 60}});
}

} // namespace turnstone::desktop
