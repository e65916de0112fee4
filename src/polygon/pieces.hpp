#pragma once

#include <compare>
#include <vector>

#include "polygon/labelled_arrangement.hpp"

namespace gnomon::polygon {

/// The owners that a piece lies in, one of each side. The rest of an owner has `no_index` for the other side.
struct Source {
  Index a;
  Index b;

  friend auto operator<=>(const Source&, const Source&) = default;
};

struct Piece {
  Source source;
  Geometry geometry;
};

/// Which pieces to cut. By default each owner is one.
struct PieceRules {
  Index first_of_b = no_index;  ///< Owners from this one on are side b.
  bool pairs = false;           ///< What an owner of a has in common with one of b.
  bool rest_of_a = true;        ///< What an owner of a has outside all of b.
  bool rest_of_b = false;
  bool keep_touches = false;  ///< A pair also gets the lines and points where an area is only touched.
  bool areas_only = false;
};

/// The pieces that are not empty, by source. They are extracted on all threads.
std::vector<Piece> cut_pieces(LabelledArrangement& labelled, const PieceRules& rules, const Context& context);

}  // namespace gnomon::polygon
