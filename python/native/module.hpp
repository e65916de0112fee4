#pragma once

#include <nanobind/nanobind.h>

// The private extension behind the Python package. The package checks and converts arguments and holds the
// documentation; `_native.pyi` lists what is bound here.

namespace gnomon::python {

namespace nb = nanobind;

void translate_errors();

// What every operation shares.
void bind_call(nb::module_& module);
void bind_column(nb::module_& module);
void bind_layer(nb::module_& module);
void bind_elementwise(nb::module_& module);

// One for each module of the library.
void bind_core(nb::module_& module);
void bind_exact(nb::module_& module);
void bind_convex(nb::module_& module);
void bind_io(nb::module_& module);
void bind_subdivision(nb::module_& module);
void bind_segments(nb::module_& module);
void bind_boolean(nb::module_& module);
void bind_relations(nb::module_& module);
void bind_buffer(nb::module_& module);
void bind_overlay(nb::module_& module);
void bind_triangulation(nb::module_& module);

}  // namespace gnomon::python
