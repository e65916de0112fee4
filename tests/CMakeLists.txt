# Each folder with *_test.cpp files becomes one GoogleTest program, test_<folder>.

# GMP is the tests' oracle. It is never linked into the product.
find_path(GMP_INCLUDE_DIR gmpxx.h)
find_library(GMP_LIBRARY gmp)
find_library(GMPXX_LIBRARY gmpxx)
if(NOT GMP_INCLUDE_DIR OR NOT GMP_LIBRARY OR NOT GMPXX_LIBRARY)
  message(FATAL_ERROR "Gnomon's tests need GMP. On Debian or Ubuntu run `make setup`, or `apt-get install libgmp-dev`.")
endif()

# Test code takes longer to compile than to run.
add_compile_options($<$<NOT:$<CONFIG:Debug>>:-O1>)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(gnomon_test_support STATIC ${sources})
gnomon_configure(gnomon_test_support)
target_include_directories(gnomon_test_support PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_include_directories(gnomon_test_support SYSTEM PUBLIC ${GMP_INCLUDE_DIR})
target_link_libraries(gnomon_test_support PUBLIC
  gnomon GTest::gtest fmt::fmt hwy::hwy ${GNOMON_BIG_NUMBERS} ${GMPXX_LIBRARY} ${GMP_LIBRARY})

file(GLOB folders CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM folders REPLACE "/.*" "")
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(test_${folder} ${sources})
  gnomon_configure(test_${folder})
  target_link_libraries(test_${folder} PRIVATE gnomon_test_support GTest::gtest_main)
  add_test(NAME ${folder} COMMAND test_${folder} --gtest_brief=1)
endforeach()
