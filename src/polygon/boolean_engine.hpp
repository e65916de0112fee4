#pragma once

#include <cstdint>

#include "arrangement/extractor.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "polygon/labelled_arrangement.hpp"
#include "polygon/lease.hpp"

namespace gnomon::polygon {

/// A truth table for owners 0 and 1: bit m says whether to keep a point whose owners are the bits of m.
enum class Boolean : std::uint8_t { both = 0b1000, either = 0b1110, only_first = 0b0010, only_one = 0b0110 };

constexpr bool keeps(Boolean boolean, unsigned owners) {
  return ((static_cast<unsigned>(boolean) >> owners) & 1U) != 0;
}

/// @throws InvalidInput unless the grid size is positive and finite.
arrangement::NodingOptions noding_for(const std::optional<double>& grid_size);

/// Computes Booleans of one or two owners: fill `operands()`, then `run`.
class BooleanEngine {
 public:
  /// An engine with no operands.
  static Lease<BooleanEngine> lease();

  void clear() { operands_.clear(); }

  /// For how many vertices it holds memory.
  [[nodiscard]] std::size_t capacity() const;

  Operands& operands() { return operands_; }
  LabelledArrangement& labelled() { return labelled_; }

  /// Adds the result to `builder` as one geometry.
  void run(Boolean boolean, const arrangement::NodingOptions& noding, bool areas_only, GeometryType if_empty,
           GeometryBuilder& builder, const Context& context);

  /// The same as a geometry of its own, with the operands' CRS and with all options applied.
  Geometry run(Boolean boolean, const BooleanOptions& options, GeometryType if_empty, const Context& context);

 private:
  void select_faces(Boolean boolean);
  void select_lines(Boolean boolean);
  void select_points(Boolean boolean);

  Operands operands_;
  LabelledArrangement labelled_;
  arrangement::Selection selection_;
  arrangement::Extractor extractor_;

  // For each cell, a bit for each owner whose closed set holds it, and `in_result`.
  static constexpr std::uint8_t in_result = 4;
  Array<std::uint8_t> face_owners_;
  Array<std::uint8_t> edge_owners_;
  Array<std::uint8_t> node_owners_;
};

/// The geometry without its polygons that are smaller than `min_area`, in the narrowest type.
/// @throws InvalidInput if `min_area` is negative or NaN.
Geometry without_small_polygons(const Geometry& geometry, double min_area);

}  // namespace gnomon::polygon
