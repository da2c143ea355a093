#pragma once

#include <condition_variable>
#include <cstdint>
#include <mutex>

namespace turnstone::app {

/// Memory that threads take shares of, waiting their turn when it is used up.
class MemoryBudget {
public:
    explicit MemoryBudget(std::uint64_t bytes) : total_(bytes) {}

    class Share {
    public:
        /// More than the whole budget is granted once nobody else has any.
        Share(MemoryBudget& budget, std::uint64_t bytes) : budget_(budget), bytes_(bytes) {
            std::unique_lock lock(budget.mutex_);
            budget.freed_.wait(
                lock, [&] { return budget.used_ == 0 || budget.used_ + bytes <= budget.total_; });
            budget.used_ += bytes;
        }
        Share(const Share&) = delete;
        Share& operator=(const Share&) = delete;
        ~Share() {
            const std::scoped_lock lock(budget_.mutex_);
            budget_.used_ -= bytes_;
            budget_.freed_.notify_all();
        }

    private:
        MemoryBudget& budget_;
        std::uint64_t bytes_;
    };

private:
    std::uint64_t total_;
    std::uint64_t used_ = 0;
    std::mutex mutex_;
    std::condition_variable freed_;
};

} // namespace turnstone::app
