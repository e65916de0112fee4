#pragma once

#include <cstdint>

#include "arrangement/arrangement.hpp"

namespace gnomon::arrangement {

/// A tour of all faces that steps over one edge at a time, by which a caller keeps winding numbers up to date. No label
/// is ever copied, so any number of rings take O(n) in all. It keeps its memory from one tour to the next.
class FaceWalk {
 public:
  /// Starts and ends in the outer face. Each step calls `wind(path, change)` for each path along the edge, with the
  /// change in that path's winding number; `visit(face)` is called once for each face, on first arrival.
  template <class Wind, class Visit>
  void run(const Arrangement& arrangement, Wind wind, Visit visit) {
    const auto step_to_left_of = [&](HalfEdge half) {
      for (const Index i : arrangement.pieces_on(edge_of(half))) {
        const Arrangement::Piece piece = arrangement.pieces()[i];
        wind(piece.path, piece.half == half ? 1 : -1);
      }
    };
    const auto arrive = [&](Index face, HalfEdge entrance) {
      is_seen_[face] = 1;
      visit(face);
      trail_.push_back({arrangement.sides(face), entrance});
    };
    is_seen_.assign(arrangement.face_count(), 0);
    trail_.clear();
    arrive(Arrangement::outer_face, {});
    while (trail_.size() > 1 || !trail_.back().untried.empty()) {
      Stop& stop = trail_.back();
      if (stop.untried.empty()) {
        step_to_left_of(twin(stop.entrance));
        trail_.pop_back();
        continue;
      }
      const HalfEdge beyond = twin(HalfEdge{stop.untried.front()});
      stop.untried = stop.untried.subspan(1);
      if (is_seen_[arrangement.face(beyond)] != 0) continue;
      step_to_left_of(beyond);
      arrive(arrangement.face(beyond), beyond);
    }
  }

 private:
  struct Stop {
    std::span<const Index> untried;
    HalfEdge entrance{};
  };

  Array<std::uint8_t> is_seen_;
  Array<Stop> trail_;
};

}  // namespace gnomon::arrangement
