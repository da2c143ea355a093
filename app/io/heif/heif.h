// HEIC and AVIF, through libheif.
#pragma once

#include "app/io/codec.h"

#include <libheif/heif.h>

namespace turnstone::io {

/// The keys of raw parts. The first is the colour primaries and the transfer curve, a byte each, by
/// their numbers in ITU-T H.273.
inline constexpr const char* heifColorKey = "nclx";
inline constexpr const char* heifDepthKey = "depth";

template <auto release>
struct HeifRelease {
    void operator()(auto* object) const { release(object); }
};

template <class Object, auto release>
using HeifPtr = std::unique_ptr<Object, HeifRelease<release>>;
using HeifContext = HeifPtr<heif_context, heif_context_free>;
using HeifHandle = HeifPtr<heif_image_handle, heif_image_handle_release>;
using HeifImage = HeifPtr<heif_image, heif_image_release>;
using HeifColors = HeifPtr<heif_color_profile_nclx, heif_nclx_color_profile_free>;

[[nodiscard]] HeifContext newHeifContext();
void checkHeif(const heif_error& error);

/// Owns what `make` gives through its argument.
template <class Owner, class Make>
[[nodiscard]] Owner madeByHeif(Make make) {
    typename Owner::pointer object = nullptr;
    const heif_error error = make(&object);
    Owner owner(object);
    checkHeif(error);
    return owner;
}

/// The layout in which libheif's rows are like those of an RGB or RGBA image.
[[nodiscard]] heif_chroma heifLayoutOf(PixelFormat format);

[[nodiscard]] bool isAvif(const QByteArray& start);
[[nodiscard]] std::unique_ptr<Decoder> newHeifDecoder(QIODevice& device);

} // namespace turnstone::io
