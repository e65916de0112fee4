#pragma once

#include <span>

#include "arrangement/paths.hpp"
#include "gnomon/polygon/buffer.hpp"
#include "polygon/heading.hpp"

namespace gnomon::polygon {

/// A buffer's options, checked and complete.
struct OffsetStyle {
  /// @throws InvalidInput, LimitExceeded as `buffer` does.
  OffsetStyle(double distance, const BufferOptions& options);

  [[nodiscard]] OffsetStyle resized(double new_radius, double new_slack) const;

  double radius;
  double slack;  ///< The tolerance over the radius.
  double step;   ///< The angle from one side of an arc to the next, at most. A whole number of them is a right angle.
  JoinStyle join;
  CapStyle cap;
  double mitre_limit;
  double left_share = 1;  ///< The part of the radius that a line with flat caps has on its left.
};

/// Traces closed curves at a distance to the right of paths. Filled by the positive rule, they are the buffer.
///
/// A curve that goes back through the vertex at each right turn is the sum of the ring, a rectangle on each edge and a
/// join on each left turn, so it winds around their union. Two shortcuts spare most crossings of those long spokes:
///
/// - Where both edges are long, the curve turns where their offsets cross. That takes away a kite that both edges
///   cover.
/// - If all is round, it goes straight from one offset to the next. With an arc there, it would wind around a point
///   once for each piece of the area within the radius of it (Guibas, Ramshaw and Stolfi 1983). The chord takes away
///   less than that arc, and the arcs of left turns are drawn outside their circles, so no winding number is lower.
///
/// Both fail only if they close a loop, with a whole ring near one point. So a small ring gets no kites, and a hole
/// that a disc does not fit in must be left out.
class OffsetTracer {
 public:
  OffsetTracer(const OffsetStyle& style, arrangement::Paths& curves) : style_(style), curves_(curves) {}

  void trace_point(Point point);

  /// The ring does not repeat its first vertex.
  void trace_ring(std::span<const Point> ring);

  /// Both sides of a line of two vertices or more.
  void trace_line(std::span<const Point> line, CapStyle first_cap, CapStyle last_cap);

  /// How many right turns were too sharp for a kite. Each makes the curve cross itself.
  [[nodiscard]] std::size_t loops() const { return loops_; }

 private:
  void add(Point corner, Point offset);
  void add_corner(Point corner, const Heading& in, const Heading& out, bool turns_left);
  void add_right_turn(Point corner, const Heading& in, const Heading& out);
  void add_mitre(Point corner, const Heading& in, const Heading& out);
  void add_meeting(Point corner, const Heading& in, const Heading& out);
  void add_arc(Point centre, Point from, double angle);
  void add_cap(Point end, const Heading& in, CapStyle cap, double next_radius);
  void close();

  OffsetStyle style_;
  arrangement::Paths& curves_;
  double least_kite_cosine_ = 1;
  bool takes_chords_ = false;
  std::size_t loops_ = 0;
};

}  // namespace gnomon::polygon
