#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

// Booleans on whole layers. A row is a closed set of points, valid or not, and rows may overlap. Besides what
// boolean.hpp guarantees of each piece:
//
// 1. Pieces are cut from one arrangement, so neighbours have identical vertices, with no gap or overlap between them.
//    The exception is a first layer whose rows' boxes each meet dozens of others: unless the rest of the second layer
//    is wanted, only rows that are linked by shared vertices are then cut together.
// 2. A piece has the attributes of its rows, and their own Z and M. No piece is empty.
// 3. Where an area only touches an area or a line, that is left out unless `keep_touches` is set. A point or a line on
//    an area's boundary counts as inside it.
//
// They take O((n + k + c) log n) for n vertices, k crossings, and c pairs of a piece and a face or an edge in it. What
// lies far from the other layer costs one pass, unless it is part of the result. They throw `InvalidInput` if the
// layers name different CRSs or an option is out of range.

namespace gnomon {

/// Which pieces an overlay keeps. The rest of a row is what no row of the other layer covers.
enum class OverlayKind : std::uint8_t {
  intersection,          ///< What each row of a has in common with each row of b.
  union_of,              ///< That, and the rest of each row of both. Python and the command call it `union`.
  difference,            ///< The rest of each row of a.
  symmetric_difference,  ///< The rest of each row of both.
  identity,              ///< The intersection, and the rest of each row of a.
};

struct OverlayOptions {
  OverlayKind how = OverlayKind::intersection;
  std::optional<double> grid_size{};  ///< Snap-round all pieces together to multiples of this.
  double min_area = 0;                ///< Leave out each polygon that is smaller.
  bool keep_touches = false;          ///< Keep the lines and points where areas are only touched.
};

/// Cuts two layers by each other.
///
/// The attributes `row_a` and `row_b` name each piece's rows, or are null; pieces are in that order. Ids become the
/// attributes `id_a` and `id_b`. A name that both layers have, or one of these four, gets the suffix `_a` or `_b` until
/// it is free. A difference has nothing of b.
Layer overlay(const Layer& a, const Layer& b, const OverlayOptions& options = {}, const Context& context = {});

struct ClipOptions {
  std::optional<double> grid_size{};  ///< Snap-round all pieces together to multiples of this.
  double min_area = 0;                ///< Leave out each polygon that is smaller.
  bool keep_touches = false;          ///< Keep the lines and points where areas are only touched.
  std::string row_attribute{};        ///< If not empty, a new attribute for the row that each piece is from.
};

/// What each row has in common with the union of the mask's rows, in order and with its attributes and id.
/// @throws InvalidInput if the layer has `row_attribute` already.
Layer clip(const Layer& layer, const Layer& mask, const ClipOptions& options = {}, const Context& context = {});

}  // namespace gnomon
