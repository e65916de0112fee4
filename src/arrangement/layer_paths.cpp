#include "arrangement/layer_paths.hpp"

#include <algorithm>
#include <functional>

namespace gnomon::arrangement {
namespace {

void add_with_values(const Path& path, LayerPaths& paths) {
  const auto add_values = [&](std::size_t i) {
    if (!path.z.empty()) paths.z.resize(paths.points.size(), path.z[i]);
    if (!path.m.empty()) paths.m.resize(paths.points.size(), path.m[i]);
  };
  for (std::size_t i = 0; i < path.points.size(); ++i) {
    if (paths.add_vertex(path.points[i])) add_values(i);
  }
  paths.end_path();
  add_values(0);  // A lone point has been doubled.
}

}  // namespace

LayerPaths::LayerPaths(const Layer& layer, bool keeps_points) {
  const GeometryArray& array = layer.array();
  for (Index row = 0; row < layer.size(); ++row) {
    const Index end = array.part_offsets[array.row_offsets[row + 1]];
    for (Index i = array.part_offsets[array.row_offsets[row]]; i < end; ++i) {
      const Path path(array, i);
      const bool has_length = std::ranges::adjacent_find(path.points, std::not_equal_to{}) != path.points.end();
      if (path.points.empty() || (!has_length && !keeps_points)) continue;
      add_with_values(path, *this);
      rows.push_back(row);
    }
  }
}

}  // namespace gnomon::arrangement
