# The C++ peers of the benchmarks, as the Python module `native_peers`. None of this is linked into the product.

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE ON)
set(CGAL_DATA_DIR ${CMAKE_CURRENT_BINARY_DIR})  # Unused; CGAL warns without one.
find_package(CGAL QUIET)
if(NOT CGAL_FOUND)
  message(FATAL_ERROR "The benchmarks need CGAL. On Debian or Ubuntu run `make setup`, or `apt-get install libcgal-dev`.")
endif()

# Peers get the flags that they ask for and full optimisation, not Gnomon's rules for floating point.
file(GLOB sources CONFIGURE_DEPENDS peers/*.cpp)
nanobind_add_module(native_peers NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
gnomon_warn(native_peers)
target_link_libraries(native_peers PRIVATE CGAL::CGAL)
