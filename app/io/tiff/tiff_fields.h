// The fields of a TIFF page that only TIFF can hold: what a person would call them, and how those
// that describe geometry follow the picture.
#pragma once

#include "app/io/options.h"

namespace turnstone::io {

/// Whether it is ImageJ's, OME's or tifffile's account of how the pages make one image.
[[nodiscard]] bool describesStack(const Field& field);

/// Leaves out by name the fields for which `leaves` is true.
void omitTiffFields(Metadata& metadata, const std::function<bool(const Field&)>& leaves);

/// Makes the fields true of the page as it is now, or leaves them out by name.
void settleTiffMetadata(PageInfo& page, const WriteOptions& options);

/// For a page that is saved without the others of its file, or at another size than they are.
void leaveStack(Metadata& metadata);

/// ImageJ reads a stack's pixels in one run, whatever their directories say.
[[nodiscard]] bool isImageJStack(const Metadata& metadata);

} // namespace turnstone::io
