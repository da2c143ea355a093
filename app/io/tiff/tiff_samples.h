// Between the samples that a TIFF page stores and those that a page holds.
#pragma once

#include "app/io/page.h"

namespace turnstone::io {

/// How a page's samples lie in the file.
class TiffSamples {
public:
    /// The page has a `TiffStyle`.
    explicit TiffSamples(const PageInfo& page);

    [[nodiscard]] int bits() const { return bits_; }
    [[nodiscard]] int channels() const {
        return format_.channels + static_cast<int>(style_.bandKinds.size());
    }
    [[nodiscard]] bool isSigned() const { return range_ && range_->least < 0; }

    /// Puts one stored row into part of a row of the page: all of its channels, or just one.
    void read(const std::uint8_t* stored, std::optional<int> channel, Page& page, Rect part) const;
    /// Then undoes white-is-zero and premultiplied alpha.
    void finishReading(MutableImageView image) const;

    /// The reverse of both. A row that came from a file goes back exactly as it was.
    void write(const Page& page, int y, std::vector<std::uint8_t>& stored) const;

private:
    [[nodiscard]] bool isAsInImage() const { return !range_ && style_.bandKinds.empty(); }

    const FormatInfo& format_;
    TiffStyle style_;
    std::optional<SampleRange> range_;
    int bits_;
    int top_; ///< The image's highest level, if there is a range.
};

} // namespace turnstone::io
