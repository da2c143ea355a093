// Writes one of the benchmarks' pictures: make-picture WIDTH HEIGHT PIXEL_FORMAT FILE
#include "app/io/image_writer.h"
#include "tests/bench/pictures.h"

#include <iostream>

int main(int argc, char** argv) {
    using namespace turnstone;
    const std::vector<std::string> words(argv, argv + argc);
    const auto format =
        std::ranges::find(pixelFormats(), words.size() == 5 ? words[3] : "", &FormatInfo::name);
    if (format == pixelFormats().end() || !io::formatForName(words[4])) {
        std::cerr << "Usage: make-picture WIDTH HEIGHT PIXEL_FORMAT FILE\n";
        return 2;
    }
    const auto compression =
        format->bitsPerPixel() == 1 ? io::TiffCompression::Group4 : io::TiffCompression::None;
    io::writeImageFile({words[4], *io::formatForName(words[4]), {.compression = compression}},
                       {bench::picture({std::stoi(words[1]), std::stoi(words[2])}, format->format),
                        {.jpeg = io::JpegStyle{.lumaPerChroma = {2, 2}}}});
}
