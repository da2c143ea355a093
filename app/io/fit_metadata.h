#pragma once

#include "app/io/file_format.h"

namespace turnstone::io {

/// Leaves the page only the metadata that the file will hold, makes that true of the pixels as they
/// now are, and names the rest in notices.
void fitMetadata(PageInfo& page, const Destination& destination);

/// One that names them all, or none if there are none.
[[nodiscard]] Notices noticeOfOmissions(const QList<Omission>& omissions);

} // namespace turnstone::io
