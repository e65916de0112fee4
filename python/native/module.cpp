#include "module.hpp"

NB_MODULE(_native, module) {
  using namespace gnomon::python;

  // An object that is still alive when the interpreter ends is no fault of the user's.
  nb::set_leak_warnings(false);
  translate_errors();

  bind_call(module);
  bind_column(module);
  bind_layer(module);
  bind_elementwise(module);

  bind_core(module);
  bind_exact(module);
  bind_convex(module);
  bind_io(module);
  bind_subdivision(module);
  bind_segments(module);
  bind_boolean(module);
  bind_relations(module);
  bind_buffer(module);
  bind_overlay(module);
  bind_triangulation(module);
}
