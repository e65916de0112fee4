# Each dependency comes from the system if it is there, and otherwise from a pinned download.

include(FetchContent)
option(GNOMON_FETCH "Download dependencies that the system lacks" ON)

# gnomon_require(<package> <least version> <Debian package> <archive> [<option>=<value>...])
function(gnomon_require package version debian url)
  find_package(${package} ${version} QUIET GLOBAL)
  if(${package}_FOUND)
    set(${package}_FOUND TRUE PARENT_SCOPE)
    return()
  endif()
  set(archive ${CMAKE_BINARY_DIR}/downloads/${package}.tar.gz)
  set(reason "GNOMON_FETCH is off")
  if(GNOMON_FETCH AND NOT EXISTS ${archive})
    message(STATUS "${package} is not installed; downloading ${url}")
    file(DOWNLOAD ${url} ${archive}.part STATUS status INACTIVITY_TIMEOUT 20 TLS_VERIFY ON)
    list(GET status 0 failure)
    list(GET status 1 reason)
    if(NOT failure)
      file(RENAME ${archive}.part ${archive})
    endif()
  endif()
  if(NOT EXISTS ${archive})
    message(FATAL_ERROR "Gnomon needs ${package} ${version} or later, and could not download it (${reason}).\n"
                        "On Debian or Ubuntu run `make setup`, or `apt-get install ${debian}`.")
  endif()

  # The dependency's options are set as plain variables, which stay inside this function.
  set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
  set(CMAKE_POLICY_VERSION_MINIMUM 3.5)
  set(BUILD_SHARED_LIBS OFF)
  set(BUILD_TESTING OFF)
  foreach(setting IN LISTS ARGN)
    string(REPLACE "=" ";" setting ${setting})
    set(${setting})
  endforeach()
  FetchContent_Declare(${package} URL ${archive} SOURCE_SUBDIR added-below)
  FetchContent_MakeAvailable(${package})
  string(TOLOWER ${package} name)
  add_subdirectory(${${name}_SOURCE_DIR} ${${name}_BINARY_DIR} EXCLUDE_FROM_ALL SYSTEM)
endfunction()

set(github https://github.com)
gnomon_require(TBB 2021.5 libtbb-dev ${github}/uxlfoundation/oneTBB/archive/refs/tags/v2021.13.0.tar.gz
  TBB_TEST=OFF TBB_STRICT=OFF TBBMALLOC_BUILD=OFF)
gnomon_require(hwy 1.0.3 libhwy-dev ${github}/google/highway/archive/refs/tags/1.0.3.tar.gz
  HWY_ENABLE_TESTS=OFF HWY_ENABLE_EXAMPLES=OFF HWY_ENABLE_INSTALL=OFF)
gnomon_require(simdjson "" libsimdjson-dev ${github}/simdjson/simdjson/archive/refs/tags/v3.0.1.tar.gz)
gnomon_require(fmt 9 libfmt-dev ${github}/fmtlib/fmt/archive/refs/tags/9.1.0.tar.gz)
gnomon_require(Boost 1.74 libboost-dev ${github}/boostorg/multiprecision/archive/refs/tags/boost-1.84.0.tar.gz
  BOOST_MP_STANDALONE=ON)
if(GNOMON_CLI)
  gnomon_require(CLI11 2.1 libcli11-dev ${github}/CLIUtils/CLI11/archive/refs/tags/v2.1.2.tar.gz)
endif()
if(GNOMON_TESTS)
  gnomon_require(GTest 1.12 libgtest-dev ${github}/google/googletest/archive/refs/tags/release-1.12.1.tar.gz
    INSTALL_GTEST=OFF)
endif()

# Downloaded, these two go by other names.
if(NOT TARGET hwy::hwy)
  add_library(hwy::hwy ALIAS hwy)
  add_library(hwy::hwy_contrib ALIAS hwy_contrib)
endif()
set(GNOMON_BIG_NUMBERS $<BUILD_INTERFACE:$<IF:$<TARGET_EXISTS:Boost::headers>,Boost::headers,Boost::multiprecision>>)

macro(gnomon_find_nanobind)
  find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
  execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
    OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  find_package(nanobind CONFIG REQUIRED)
endmacro()
