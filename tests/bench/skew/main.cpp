// How often the skew is found, beside Leptonica and ImageMagick, and how fast: skew-bench [TABLE]
#include "tests/bench/skew/cases.h"
#include "tests/bench/skew/finders.h"
#include "tests/support/drawings.h"

#include <turnstone/scale.h>

#include <QCoreApplication>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <exception>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

namespace turnstone::bench {
namespace {

struct Tally {
    int right = 0;
    int near = 0; ///< Past the tolerance, but not wrong.
    int declined = 0;
    int wrong = 0;

    [[nodiscard]] int answered() const { return right + near + wrong; }

    void count(std::optional<Angle> answer, const SkewCase& picture) {
        constexpr double wrongDegrees = 1.5;
        if (!answer) {
            ++declined;
            return;
        }
        const double miss =
            picture.correction ? std::abs((*answer + -*picture.correction).degrees()) : HUGE_VAL;
        ++(miss > wrongDegrees ? wrong : miss > picture.tolerance.degrees() ? near : right);
    }
};

void printAccuracy(const char* heading,
                   const std::function<void(const CaseVisitor&)>& forEachCase) {
    constexpr double sureConfidence = 0.95;
    using Row = std::pair<std::string, std::array<Tally, 3>>;
    std::vector<Row> rows;
    Row all{"all", {}};
    Tally doubtful;
    Tally sure;
    forEachCase([&](const SkewCase& picture) {
        auto row = std::ranges::find(rows, picture.kind, &Row::first);
        if (row == rows.end()) {
            row = rows.insert(row, {picture.kind, {}});
        }
        const ImageView view = picture.picture.view();
        const auto [correction, confidence] = findSkew(view);
        (confidence < sureConfidence ? doubtful : sure).count(correction, picture);
        const std::array answers{correction, correctionByLeptonica(view),
                                 correctionByImageMagick(view)};
        for (std::size_t finder = 0; finder < answers.size(); ++finder) {
            row->second[finder].count(answers[finder], picture);
            all.second[finder].count(answers[finder], picture);
        }
    });
    rows.push_back(all);
    std::printf("%s: right, near, declined and wrong\n%-16s%20s%20s%20s\n", heading, "",
                "Turnstone", "Leptonica", "ImageMagick");
    for (const auto& [kind, tallies] : rows) {
        std::printf("%-16s", kind.c_str());
        for (const auto [right, near, declined, wrong] : tallies) {
            std::printf("%8d%4d%4d%4d", right, near, declined, wrong);
        }
        std::puts("");
    }
    std::printf("Wrong: %d of %d answers with a confidence below %.2f, and %d of %d others.\n\n",
                doubtful.wrong, doubtful.answered(), sureConfidence, sure.wrong, sure.answered());
}

/// The least of several runs, in this thread's own time.
double millisecondsFor(const std::function<void()>& work) {
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
    };
    double least = HUGE_VAL;
    for (int run = 0; run < 15; ++run) {
        const double start = now();
        work();
        least = std::min(least, now() - start);
    }
    return least;
}

double millisecondsToFind(const Image& image) {
    return millisecondsFor([&] { std::ignore = findSkew(image.view()); });
}

void printTimesOfPage(const std::string& name, const Image& page) {
    for (const PixelFormat format : {PixelFormat::Grey1, PixelFormat::Grey8}) {
        const Image copy = convert(page.view(), format);
        const auto byLeptonica = [&](double reach) {
            return millisecondsFor(searchByLeptonica(copy.view(), Angle::fromDegrees(reach)));
        };
        std::printf("%-28s%6d%12.1f%16.1f%16.1f\n", name.c_str(), info(format).bitsPerPixel(),
                    millisecondsToFind(copy), byLeptonica(45), byLeptonica(7));
    }
}

void printTimes(std::span<const LabelledFile> files) {
    constexpr Size a4{2480, 3508};
    constexpr Size camera{6000, 4000};
    const auto enlarged = [](test::Subject subject, Size size, PixelFormat format) {
        return convert(scaled(test::drawn(subject, Angle::fromDegrees(2)).view(), size).view(),
                       format);
    };
    std::printf("%-28s%6s%12s%16s%16s\n", "Milliseconds, one thread", "Bits", "Turnstone",
                "Leptonica, 45", "Leptonica, 7");
    printTimesOfPage("drawn at 300 dpi",
                     enlarged(test::Subject::PrintedPage, a4, PixelFormat::Grey8));
    for (const LabelledFile& file : files) {
        // The pages that were scanned at about 300 dpi.
        const Image page = file.load();
        if (const int height = page.size().height;
            file.kind == "print" && height > 0.8 * a4.height && height <= a4.height) {
            printTimesOfPage(file.path.filename().string(), page);
        }
    }
    std::printf("24 MP, RGB: %.0f ms for a street, %.0f ms with no cue.\n",
                millisecondsToFind(enlarged(test::Subject::Street, camera, PixelFormat::Rgb8)),
                millisecondsToFind(enlarged(test::Subject::Pebbles, camera, PixelFormat::Rgb8)));
}

} // namespace
} // namespace turnstone::bench

int main(int argc, char** argv) try {
    using namespace turnstone::bench;
    const QCoreApplication application(argc, argv);
    const std::vector<LabelledFile> files =
        argc > 1 ? readLabels(argv[1]) : std::vector<LabelledFile>();
    printAccuracy("Drawn at known angles", forEachDrawnCase);
    if (!files.empty()) {
        printAccuracy("Labelled",
                      [&](const CaseVisitor& visit) { forEachLabelledCase(files, visit); });
    }
    printTimes(files);
} catch (const std::exception& error) {
    std::fprintf(stderr, "skew-bench: %s\n", error.what());
    return 1;
}
