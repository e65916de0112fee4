#include "polygon/offset_tracer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/box_math.hpp"
#include "exact/signs.hpp"
#include "gnomon/core/error.hpp"
#include "polygon/convex_ring.hpp"

namespace gnomon::polygon {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double default_slack = 1e-3;
constexpr double most_slack = 0.5;
constexpr double most_sides = 1 << 20;

/// The tip of a sharper kite is far away, and not computed to a few ulps.
constexpr double sharpest_kite_cosine = -0.9;

double slack_of(double radius, const BufferOptions& options) {
  if (!options.tolerance) return default_slack;
  const double tolerance = *options.tolerance;
  if (!std::isfinite(tolerance) || tolerance < 0 || (tolerance == 0 && radius > 0)) {
    throw InvalidInput(fmt::format("tolerance must be positive and finite, not {}", tolerance));
  }
  return radius == 0 ? most_slack : std::min(tolerance / radius, most_slack);
}

/// Tangents that are an angle a apart meet at 1 / cos(a / 2) radii from the centre.
double step_of(double slack) {
  const double sides_of_quarter = std::ceil(pi / 4 / std::atan(std::sqrt(slack * (2 + slack))));
  return pi / 2 / sides_of_quarter;
}

bool turns_left(Point a, Point b, Point c) {
  const int turn = exact::orientation(a, b, c);
  return turn > 0 || (turn == 0 && reverses(a, b, c));
}

Point combine(Point a, double factor, Point b) { return {a.x + factor * b.x, a.y + factor * b.y}; }

}  // namespace

OffsetStyle::OffsetStyle(double distance, const BufferOptions& options)
    : radius(std::abs(distance)),
      slack(slack_of(radius, options)),
      step(step_of(slack)),
      join(options.join),
      cap(options.cap),
      mitre_limit(options.mitre_limit) {
  if (!std::isfinite(distance)) throw InvalidInput(fmt::format("distance must be finite, not {}", distance));
  if (!(mitre_limit >= 1)) throw InvalidInput(fmt::format("mitre_limit must be 1 or more, not {}", mitre_limit));
  if ((join == JoinStyle::round || cap == CapStyle::round) && step * most_sides < 2 * pi) {
    throw LimitExceeded(fmt::format("a tolerance of {} at a distance of {} takes more than {} sides to a circle",
                                    options.tolerance.value_or(0), distance, most_sides));
  }
}

OffsetStyle OffsetStyle::resized(double new_radius, double new_slack) const {
  OffsetStyle style = *this;
  style.radius = new_radius;
  style.slack = new_slack;
  style.step = step_of(new_slack);
  return style;
}

void OffsetTracer::trace_point(Point point) {
  if (style_.cap == CapStyle::flat) return;
  if (style_.cap == CapStyle::round) {
    add_arc(point, {1, 0}, 2 * pi);
  } else {
    for (const Point offset : {Point{1, 1}, Point{-1, 1}, Point{-1, -1}, Point{1, -1}}) add(point, offset);
  }
  close();
}

void OffsetTracer::trace_ring(std::span<const Point> ring) {
  const Box box = box_of(ring);
  // A kite reaches 1 / cos(a / 2) radii from a turn by a. If that is under half the ring's size, no point is in them
  // all.
  const double share = style_.radius / std::max(box.max.x - box.min.x, box.max.y - box.min.y);
  least_kite_cosine_ = std::max(sharpest_kite_cosine, 9 * share * share - 1);
  takes_chords_ = style_.join == JoinStyle::round;
  Point before = ring.back();
  Heading in(before, ring.front());
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point after = ring[i + 1 < ring.size() ? i + 1 : 0];
    const Heading out(ring[i], after);
    add_corner(ring[i], in, out, turns_left(before, ring[i], after));
    before = ring[i];
    in = out;
  }
  close();
}

void OffsetTracer::trace_line(std::span<const Point> line, CapStyle first_cap, CapStyle last_cap) {
  least_kite_cosine_ = sharpest_kite_cosine;
  takes_chords_ = false;
  const double right_radius = style_.radius;
  for (const bool is_forwards : {true, false}) {
    const auto at = [&](std::size_t i) { return line[is_forwards ? i : line.size() - 1 - i]; };
    Heading in(at(0), at(1));
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
      const Heading out(at(i), at(i + 1));
      add_corner(at(i), in, out, turns_left(at(i - 1), at(i), at(i + 1)));
      in = out;
    }
    add_cap(at(line.size() - 1), in, is_forwards ? last_cap : first_cap,
            is_forwards ? right_radius * style_.left_share : right_radius);
  }
  close();
}

