// What is timed, and who takes part.
#pragma once

#include "tests/bench/pictures.h"

#include <turnstone/orient.h>
#include <turnstone/rotate.h>

#include <string>

namespace turnstone::bench {

enum class Vectors { Widest, Avx2 };

struct Pixels {
    const char* title;
    PixelFormat format;
    Opacity opacity = Opacity::Opaque;
};

struct Job {
    std::string table{};
    Pixels pixels{};
    /// With none, the job is the orientation.
    std::optional<Method> method{};
    Orientation orientation = Orientation::Unchanged;
    Angle angle = Angle::fromDegrees(12);
    Size size{4000, 3000};
    int threads = 1;
    Vectors vectors = Vectors::Widest;

    /// With the angle and the size, unless they are the usual ones.
    [[nodiscard]] std::string title() const;
};

/// Table by table.
[[nodiscard]] std::vector<Job> allJobs();

/// One library, set up for one job. Rotations are on canvas `same`, with white fill.
struct Entry {
    std::string name; ///< With its version.
    std::function<void()> run;
    /// What the last run made. Only memcpy has none.
    std::function<Image()> result{};
    /// Comes before each turn, and is not timed.
    std::function<void()> prepare = [] {};
};

/// Gives no entry if the library cannot do the job.
using Enter = std::optional<Entry>(const Job& job, ImageView source);

Enter enterTurnstone;
Enter enterMemcpy;
Enter enterLeptonica;
Enter enterLibyuv;
Enter enterOpenCv;
Enter enterQt;

/// Whether a peer with no shears stands in with its nearest pixel, which also moves them unblended.
[[nodiscard]] inline bool picksNearest(const Job& job) {
    return job.method == Method::Shear2 || job.method == Method::Shear3 ||
           job.method == Method::Nearest;
}

/// Where the centre of a pixel of the result lies in the source, if whole numbers are centres.
[[nodiscard]] Point placeInSource(const Job& job, Point pixel);

} // namespace turnstone::bench
