option(TURNSTONE_WITH_HEIF "Read HEIC and AVIF, and write AVIF, if libheif is installed" ON)

find_package(PkgConfig REQUIRED)
find_package(GIF REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
find_package(ZLIB REQUIRED)
pkg_check_modules(codecs REQUIRED IMPORTED_TARGET lcms2 libturbojpeg libwebp)
if(TURNSTONE_WITH_HEIF)
    pkg_check_modules(heif IMPORTED_TARGET libheif>=1.15)
endif()

add_library(turnstone-io STATIC
    adapt.cpp
    animation.cpp
    bmp/bmp_reader.cpp
    bmp/bmp_writer.cpp
    codec.cpp
    companions.cpp
    file_format.cpp
    fit_metadata.cpp
    gif/gif_reader.cpp
    gif/gif_writer.cpp
    gif/quantize.cpp
    image_file.cpp
    image_writer.cpp
    jpeg/jpeg.cpp
    jpeg/jpeg_attachments.cpp
    jpeg/jpeg_metadata.cpp
    jpeg/jpeg_pixels.cpp
    jpeg/jpeg_quality.cpp
    jpeg/jpeg_segments.cpp
    jpeg/jpeg_transform.cpp
    metadata/color_profile.cpp
    metadata/directory.cpp
    metadata/exif.cpp
    metadata/maker_note.cpp
    metadata/metadata.cpp
    metadata/movement.cpp
    metadata/photoshop.cpp
    metadata/resolution.cpp
    metadata/xml.cpp
    metadata/xmp.cpp
    metadata/xmp_geometry.cpp
    page.cpp
    png/png_chunks.cpp
    png/png_decoding.cpp
    png/png_encoding.cpp
    png/png_metadata.cpp
    png/png_reader.cpp
    png/png_writer.cpp
    png/run_deflate.cpp
    pnm/pnm.cpp
    system/file_identity.cpp
    system/files.cpp
    system/hidden_path.cpp
    system/signals.cpp
    tiff/compression.cpp
    tiff/georeference.cpp
    tiff/tiff_contents.cpp
    tiff/tiff_decoding.cpp
    tiff/tiff_description.cpp
    tiff/tiff_encoding.cpp
    tiff/tiff_fields.cpp
    tiff/tiff_handle.cpp
    tiff/tiff_metadata.cpp
    tiff/tiff_reader.cpp
    tiff/tiff_samples.cpp
    tiff/tiff_writer.cpp
    webp/webp_reader.cpp
    webp/webp_writer.cpp)
turnstone_set_compiler_options(turnstone-io)
target_compile_definitions(turnstone-io PRIVATE ZLIB_CONST)
target_link_libraries(turnstone-io
    PUBLIC Turnstone::Engine Qt6::Gui
    PRIVATE GIF::GIF JPEG::JPEG PNG::PNG TIFF::TIFF ZLIB::ZLIB PkgConfig::codecs)

if(TURNSTONE_WITH_HEIF AND heif_FOUND)
    target_sources(turnstone-io PRIVATE heif/avif_writer.cpp heif/heif.cpp heif/heif_reader.cpp)
    target_compile_definitions(turnstone-io PUBLIC TURNSTONE_HAS_HEIF)
    target_link_libraries(turnstone-io PRIVATE PkgConfig::heif)
else()
    message(STATUS "Building without libheif: HEIC and AVIF files will be refused")
endif()
