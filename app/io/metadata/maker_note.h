// A maker note is a camera maker's own directory inside one EXIF field. Many makers count its
// offsets from the start of the file, so it breaks if it is moved. EXIF data is patched where it
// lies for that reason; but into or out of a TIFF file, the note has to move.
#pragma once

#include "app/io/metadata/directory.h"

namespace turnstone::io {

/// Makes a note that has just been read movable: it finds those offsets, and appends any values
/// that lie outside the note. `ranges` gains where those were.
void gatherMakerNote(Field& note, QIODevice& file, std::vector<ByteRange>& ranges);

} // namespace turnstone::io
