#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <random>
#include <thread>
#include <vector>

namespace turnstone::test {

/// Runs the tasks in a shuffled order, dealt out to three threads.
inline void shuffledParallelFor(int count, const std::function<void(int)>& task) {
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::shuffle(order.begin(), order.end(), std::mt19937(count));
    constexpr int threadCount = 3;
    std::array<std::jthread, threadCount> threads;
    for (int first = 0; first < threadCount; ++first) {
        threads[first] = std::jthread([&, first] {
            for (int i = first; i < count; i += threadCount) {
                task(order[i]);
            }
        });
    }
}

} // namespace turnstone::test
