# The build tree holds an importable package: put <build>/python on PYTHONPATH.
set(package ${CMAKE_CURRENT_BINARY_DIR}/gnomon)

file(GLOB native_sources CONFIGURE_DEPENDS native/*.cpp)
nanobind_add_module(gnomon_python NB_SUPPRESS_WARNINGS ${native_sources})
gnomon_configure(gnomon_python)
target_include_directories(gnomon_python PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(gnomon_python PRIVATE gnomon)
# The generator expression keeps a multi-configuration build from adding a folder of its own.
set_target_properties(gnomon_python PROPERTIES OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)

# A wheel takes the Python sources from pyproject.toml, and the command installs itself among its scripts.
if(SKBUILD)
  install(TARGETS gnomon_python LIBRARY DESTINATION gnomon COMPONENT python)
  return()
endif()

# Links, so that an edit needs no build. Those of an earlier run may point at files that are gone.
set(patterns *.py *.pyi py.typed)
list(TRANSFORM patterns PREPEND ${package}/ OUTPUT_VARIABLE link_patterns)
list(TRANSFORM patterns PREPEND gnomon/ OUTPUT_VARIABLE source_patterns)
file(GLOB old_links ${link_patterns})
file(GLOB sources CONFIGURE_DEPENDS ${source_patterns})
file(REMOVE ${old_links} ${package}/bin/gnomon)
file(MAKE_DIRECTORY ${package})
foreach(source IN LISTS sources)
  cmake_path(GET source FILENAME name)
  file(CREATE_LINK ${source} ${package}/${name} SYMBOLIC COPY_ON_ERROR)
endforeach()

# cmake --install <build> --component python --prefix <site-packages>
install(TARGETS gnomon_python LIBRARY DESTINATION gnomon COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${sources} DESTINATION gnomon COMPONENT python EXCLUDE_FROM_ALL)

# Outside a wheel, `python -m gnomon` finds the command inside the package.
if(TARGET gnomon_cli)
  add_custom_target(gnomon_python_command
    COMMAND ${CMAKE_COMMAND} -E make_directory ${package}/bin
    COMMAND ${CMAKE_COMMAND} -E create_symlink $<TARGET_FILE:gnomon_cli> ${package}/bin/gnomon)
  add_dependencies(gnomon_python gnomon_python_command)
  install(TARGETS gnomon_cli RUNTIME DESTINATION gnomon/bin COMPONENT python EXCLUDE_FROM_ALL)
endif()
