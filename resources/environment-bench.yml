# The current releases of two peers, which `./run bench` races in place of Debian's older ones.
name: turnstone-peers
channels:
  - conda-forge
dependencies:
  - libopencv >=5
  - qt6-main >=6.12
