#pragma once

#include "app/io/codec.h"

namespace turnstone::io {

class PngEncoder : public Encoder {
public:
    using Encoder::Encoder;
    void add(const Page& page) override;
};

} // namespace turnstone::io
