# Current compilers and libraries from conda-forge. `./run` builds with them on a system without
# apt, and `.ci/run` tests on them beside Debian's.
name: turnstone
channels:
  - conda-forge
dependencies:
  - gxx_linux-64 >=16
  - cmake
  - ninja
  - pkg-config
  - qt6-main >=6.12
  - libgl-devel
  - libhwy >=1.4
  - libpng
  - zlib
  - libjpeg-turbo >=3.2
  - libtiff >=4.7
  - lcms2
  - libwebp-base
  - giflib
  - libheif
  - fonts-conda-forge
  # For the tests
  - imagemagick
  - exiftool
  - time
