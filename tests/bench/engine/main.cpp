// Times the engine beside its peers and prints one line for each job. It takes Google Benchmark's
// options, such as --benchmark_filter=main/area.
#include "tests/bench/engine/job.h"
#include "tests/bench/pictures.h"

#include <benchmark/benchmark.h>

#include <malloc.h>

#include <cstdio>
#include <map>

namespace turnstone::bench {
namespace {

struct Contender {
    const char* name;
    Enter* enter;
};

constexpr std::array contenders{
    Contender{"Turnstone", enterTurnstone}, Contender{"Leptonica", enterLeptonica},
    Contender{"OpenCV", enterOpenCv},       Contender{"Qt", enterQt},
    Contender{"Qt32", enterQtAt32Bits},     Contender{"memcpy", enterMemcpy}};

/// Peers round the centre and their shears differently, so edges may lie a pixel away. Turning the
/// wrong way, or by a degree more, gives over twice this on these pictures.
constexpr double mismatchLimitInLevels = 12;

/// The mean difference in the middle, where no method's treatment of corners matters.
double mismatch(ImageView a, ImageView b) {
    if (a.size != b.size) {
        return 255;
    }
    const int side = std::min(a.size.width, a.size.height) / 2;
    const Rect middle{(a.size.width - side) / 16 * 8, (a.size.height - side) / 2, side, side};
    const Image first = convert(partOf(a, middle), PixelFormat::Grey8);
    const Image second = convert(partOf(b, middle), PixelFormat::Grey8);
    double sum = 0;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            sum += std::abs(first.view().row(y)[x] - second.view().row(y)[x]);
        }
    }
    return sum / side / side;
}

/// Keeps one job's source and one contender's buffers warm between repetitions.
class Stage {
public:
    void time(benchmark::State& state, const Job& job, const Contender& contender) {
        prepare(job, contender);
        if (!entry_) {
            state.SkipWithError("");
            return;
        }
        for ([[maybe_unused]] auto iteration : state) {
            entry_->run();
        }
        state.counters["mismatch"] = mismatch_;
    }

private:
    void prepare(const Job& job, const Contender& contender) {
        if (&job == job_ && &contender == contender_) {
            return;
        }
        entry_.reset();
        if (&job != job_) {
            if (!source_ || source_->size() != job.size || source_->format() != job.format) {
                source_ = picture(job.size, job.format);
            }
            const Entry ours = enterTurnstone(job, source_->view()).value();
            ours.run();
            expected_ = ours.result ? std::optional(ours.result()) : std::nullopt;
        }
        job_ = &job;
        contender_ = &contender;
        entry_ = contender.enter(job, source_->view());
        if (entry_) {
            entry_->run();
            mismatch_ = entry_->result ? mismatch(entry_->result().view(), expected_->view()) : 0;
        }
    }

    const Job* job_ = nullptr;
    const Contender* contender_ = nullptr;
    std::optional<Image> source_;
    std::optional<Image> expected_;
    std::optional<Entry> entry_;
    double mismatch_ = 0;
};

/// Prints a job's line when its last contender, memcpy, is in.
class RatioReporter : public benchmark::BenchmarkReporter {
public:
    bool ReportContext(const Context& /*context*/) override {
        std::printf("%-48s%10s%10s%10s%10s%11s%10s%15s\n", "Median times in ms", "Turnstone",
                    "Leptonica", "OpenCV", "Qt", "lead", "/ memcpy", "Qt at 32 bits");
        return true;
    }

    void ReportRuns(const std::vector<Run>& runs) override {
        for (const Run& run : runs) {
            if (run.aggregate_name != "median") {
                continue;
            }
            const std::string& name = run.run_name.function_name;
            const std::string contender = name.substr(name.rfind('/') + 1);
            times_[contender] = run.GetAdjustedRealTime();
            if (const double off = run.counters.at("mismatch"); off > mismatchLimitInLevels) {
                std::printf("%s is not the same job: off by %.1f levels\n", name.c_str(), off);
                allMatch_ = false;
            }
            if (contender == "memcpy") {
                printLine(name.substr(0, name.rfind('/')));
            }
        }
    }

    [[nodiscard]] bool allMatch() const { return allMatch_; }

private:
    void printLine(const std::string& job) {
        const double ours = times_["Turnstone"];
        double fastestPeer = INFINITY;
        std::printf("%-48s%10.3f", job.c_str(), ours);
        for (const char* peer : {"Leptonica", "OpenCV", "Qt"}) {
            if (times_.contains(peer)) {
                std::printf("%10.2f", times_[peer]);
                fastestPeer = std::min(fastestPeer, times_[peer]);
            } else {
                std::printf("%10s", "-");
            }
        }
        std::isinf(fastestPeer) ? std::printf("%11s", "-")
                                : std::printf("%10.1fx", fastestPeer / ours);
        std::printf("%9.1fx", ours / times_["memcpy"]);
        if (times_.contains("Qt32")) {
            std::printf("%15.2f", times_["Qt32"]);
        }
        std::putchar('\n');
        std::fflush(stdout);
        times_.clear();
    }

    std::map<std::string, double> times_;
    bool allMatch_ = true;
};

int run(int argc, char** argv) {
    // Peers that allocate their result get memory that is already mapped, as the others have.
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);

    const std::vector<Job> jobs = allJobs();
    Stage stage;
    for (const Job& job : jobs) {
        for (const Contender& contender : contenders) {
            // NOLINTNEXTLINE(clang-analyzer-cplusplus.NewDeleteLeaks): the library keeps it.
            benchmark::RegisterBenchmark((job.name() + '/' + contender.name).c_str(),
                                         [&](auto& state) { stage.time(state, job, contender); })
                ->Repetitions(job.group == "huge" ? 3 : 7)
                ->MinTime(0.02)
                ->UseRealTime()
                ->Unit(benchmark::kMillisecond);
        }
    }
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) {
        return 2;
    }
    RatioReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    return reporter.allMatch() ? 0 : 1;
}

} // namespace
} // namespace turnstone::bench

int main(int argc, char** argv) {
    return turnstone::bench::run(argc, argv);
}
