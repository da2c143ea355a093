#include "tests/bench/engine/race.h"

#include <chrono>
#include <cmath>

namespace turnstone::bench {
namespace {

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

/// The quickest of several runs, the first of which warms the buffers. One run will do if it is so
/// long that warmth makes no difference.
double millisecondsInTurn(const Entry& entry) {
    constexpr double turnLength = 20;
    constexpr double longRun = 200;
    double quickest = INFINITY;
    double total = 0;
    for (int runs = 0; total < (runs < 2 ? longRun : turnLength); ++runs) {
        const auto start = std::chrono::steady_clock::now();
        entry.run();
        const std::chrono::duration<double, std::milli> time =
            std::chrono::steady_clock::now() - start;
        quickest = std::min(quickest, time.count());
        total += time.count();
    }
    return quickest;
}

} // namespace

Race::Race(const Job& job, ImageView source) {
    std::optional<Image> expected;
    const auto add = [&](const std::string& name, std::optional<Entry> entry) {
        if (!entry) {
            return;
        }
        entry->run();
        if (entry->result && !expected) {
            expected = entry->result();
        } else if (entry->result &&
                   mismatch(entry->result().view(), expected->view()) > mismatchLimitInLevels) {
            throw std::runtime_error(name + " does not do the same job in " + job.name());
        }
        entries_.emplace_back(name, std::move(*entry));
    };
    Job alone = job;
    alone.threads = 1;
    for (const auto& [name, enter] :
         {std::pair("Turnstone", &enterTurnstone), {"memcpy", enterMemcpy}}) {
        add(name, enter(job, source));
        if (job.threads > 1) {
            add(std::string(name) + " alone", enter(alone, source));
        }
    }
    add("Leptonica", enterLeptonica(job, source));
    add("OpenCV", enterOpenCv(job, source));
    add("Qt", enterQt(job, source));
    add("Qt32", enterQtAt32Bits(job, source));
}

std::map<std::string, double> Race::runRound() const {
    std::map<std::string, double> figures;
    for (const auto& [name, entry] : entries_) {
        figures[name] = millisecondsInTurn(entry);
    }
    const double ours = figures.at("Turnstone");
    for (const char* peer : peerNames) {
        if (figures.contains(peer)) {
            double& lead = figures.try_emplace("lead", INFINITY).first->second;
            lead = std::min(lead, figures[peer] / ours);
        }
    }
    figures["distance"] = ours / figures.at("memcpy");
    if (figures.contains("Turnstone alone")) {
        figures["gain"] = figures.at("Turnstone alone") / ours;
        figures["memcpy gain"] = figures.at("memcpy alone") / figures.at("memcpy");
    }
    return figures;
}

} // namespace turnstone::bench
