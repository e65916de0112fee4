# The settings of `make sanitize`, for `cmake -C`. -O1 compiles fast and runs fast enough, and keeps the assertions.

set(CMAKE_BUILD_TYPE None CACHE STRING "")
set(CMAKE_CXX_FLAGS -O1 CACHE STRING "")
set(GNOMON_SANITIZE address,undefined CACHE STRING "")
