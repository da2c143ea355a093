#pragma once

#include <condition_variable>
#include <cstdint>
#include <mutex>

namespace turnstone::cli {

/// Memory that threads take shares of, waiting their turn when it is used up.
class MemoryBudget {
public:
    explicit MemoryBudget(std::uint64_t bytes) : total_(bytes) {}

    class Share {
    public:
        explicit Share(MemoryBudget& budget) : budget_(budget) {}
        Share(const Share&) = delete;
        Share& operator=(const Share&) = delete;
        ~Share() { resize(0); }

        /// Gives back what it has, and waits for the new amount. More than the whole budget is
        /// granted once nobody else has any.
        void resize(std::uint64_t bytes) {
            std::unique_lock lock(budget_.mutex_);
            budget_.used_ -= bytes_;
            budget_.freed_.notify_all();
            budget_.freed_.wait(lock, [&] {
                return bytes == 0 || budget_.used_ == 0 || budget_.used_ + bytes <= budget_.total_;
            });
            budget_.used_ += bytes_ = bytes;
        }

    private:
        MemoryBudget& budget_;
        std::uint64_t bytes_ = 0;
    };

private:
    std::uint64_t total_;
    std::uint64_t used_ = 0;
    std::mutex mutex_;
    std::condition_variable freed_;
};

} // namespace turnstone::cli
