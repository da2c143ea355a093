find_package(PkgConfig REQUIRED)
find_package(GIF REQUIRED)
find_package(JPEG REQUIRED)
find_package(PNG REQUIRED)
find_package(TIFF 4.5 REQUIRED)
pkg_check_modules(codecs REQUIRED IMPORTED_TARGET
    libexif lcms2 libturbojpeg libwebp libwebpdemux libwebpmux)

add_library(turnstone-io STATIC
    adapt.cpp
    file_format.cpp
    gif/gif.cpp
    gif/quantize.cpp
    image_file.cpp
    image_writer.cpp
    jpeg/jpeg.cpp
    jpeg/jpeg_metadata.cpp
    jpeg/jpeg_pixels.cpp
    jpeg/jpeg_segments.cpp
    jpeg/jpeg_transform.cpp
    metadata/color_profile.cpp
    metadata/exif.cpp
    metadata/xmp.cpp
    page.cpp
    plugins/headers.cpp
    plugins/plugins.cpp
    png/png_reader.cpp
    png/png_session.cpp
    png/png_writer.cpp
    system/file_identity.cpp
    system/files.cpp
    tiff/compression.cpp
    tiff/exif_directory.cpp
    tiff/tiff_handle.cpp
    tiff/tiff_metadata.cpp
    tiff/tiff_reader.cpp
    tiff/tiff_samples.cpp
    tiff/tiff_writer.cpp
    webp/webp.cpp)
turnstone_set_compiler_options(turnstone-io)
target_link_libraries(turnstone-io
    PUBLIC Turnstone::Engine Qt6::Core
    PRIVATE Qt6::Gui GIF::GIF JPEG::JPEG PNG::PNG TIFF::TIFF PkgConfig::codecs)
