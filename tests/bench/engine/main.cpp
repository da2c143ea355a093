// Times the engine beside its peers and prints one line for each job. It takes Google Benchmark's
// options, such as --benchmark_filter=main/area.
#include "tests/bench/engine/race.h"
#include "tests/bench/pictures.h"

#include <benchmark/benchmark.h>

#include <malloc.h>

#include <cstdio>

namespace turnstone::bench {
namespace {

/// Keeps one job's buffers between its rounds.
class Stage {
public:
    void time(benchmark::State& state, const Job& job) {
        if (std::exchange(job_, &job) != &job) {
            race_.reset();
            if (!source_ || source_->size() != job.size || source_->format() != job.format) {
                source_ = picture(job.size, job.format);
            }
            race_.emplace(job, source_->view());
        }
        for ([[maybe_unused]] auto round : state) {
            for (const auto& [name, figure] : race_.value().runRound()) {
                state.counters[name] = figure;
            }
        }
    }

private:
    const Job* job_ = nullptr;
    std::optional<Image> source_;
    std::optional<Race> race_;
};

struct Column {
    const char* figure;
    const char* title;
    int decimals;
};

constexpr std::array columns{
    Column{"Turnstone", "Turnstone", 3}, Column{"Leptonica", "Leptonica", 2},
    Column{"OpenCV", "OpenCV", 2},       Column{"Qt", "Qt", 2},
    Column{"Qt32", "Qt 32-bit", 2},      Column{"lead", "lead", 1},
    Column{"distance", "/ memcpy", 1},   Column{"gain", "2 threads", 2},
    Column{"memcpy gain", "memcpy's", 2}};

class TableReporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override {
        std::printf("%-46s", "Medians: times in ms, then ratios");
        for (const Column& column : columns) {
            std::printf("%10s", column.title);
        }
        std::putchar('\n');
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        const auto medians = std::ranges::find(runs, "median", &Run::aggregate_name);
        if (medians == runs.end()) {
            return;
        }
        std::printf("%-46s", medians->run_name.function_name.c_str());
        for (const Column& column : columns) {
            const auto found = medians->counters.find(column.figure);
            found == medians->counters.end()
                ? std::printf("%10s", "-")
                : std::printf("%10.*f", column.decimals, found->second.value);
        }
        std::putchar('\n');
        std::fflush(stdout);
    }
};

int run(int argc, char** argv) {
    // Peers that allocate their result get memory that is already mapped, as the others have.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);

    const std::vector<Job> jobs = allJobs();
    Stage stage;
    for (const Job& job : jobs) {
        // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps it.
        benchmark::RegisterBenchmark(job.name().c_str(),
                                     [&](auto& state) { stage.time(state, job); })
            ->Iterations(1)
            ->Repetitions(job.rounds());
    }
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
        return 2;
    }
    TableReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return 0;
}

} // namespace
} // namespace turnstone::bench

int main(int argc, char** argv) try {
    return turnstone::bench::run(argc, argv);
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
