#pragma once

#include <stdexcept>
#include <string>

namespace turnstone {

enum class ErrorCode {
    EmptyImage,       ///< A side is zero or negative.
    SideTooLong,      ///< A side is longer than `maxSide`.
    OverMemoryLimit,  ///< The pixels would take more than the `MemoryLimit`.
    InvalidView,      ///< No pixels, or a stride shorter than a row.
    InvalidPalette,   ///< Missing, too long for its depth, or given for a format that has none.
    InvalidTarget,    ///< The wrong size or format for the job, or overlapping the source.
    InvalidAngle,     ///< Not a finite number.
    AngleOutOfRange,  ///< More than the method can do.
    InvalidCenter,    ///< Not a finite point, or further out than `maxCenterDistance`.
    UnknownOption,    ///< A value that its enumeration does not have.
    CanvasNotOffered, ///< The method cannot work on this canvas.
    NothingToCrop,    ///< Every rectangle would have a trace of fill.
    Cancelled,        ///< The caller asked to stop. The target is partly written.
};

/// What the engine throws, besides std::bad_alloc. `what()` names the cause in English; a program
/// that words or translates its own messages goes by `code()`.
class Error : public std::runtime_error {
public:
    Error(ErrorCode code, const std::string& message) : std::runtime_error(message), code_(code) {}

    [[nodiscard]] ErrorCode code() const noexcept { return code_; }

private:
    ErrorCode code_;
};

} // namespace turnstone
