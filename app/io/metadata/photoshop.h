// Photoshop's image resources, which JPEG and TIFF files hold: a list of blocks, each with a
// number, a name and a length.
#pragma once

#include "app/io/metadata/metadata.h"

namespace turnstone::io {

/// Takes the IPTC data out of the resources, unless the page has its own already.
void readPhotoshopResources(const QByteArray& resources, Metadata& metadata);

/// The resources with the IPTC data among them, as JPEG holds it.
[[nodiscard]] QByteArray photoshopResourcesWithIptc(const Metadata& metadata);

/// Paths follow the page's movement. The thumbnail, guides and slices are left out by name.
void followInPhotoshop(Metadata& metadata);

} // namespace turnstone::io
