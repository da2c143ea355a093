// What is timed, and who takes part.
#pragma once

#include <turnstone/orient.h>
#include <turnstone/rotate.h>

#include <string>

namespace turnstone::bench {

enum class Vectors { Widest, Avx2 };

enum class Task { Turn, FindSkew };

struct Job {
    std::string group;
    PixelFormat format = PixelFormat::Grey8;
    /// With none, the job is the orientation.
    std::optional<Method> method{};
    Orientation orientation = Orientation::Unchanged;
    Angle angle = Angle::fromDegrees(12);
    Size size{4000, 3000};
    int threads = 1;
    Vectors vectors = Vectors::Widest;
    Task task = Task::Turn;

    [[nodiscard]] std::string name() const;
    [[nodiscard]] int rounds() const;
};

[[nodiscard]] std::vector<Job> allJobs();

/// One library, set up for one job. Rotations are on canvas `same`, with white fill.
struct Entry {
    std::function<void()> run;
    /// What the last run made, if that is an image.
    std::function<Image()> result;
};

/// Gives no entry if the library cannot do the job.
using Enter = std::optional<Entry>(const Job& job, ImageView source);

Enter enterTurnstone;
Enter enterMemcpy;
Enter enterLeptonica;
Enter enterOpenCv;
Enter enterQt;
/// Not the same job, since the pixels are wider. But it is where Qt is at its fastest.
Enter enterQtAt32Bits;

} // namespace turnstone::bench
