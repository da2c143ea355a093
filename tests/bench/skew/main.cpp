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
    using Row = std::pair<std::string, std::array<Tally, 3>>;
    std::vector<Row> rows;
    Row all{"all", {}};
    forEachCase([&](const SkewCase& picture) {
        auto row = std::ranges::find(rows, picture.kind, &Row::first);
        if (row == rows.end()) {
            row = rows.insert(row, {picture.kind, {}});
        }
        const ImageView view = picture.picture.view();
        const std::array answers{findSkew(view).correction, correctionByLeptonica(view),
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
    std::puts("");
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

void printTimes() {
    constexpr Size a4{2480, 3508};
    constexpr Size camera{6000, 4000};
    const auto enlarged = [](test::Subject subject, Size size, PixelFormat format) {
        return convert(scaled(test::drawn(subject, Angle::fromDegrees(2)).view(), size).view(),
                       format);
    };
    const auto ours = [](const Image& image) {
        return millisecondsFor([&] { std::ignore = findSkew(image.view()); });
    };
    const Image page = enlarged(test::Subject::PrintedPage, a4, PixelFormat::Grey1);
    std::printf("300 dpi page, 1 bit, one thread: %.0f ms. Leptonica: %.0f ms within 45°, %.0f ms "
                "within 7°.\n",
                ours(page), millisecondsFor(searchByLeptonica(page.view(), Angle::fromDegrees(45))),
                millisecondsFor(searchByLeptonica(page.view(), Angle::fromDegrees(7))));
    std::printf("24 MP, RGB, one thread: %.0f ms for a street, %.0f ms with no cue.\n",
                ours(enlarged(test::Subject::Street, camera, PixelFormat::Rgb8)),
                ours(enlarged(test::Subject::Pebbles, camera, PixelFormat::Rgb8)));
}

} // namespace
} // namespace turnstone::bench

int main(int argc, char** argv) try {
    using namespace turnstone::bench;
    const QCoreApplication application(argc, argv);
    printAccuracy("Drawn at known angles", forEachDrawnCase);
    if (argc > 1) {
        printAccuracy("Labelled",
                      [&](const CaseVisitor& visit) { forEachLabelledCase(argv[1], visit); });
    }
    printTimes();
} catch (const std::exception& error) {
    std::fprintf(stderr, "skew-bench: %s\n", error.what());
    return 1;
}
