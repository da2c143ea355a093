#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>

namespace turnstone {

/// The numbers in brackets are the error's `figures()`.
enum class ErrorCode {
    EmptyImage,       ///< A side is zero or negative. [width, height]
    SideTooLong,      ///< A side is longer than `maxSide`. [width, height, limit]
    OverMemoryLimit,  ///< Past the `MemoryLimit`. [width, height, MiB needed, MiB allowed]
    InvalidView,      ///< No pixels, or a stride shorter than a row.
    InvalidPalette,   ///< Missing, too long for its depth, or given for a format that has none.
    InvalidTarget,    ///< The wrong size or format for the job, or overlapping the source.
    InvalidAngle,     ///< Not a finite number.
    AngleOutOfRange,  ///< More than the method can do. [degrees allowed]
    InvalidCenter,    ///< Not finite, or further out than `maxCenterDistance`. [limit]
    UnknownOption,    ///< A value that its enumeration does not have.
    MethodNotOffered, ///< The job cannot be done by this method.
    CanvasNotOffered, ///< The job cannot be done on this canvas.
    NothingToCrop,    ///< Every rectangle would have a trace of fill.
    StepsOutOfRange,  ///< Too few or too many for a run, or past its end. [least, most]
    Cancelled,        ///< The caller asked to stop. The target is partly written.
    FormatNotOffered, ///< `Reversible` takes no floats, and in 16 bits only its own results.
    CropNotOffered,   ///< `Reversible` does not crop.
};

/// What the engine throws, besides std::bad_alloc. `what()` names the cause in English; a program
/// that words or translates its own messages goes by `code()` and `figures()`.
class Error : public std::runtime_error {
public:
    Error(ErrorCode code, const std::string& message,
          std::initializer_list<std::int64_t> figures = {})
        : std::runtime_error(message), code_(code),
          count_(std::min(figures.size(), figures_.size())) {
        std::copy_n(figures.begin(), count_, figures_.begin());
    }

    [[nodiscard]] ErrorCode code() const noexcept { return code_; }
    [[nodiscard]] std::span<const std::int64_t> figures() const noexcept {
        return {figures_.data(), count_};
    }

private:
    ErrorCode code_;
    std::array<std::int64_t, 4> figures_{};
    std::size_t count_;
};

} // namespace turnstone
