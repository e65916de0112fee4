#pragma once

#include <cstdint>
#include <optional>

#include "arrangement/arrangement.hpp"
#include "arrangement/face_walk.hpp"
#include "arrangement/noder.hpp"
#include "gnomon/polygon/validity.hpp"

namespace gnomon::polygon {

/// Finds a defect in the rings of a polygon or a multipolygon. It keeps its memory from one call to the next.
///
/// Each stage relies on those before it: no point is inside two segments; no edge is shared; no ring passes a node
/// twice or crosses another there; the rings nest as they should; and no touches close a loop.
class RingChecker {
 public:
  std::optional<Defect> check(Views<Part> polygons, const Context& context);

 private:
  struct Ring {
    Index part;
    Index position;  ///< In its polygon.
    Index shell;     ///< The path of its polygon's shell.
  };

  std::optional<Defect> gather(Views<Part> polygons);
  [[nodiscard]] Index path_of_vertex(Index vertex) const;
  [[nodiscard]] Index path_along(Index half) const;
  [[nodiscard]] Point place_of(Index node) const;
  [[nodiscard]] Defect defect(DefectReason reason, Point place, Index path) const;
  [[nodiscard]] Defect clash(Point place, Index path, Index other) const;
  std::optional<Defect> find_double_touch(const arrangement::Contacts& contacts);
  void arrange(const arrangement::Contacts& contacts, const Context& context);
  [[nodiscard]] std::optional<Defect> find_shared_edge() const;
  std::optional<Defect> find_self_touch();
  std::optional<Defect> find_crossing_at_node();
  std::optional<Defect> find_bad_nesting();
  std::optional<Defect> find_loop_of_touches();

  arrangement::NodedPaths paths_;
  Array<Ring> rings_;
  arrangement::ContactFinder finder_;
  arrangement::Noder noder_;
  arrangement::Arrangement graph_;
  arrangement::FaceWalk walk_;
  Array<Index> marks_;
  Array<Index> open_rings_;
  DisjointSets touching_;
};

}  // namespace gnomon::polygon
