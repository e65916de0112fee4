#include "polygon/owned_parts.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/box_math.hpp"
#include "core/disjoint_sets.hpp"

namespace gnomon::polygon {
namespace {

/// A tiling has about four pairs of meeting boxes for each tile.
constexpr std::size_t pairs_each_in_a_crowd = 16;
constexpr std::size_t vertices_per_task = 8192;

Box grown(const Box& box, double margin) {
  constexpr double most = std::numeric_limits<double>::max();
  return {{std::max(box.min.x - margin, -most), std::max(box.min.y - margin, -most)},
          {std::min(box.max.x + margin, most), std::min(box.max.y + margin, most)}};
}

Array<Box> boxes_of(std::span<const OwnedPart> parts) {
  Array<Box> boxes(parts.size());
  std::ranges::transform(parts, boxes.begin(), &OwnedPart::box);
  return boxes;
}

/// Visits the pairs of boxes that meet. It gives up and says false if they are a crowd, so it is never quadratic.
template <class Visit>
bool visit_few_pairs(std::span<const Box> boxes, Visit visit, const Context& context) {
  const search::BoxTree tree(boxes, context);
  std::size_t pairs = 0;
  for (std::size_t leaf = 0; leaf < tree.leaves(); ++leaf) {
    tree.for_each_pair_of(leaf, [&](Index a, Index b) {
      ++pairs;
      visit(a, b);
    });
    if (pairs > pairs_each_in_a_crowd * boxes.size()) return false;
  }
  return true;
}

/// Sets of parts, with those of one owner joined.
DisjointSets owners_of(const OwnedParts& parts) {
  DisjointSets sets(parts.size());
  for (Index i = 1; i < parts.size(); ++i) {
    if (parts[i].owner == parts[i - 1].owner) sets.unite(i - 1, i);
  }
  return sets;
}

/// Each set goes whole into a batch, and a batch takes more sets until it has `least_vertices`.
std::vector<OwnedParts> batches_of(const OwnedParts& parts, DisjointSets& sets, std::size_t least_vertices) {
  std::vector<std::size_t> weights(parts.size());
  for (Index i = 0; i < parts.size(); ++i) weights[sets.find(i)] += parts[i].part.paths[0].points.size();
  std::vector<OwnedParts> batches;
  Array<std::size_t> batch_of(parts.size());
  std::size_t load = least_vertices;
  for (Index i = 0; i < parts.size(); ++i) {
    if (sets.find(i) == i) {
      if (load >= least_vertices) {
        batches.emplace_back();
        load = 0;
      }
      load += weights[i];
      batch_of[i] = batches.size() - 1;
    }
    batches[batch_of[sets.find(i)]].push_back(parts[i]);
  }
  return batches;
}

}  // namespace

void add_parts(OwnedParts& parts, const Geometry& geometry, Index owner, const std::optional<double>& grid_size) {
  for (const Part& part : geometry.parts()) {
    if (part.paths.empty() || part.paths[0].points.empty()) continue;
    parts.push_back(
        {part, geometry.dimensions(), owner, grown(box_of(part.paths[0].points), 2 * grid_size.value_or(0))});
  }
}

OwnedParts parts_of(const Layer& layer, Index first_owner, const std::optional<double>& grid_size) {
  OwnedParts parts;
  parts.reserve(layer.array().part_types.size());
  for (Index row = 0; row < layer.size(); ++row) add_parts(parts, layer[row], first_owner + row, grid_size);
  return parts;
}

Vicinity::Vicinity(std::span<const OwnedPart> parts, const Context& context)
    : parts_(parts), tree_(boxes_of(parts), context) {}

OwnedParts Vicinity::narrow(std::span<const OwnedPart> others) const {
  OwnedParts near;
  for (const OwnedPart& other : others) {
    // Giving up on a crowd keeps this linear. The part then goes in whole.
    int patience = 64;
    Box window;
    tree_.search([&](const search::BoxBlock& block) { return --patience > 0 ? block.meeting(other.box) : 0; },
                 [&](Index i) { extend(window, parts_[i].box); });
    if (patience > 0 && window.empty()) continue;
    near.push_back(other);
    if (patience > 0) near.back().window = window;
  }
  return near;
}

OwnedParts Vicinity::around(std::span<const OwnedPart> others) const {
  Box box;
  for (const OwnedPart& other : others) extend(box, other.box);
  Array<Index> found;
  tree_.for_each_meeting(box, [&](Index i) { found.push_back(i); });
  std::ranges::sort(found);
  OwnedParts near;
  near.reserve(found.size());
  for (const Index i : found) near.push_back(parts_[i]);
  return near;
}

bool is_crowded(std::span<const OwnedPart> parts, const Context& context) {
  if (parts.size() <= 2 * pairs_each_in_a_crowd) return false;
  Array<Box> boxes;
  for (const OwnedPart& part : parts) {
    if (part.part.type != GeometryType::point) boxes.push_back(part.box);
  }
  return !visit_few_pairs(boxes, [](Index /*a*/, Index /*b*/) {}, context);
}

std::vector<OwnedParts> clusters_of(OwnedParts parts, const Context& context) {
  DisjointSets sets = owners_of(parts);
  if (visit_few_pairs(boxes_of(parts), [&](Index a, Index b) { sets.unite(a, b); }, context))
    return batches_of(parts, sets, vertices_per_task);
  std::vector<OwnedParts> whole;
  whole.push_back(std::move(parts));
  return whole;
}

std::vector<OwnedParts> families_of(const OwnedParts& parts) {
  DisjointSets sets = owners_of(parts);
  std::vector<std::pair<Point, Index>> vertices;
  Index first_point = no_index;
  for (Index i = 0; i < parts.size(); ++i) {
    const auto is_alone = [&](Index other) { return other >= parts.size() || parts[other].owner != parts[i].owner; };
    if (parts[i].part.type == GeometryType::point && is_alone(i - 1) && is_alone(i + 1)) {
      first_point = std::min(first_point, i);
      sets.unite(first_point, i);
      continue;
    }
    for (const Path& path : parts[i].part.paths) {
      for (const Point p : path.points) vertices.emplace_back(p, i);
    }
  }
  std::ranges::sort(vertices);
  for (std::size_t i = 1; i < vertices.size(); ++i) {
    if (vertices[i].first == vertices[i - 1].first) sets.unite(vertices[i].second, vertices[i - 1].second);
  }
  return batches_of(parts, sets, 1);
}

}  // namespace gnomon::polygon
