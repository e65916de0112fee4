# Each example is built, and run as a test in a scratch folder that has the sample data.

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  gnomon_configure(example_${name})
  target_link_libraries(example_${name} PRIVATE gnomon::gnomon)

  set(scratch ${CMAKE_CURRENT_BINARY_DIR}/scratch/${name})
  configure_file(cities.csv ${scratch}/examples/cities.csv COPYONLY)
  add_test(NAME example_${name} COMMAND example_${name} WORKING_DIRECTORY ${scratch})
endforeach()
