#pragma once

#include <turnstone/image.h>

#include <chrono>

namespace turnstone::io {

/// Takes the frames of an endless loop, one at a time. All have the same size.
class AnimationWriter {
public:
    AnimationWriter() = default;
    AnimationWriter(const AnimationWriter&) = delete;
    AnimationWriter& operator=(const AnimationWriter&) = delete;
    virtual ~AnimationWriter() = default;

    virtual void add(ImageView frame, std::chrono::milliseconds duration) = 0;

    /// Without this, the output is not complete.
    virtual void finish() = 0;
};

} // namespace turnstone::io
