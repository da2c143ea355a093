// Saves many files at once. A file that fails does not stop the others.
#pragma once

#include "app/operations/save.h"

namespace turnstone::app {

struct BatchItem {
    std::filesystem::path input;
    std::filesystem::path output; ///< Its format goes by its name, or else is the input's.
    Recipes recipes{};
    /// The input, if it is open already.
    SourcePtr source{};
};

enum class Overwrite { No, Yes };

/// The failure of an item whose result would replace a file, if that is not allowed.
class AlreadyThere : public io::FileError {
public:
    using FileError::FileError;
};

struct BatchOptions {
    io::WriteOptions writing{};
    Overwrite overwrite = Overwrite::No;
    std::optional<int> onlyPage{};
    /// For all the files in hand at once. A file that needs more runs alone.
    MemoryLimit budget{};
};

struct BatchOutcome {
    int item = 0;
    std::optional<SavePlan> saved{};
    std::exception_ptr failure{}; ///< If it was not saved.
};

/// Where the result of `input` goes in `folder`: under its own name, with the suffix of `format`.
[[nodiscard]] std::filesystem::path outputIn(const std::filesystem::path& folder,
                                             const std::filesystem::path& input,
                                             std::optional<io::FileFormat> format = {});

/// No result lands on another result or on another input. `report` is called on the workers'
/// threads, one call at a time, for each file that was begun before a stop was asked for.
void saveBatch(std::span<const BatchItem> items, const BatchOptions& options,
               const Execution& execution, const std::function<void(const BatchOutcome&)>& report);

} // namespace turnstone::app
