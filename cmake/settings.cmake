# How every target of this project is compiled.

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  find_program(GNOMON_CCACHE ccache)
  if(GNOMON_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${GNOMON_CCACHE})
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

if(NOT CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  message(FATAL_ERROR "Gnomon needs GCC 12 or later, or Clang: it uses their 128-bit integers.")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

function(gnomon_warn target)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wshadow $<$<BOOL:${GNOMON_WERROR}>:-Werror>)
endfunction()

function(gnomon_configure target)
  target_compile_options(${target} PRIVATE
    # The error bounds assume that each operation is rounded once, as written. These come after a user's own flags.
    -fno-fast-math -ffp-contract=off
    # Nothing reads errno or the exception flags, and without them loops with comparisons can be vectorised.
    -fno-math-errno -fno-trapping-math
    -fno-semantic-interposition)
  gnomon_warn(${target})
  if(GNOMON_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=${GNOMON_SANITIZE} -fno-sanitize-recover=all)
    target_compile_definitions(${target} PRIVATE _GLIBCXX_ASSERTIONS)
    target_link_options(${target} PUBLIC -fsanitize=${GNOMON_SANITIZE})
  endif()
endfunction()
