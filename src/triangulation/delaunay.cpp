#include "gnomon/triangulation/delaunay.hpp"

#include <optional>
#include <utility>

#include "core/hilbert_sort.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/partition.hpp"
#include "triangulation/insertion.hpp"
#include "triangulation/merge.hpp"

// The points are cut into regions, one for a thread at a time, and each region into blocks that are built in step. Both
// cuts depend on the input alone.

namespace gnomon {
namespace {

using namespace triangulation;  // NOLINT(google-build-using-namespace): this module's own names
using Patches = std::vector<std::optional<Patch>>;

// Larger blocks leave less to merge, and smaller ones stay in the cache. Halving or doubling these changes little.
constexpr std::size_t region_size = 32768;
constexpr std::size_t blocks_per_region = 32;
constexpr std::size_t least_block_size = 128;
constexpr std::size_t hilbert_leaf_size = 6;

/// Merges the cells' patches up the partition's tree. A first child is never empty unless the second is.
std::optional<Patch> merge_cells(Mesh& mesh, const Partition& cuts, Patches patches, const Context& context) {
  while (patches.size() > 1) {
    Patches parents(patches.size() / 2);
    parallel_for(context, "merging", parents.size(), [&](std::size_t i) {
      const std::optional<Patch>& first = patches[2 * i];
      const std::optional<Patch>& second = patches[2 * i + 1];
      parents[i] = first && second ? merge(mesh, *first, *second, cuts.axes[parents.size() + i]) : first;
    });
    patches = std::move(parents);
  }
  return patches.front();
}

/// Reorders a region's vertices into blocks, each in Hilbert order. The offsets are the mesh's.
Partition sort_into_blocks(Mesh& mesh, Index begin, Index end) {
  const IndexedPoints region = mesh.vertices().slice(begin, end);
  const std::size_t block_size =
      std::clamp(region.size() / blocks_per_region + 1, least_block_size, 2 * region_size / blocks_per_region);
  PointBuffer scratch(region.size());
  Partition blocks = partition({region.points, region.ids}, scratch.view(), block_size, serial_context());
  HilbertSorter sorter(hilbert_leaf_size);
  for (std::size_t block = 0; block < blocks.cells(); ++block) {
    const auto [first, last] = std::pair(blocks.offsets[block], blocks.offsets[block + 1]);
    sorter.sort(scratch.view().slice(first, last), region.slice(first, last));
  }
  for (Index& offset : blocks.offsets) offset += begin;
  return blocks;
}

std::optional<Patch> triangulate_region(Mesh& mesh, Index begin, Index end, std::vector<Duplicate>& duplicates) {
  if (begin == end) return std::nullopt;
  const Partition blocks = sort_into_blocks(mesh, begin, end);
  return merge_cells(mesh, blocks, triangulate_blocks(mesh, blocks.offsets, duplicates), serial_context());
}

Triangulation of_at_most_one_point(std::span<const Point> points) {
  Triangulation result;
  if (points.empty()) return result;
  require_finite(points.first(1));
  result.points.assign(points.begin(), points.end());
  result.representative.assign(points.size(), 0);
  result.hull = {0};
  result.dimension = 0;
  return result;
}

}  // namespace

Triangulation delaunay(std::span<const Point> points, const Context& context) {
  require_at_most(points.size(), "points", Mesh::max_vertices);
  if (std::ranges::adjacent_find(points, std::not_equal_to{}) == points.end()) return of_at_most_one_point(points);

  Mesh mesh(points.size());
  const Partition regions = partition({points}, mesh.vertices(), region_size, context);
  Patches patches(regions.cells());
  std::vector<std::vector<Duplicate>> found(regions.cells());
  parallel_for(context, "triangulating", regions.cells(), [&](std::size_t i) {
    patches[i] = triangulate_region(mesh, regions.offsets[i], regions.offsets[i + 1], found[i]);
  });
  const Patch whole = merge_cells(mesh, regions, std::move(patches), context).value_or(Patch{});

  std::vector<Duplicate> duplicates;
  for (const std::vector<Duplicate>& some : found) duplicates.insert(duplicates.end(), some.begin(), some.end());
  return finish(std::move(mesh), whole, duplicates, points, context);
}

}  // namespace gnomon
