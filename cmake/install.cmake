# Installs the library with a CMake package, so that a user's project can call find_package(gnomon).

include(CMakePackageConfigHelpers)

install(TARGETS gnomon EXPORT gnomon INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/gnomon TYPE INCLUDE)

# The static library needs its dependencies at link time, and downloaded ones exist only in this build.
if(NOT (TBB_FOUND AND hwy_FOUND AND simdjson_FOUND AND fmt_FOUND AND Boost_FOUND))
  message(STATUS "Some dependencies were downloaded, so use Gnomon through add_subdirectory, not find_package")
  return()
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gnomon)
write_basic_package_version_file(gnomon-config-version.cmake COMPATIBILITY SameMinorVersion)
install(EXPORT gnomon NAMESPACE gnomon:: FILE gnomon-targets.cmake DESTINATION ${package_folder})
install(FILES cmake/gnomon-config.cmake ${PROJECT_BINARY_DIR}/gnomon-config-version.cmake DESTINATION ${package_folder})
