// Times the engine beside its peers, and prints the tables of docs/performance.md.
//     engine-bench [PATTERN]
// With a regular expression, only the jobs whose "table job pixels" has it: 'main .area. RGB'.
#include "tests/bench/engine/race.h"

#include <malloc.h>

#include <cstdio>
#include <map>
#include <regex>

namespace turnstone::bench {
namespace {

/// Those of the usual size are kept, as most jobs come back to them.
class Pictures {
public:
    ImageView of(const Job& job) {
        std::erase_if(made_, [&](const auto& each) { return each.second.size() != job.size; });
        if (!made_.contains(job.pixels.title)) {
            made_.emplace(job.pixels.title,
                          picture(job.size, job.pixels.format, job.pixels.opacity));
        }
        return made_.at(job.pixels.title).view();
    }

private:
    std::map<std::string, Image> made_;
};

void printCell(double figure, const char* unit = "") {
    std::printf(" %.*f%s |", figure < 1 ? 2 : figure < 20 ? 1 : 0, figure, unit);
}

void printHeading(const Job& job) {
    std::printf("\nTable: %s\n\n", job.table.c_str());
    std::puts(job.threads > 1 ? "| Job | Pixels | Gain | memcpy's gain |\n|---|---|---|---|"
                              : "| Job | Pixels | Time, ms | With AVX2 | Over memcpy | "
                                "Fastest peer | Its time | Lead |\n"
                                "|---|---|---|---|---|---|---|---|");
}

void printFigures(const Job& job, ImageView source) {
    if (job.threads > 1) {
        printCell(gainOfThreads(enterTurnstone, job, source), "×");
        printCell(gainOfThreads(enterMemcpy, job, source), "×");
        return;
    }
    const RaceResult result = race(job, source);
    printCell(result.ours);
    printCell(result.oursWithAvx2);
    printCell(result.ours / result.copying, "×");
    if (result.fastestPeer.empty()) {
        std::printf(" | | |");
        return;
    }
    std::printf(" %s |", result.fastestPeer.c_str());
    printCell(result.theirs);
    printCell(result.theirs / result.ours, "×");
}

void run(const std::regex& wanted) {
    // Peers that allocate their result get memory that is already mapped, as the others have.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);

    Pictures pictures;
    std::string table;
    std::string title;
    for (const Job& job : allJobs()) {
        if (!std::regex_search(job.table + " " + job.title() + " " + job.pixels.title, wanted)) {
            continue;
        }
        if (job.table != table) {
            printHeading(job);
        }
        const bool repeats = job.table == table && job.title() == title;
        table = job.table;
        title = job.title();
        std::printf("|%s | %s |", repeats ? "" : (" " + title).c_str(), job.pixels.title);
        printFigures(job, pictures.of(job));
        std::putchar('\n');
        std::fflush(stdout);
    }
}

} // namespace
} // namespace turnstone::bench

int main(int argc, char** argv) try {
    turnstone::bench::run(std::regex(argc > 1 ? argv[1] : ""));
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
