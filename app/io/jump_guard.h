#pragma once

#include "app/io/messages.h"

#include <csetjmp>

namespace turnstone::io {

/// libpng and libjpeg report an error by a call that must not return, and an exception must not
/// pass through their code. So the error jumps back to here, and is thrown from here.
class JumpGuard {
public:
    /// The jump skips destructors, so `calls` must hold nothing that has one while it is in the
    /// library.
    template <class Calls>
    void run(Calls calls) {
        if (setjmp(landing_) != 0) {
            std::rethrow_exception(error_);
        }
        calls();
    }

    /// For the library's callbacks. `makeError` gives the exception.
    template <class MakeError>
    [[noreturn]] void fail(MakeError makeError) {
        try {
            throw makeError();
        } catch (...) {
            error_ = std::current_exception();
        }
        std::longjmp(landing_, 1);
    }

private:
    std::jmp_buf landing_{};
    std::exception_ptr error_;
};

} // namespace turnstone::io
