#include <algorithm>
#include <functional>

#include "arrangement/contacts.hpp"
#include "core/geometry_types.hpp"
#include "gnomon/polygon/validity.hpp"
#include "polygon/lease.hpp"

namespace gnomon {
namespace {

bool are_distinct(Array<Point>& points) {
  std::ranges::sort(points);
  return std::ranges::adjacent_find(points) == points.end();
}

class LineChecker {
 public:
  bool are_simple(Views<Part> lines, const Context& context) {
    paths_.clear();
    for (const Part& line : lines) {
      for (const Path& path : line.paths) add(path.points);
    }
    return meet_only_at_ends(context) && closed_lines_are_alone();
  }

  bool has_simple_rings(Views<Part> polygons, const Context& context) {
    for (const Part& polygon : polygons) {
      for (const Path& ring : polygon.paths) {
        paths_.clear();
        add(ring.points);
        if (!meet_only_at_ends(context)) return false;
      }
    }
    return true;
  }

 private:
  void add(std::span<const Point> line) {
    if (std::ranges::adjacent_find(line, std::not_equal_to()) != line.end()) paths_.add(line);
  }

  [[nodiscard]] bool is_end(Index vertex) const {
    const auto next = std::ranges::upper_bound(paths_.offsets, vertex);
    return vertex == *std::prev(next) || vertex + 1 == *next;
  }

  /// Two equal lines of one segment have no other contact than their ends.
  [[nodiscard]] bool has_repeated_segment() const {
    std::vector<std::pair<Point, Point>> segments;
    for (std::size_t path = 0; path < paths_.size(); ++path) {
      if (paths_[path].size() == 2) segments.emplace_back(std::minmax(paths_[path][0], paths_[path][1]));
    }
    std::ranges::sort(segments);
    return std::ranges::adjacent_find(segments) != segments.end();
  }

  bool meet_only_at_ends(const Context& context) {
    if (paths_.size() == 0) return true;
    const arrangement::Contacts& contacts = finder_.find_until_crossing(paths_, context);
    return contacts.crossings.empty() && contacts.touches.empty() &&
           std::ranges::all_of(contacts.vertices, [&](Index vertex) { return is_end(vertex); }) &&
           (paths_.size() == 1 || !has_repeated_segment());
  }

  /// A closed line has no boundary, so no other may end where it does.
  bool closed_lines_are_alone() {
    ends_.clear();
    const auto is_closed = [&](std::size_t path) { return paths_[path].front() == paths_[path].back(); };
    for (std::size_t path = 0; path < paths_.size(); ++path) {
      if (!is_closed(path)) ends_.insert(ends_.end(), {paths_[path].front(), paths_[path].back()});
    }
    std::ranges::sort(ends_);
    ends_.erase(std::ranges::unique(ends_).begin(), ends_.end());
    for (std::size_t path = 0; path < paths_.size(); ++path) {
      if (is_closed(path)) ends_.push_back(paths_[path].front());
    }
    return are_distinct(ends_);
  }

  arrangement::Paths paths_;
  arrangement::ContactFinder finder_;
  Array<Point> ends_;
};

}  // namespace

// NOLINTBEGIN(misc-no-recursion): no deeper than `max_nesting`
bool is_simple(const Geometry& geometry, const Context& context) {
  if (geometry.type() == GeometryType::collection) {
    return std::ranges::all_of(geometry.members(), [&](const Geometry& member) { return is_simple(member, context); });
  }
  const int dimension = dimension_of(geometry);
  if (dimension < 1) {
    Array<Point> points(geometry.points().begin(), geometry.points().end());
    return are_distinct(points);
  }
  const polygon::Lease<LineChecker> checker(geometry.points().size());
  return dimension == 1 ? checker->are_simple(geometry.parts(), context)
                        : checker->has_simple_rings(geometry.parts(), context);
}
// NOLINTEND(misc-no-recursion)

}  // namespace gnomon
