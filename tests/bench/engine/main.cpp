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
    if (job.threads > 1) {
        std::puts("| Job | Pixels | Gain | memcpy's gain |\n|---|---|---|---|");
    } else {
        std::printf("| Job | Pixels | Time, ms |%s Over memcpy | Fastest peer | Its time | Lead |\n"
                    "|---|---|---|%s---|---|---|---|\n",
                    hasAvx512() ? " With AVX2 |" : "", hasAvx512() ? "---|" : "");
    }
}

void printRace(const RaceResult& result) {
    printCell(result.ours);
    if (result.oursWithAvx2) {
        printCell(*result.oursWithAvx2);
    }
    printCell(result.ours / result.copying, "×");
    if (result.fastestPeer.empty()) {
        std::printf(" | | |");
        return;
    }
    std::printf(" %s |", result.fastestPeer.c_str());
    printCell(result.theirs);
    printCell(result.theirs / result.ours, "×");
}

/// A shared machine can be slow for seconds on end, so the whole list is gone through several
/// times. Jobs for several threads get no result.
std::vector<std::optional<RaceResult>> raceAll(const std::vector<Job>& jobs, Pictures& pictures) {
    constexpr int passes = 4;
    std::vector<std::optional<RaceResult>> results(jobs.size());
    for (int pass = 1; pass <= passes; ++pass) {
        std::fprintf(stderr, "Pass %d of %d\n", pass, passes);
        for (std::size_t i = 0; i < jobs.size(); ++i) {
            if (jobs[i].threads == 1) {
                const RaceResult result = race(jobs[i], pictures.of(jobs[i]));
                results[i] = results[i].value_or(result);
                results[i]->improveBy(result);
            }
        }
    }
    return results;
}

void run(const std::regex& wanted) {
    // Peers that allocate their result get memory that is already mapped, as the others have.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);

    std::vector<Job> jobs = allJobs();
    std::erase_if(jobs, [&](const Job& job) {
        return !std::regex_search(job.table + " " + job.title() + " " + job.pixels.title, wanted);
    });
    Pictures pictures;
    const std::vector results = raceAll(jobs, pictures);
    std::string table;
    std::string title;
    for (std::size_t i = 0; i < jobs.size(); ++i) {
        const Job& job = jobs[i];
        if (job.table != table) {
            printHeading(job);
        }
        const bool repeats = job.table == table && job.title() == title;
        table = job.table;
        title = job.title();
        std::printf("|%s | %s |", repeats ? "" : (" " + title).c_str(), job.pixels.title);
        if (results[i]) {
            printRace(*results[i]);
        } else {
            printCell(gainOfThreads(enterTurnstone, job, pictures.of(job)), "×");
            printCell(gainOfThreads(enterMemcpy, job, pictures.of(job)), "×");
        }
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