void OffsetTracer::add(Point corner, Point offset) { curves_.add_vertex(combine(corner, style_.radius, offset)); }

void OffsetTracer::add_corner(Point corner, const Heading& in, const Heading& out, bool turns_left) {
  if (!turns_left) {
    add_right_turn(corner, in, out);
  } else if (style_.join == JoinStyle::mitre) {
    add_mitre(corner, in, out);
  } else if (style_.join == JoinStyle::bevel) {
    add(corner, in.right());
    add(corner, out.right());
  } else if (const double cosine = in.cosine_to(out); (1 + cosine) * (1 + style_.slack) * (1 + style_.slack) >= 2) {
    add_meeting(corner, in, out);
  } else {
    add_arc(corner, in.right(), std::atan2(std::abs(in.sine_to(out)), cosine));
  }
}

void OffsetTracer::add_right_turn(Point corner, const Heading& in, const Heading& out) {
  const double cosine = in.cosine_to(out);
  // Up to its tip the kite is within the radius of both edges. To lie in both rectangles, its other corners count too.
  const double kite_length = std::abs(in.sine_to(out)) / (takes_chords_ ? 1 + cosine : std::min(1.0, 1 + cosine));
  if (cosine > least_kite_cosine_ && kite_length * style_.radius <= std::min(in.length, out.length)) {
    add_meeting(corner, in, out);
    return;
  }
  ++loops_;
  add(corner, in.right());
  if (!takes_chords_) curves_.add_vertex(corner);
  add(corner, out.right());
}

void OffsetTracer::add_mitre(Point corner, const Heading& in, const Heading& out) {
  const double half_sine = std::hypot(out.unit.x - in.unit.x, out.unit.y - in.unit.y) / 2;
  const double half_cosine = std::hypot(out.unit.x + in.unit.x, out.unit.y + in.unit.y) / 2;
  if (half_sine == 0 || half_cosine * style_.mitre_limit >= 1) {
    add(corner, combine(in.right(), half_sine / half_cosine, in.unit));
    return;
  }
  const double reach = (style_.mitre_limit - half_cosine) / half_sine;
  add(corner, combine(in.right(), reach, in.unit));
  add(corner, combine(out.right(), -reach, out.unit));
}

/// Where the offsets of both edges meet, for a turn that is far from a reversal.
void OffsetTracer::add_meeting(Point corner, const Heading& in, const Heading& out) {
  add(corner, combine(in.right(), in.sine_to(out) / (1 + in.cosine_to(out)), in.unit));
}

/// The corners between tangents, of which the first and the last continue the edges before and after.
void OffsetTracer::add_arc(Point centre, Point from, double angle) {
  // The margin keeps rounding from giving a right angle one side more.
  const double sides = std::max(1.0, std::ceil(angle / style_.step - 1e-9));
  const double tangent = std::tan(angle / sides / 2);
  const double sine = 2 * tangent / (1 + tangent * tangent);
  const double versine = sine * tangent;
  Point offset = combine(from, tangent, {-from.y, from.x});
  for (auto left = static_cast<std::size_t>(sides); left > 0; --left) {
    add(centre, offset);
    offset = {offset.x - (versine * offset.x + sine * offset.y), offset.y - (versine * offset.y - sine * offset.x)};
  }
}

void OffsetTracer::add_cap(Point end, const Heading& in, CapStyle cap, double next_radius) {
  if (cap == CapStyle::round) {
    add_arc(end, in.right(), pi);
    return;
  }
  const Point ahead = cap == CapStyle::square ? in.unit : Point{0, 0};
  add(end, combine(ahead, 1, in.right()));
  style_.radius = next_radius;
  add(end, combine(ahead, -1, in.right()));
}

void OffsetTracer::close() {
  curves_.add_vertex(curves_.points[curves_.offsets.back()]);
  curves_.end_path();
}

}  // namespace gnomon::polygon
