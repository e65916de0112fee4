#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "gnomon/core/layer.hpp"

namespace gnomon::io {

/// What a writer needs of a geometry. Unlike a `Geometry` it shares no ownership, so threads that write the rows of
/// one layer do not contend for its reference count.
struct Shape {
  explicit Shape(const Geometry& geometry)
      : type(geometry.type()), dimensions(geometry.dimensions()), parts(geometry.parts()) {
    if (type == GeometryType::collection) members = geometry.members();
  }

  Shape(const Layer& layer, std::size_t row)
      : type(layer.array().row_types[row]),
        dimensions(layer.array().row_dimensions[row]),
        parts(layer.array(), layer.array().row_offsets[row], layer.array().row_offsets[row + 1]) {
    if (type == GeometryType::collection) members = layer[row].members();
  }

  GeometryType type;
  Dimensions dimensions;
  Views<Part> parts;
  std::vector<Geometry> members;  ///< Of a collection only.
};

/// How a text format writes a list.
struct ListSyntax {
  char open;
  std::string_view separator;
  char close;
  std::string_view empty;

  /// Calls `append_item(i)` for each of `count` items.
  template <class AppendItem>
  void append(std::string& text, std::size_t count, const AppendItem& append_item) const {
    if (count == 0) {
      text += empty;
      return;
    }
    text += open;
    for (std::size_t i = 0; i < count; ++i) {
      if (i > 0) text += separator;
      append_item(i);
    }
    text += close;
  }
};

}  // namespace gnomon::io
