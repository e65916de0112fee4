# Read by find_package(gnomon). It defines the target gnomon::gnomon.

include(CMakeFindDependencyMacro)
find_dependency(TBB)
find_dependency(hwy)
find_dependency(simdjson)
find_dependency(fmt)

include(${CMAKE_CURRENT_LIST_DIR}/gnomon-targets.cmake)
