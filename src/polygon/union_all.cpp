#include <algorithm>
#include <ranges>
#include <vector>

#include "core/box_math.hpp"
#include "core/crs.hpp"
#include "core/geometry_types.hpp"
#include "core/parallel.hpp"
#include "gnomon/core/spatial_order.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "polygon/boolean_engine.hpp"
#include "search/box_tree.hpp"

namespace gnomon {
namespace {

using polygon::Boolean;
using polygon::BooleanEngine;

/// More at once leaves fewer levels to pass through; fewer finds fewer crossings that end up inside the result.
constexpr std::size_t polygons_per_leaf = 16;
constexpr std::size_t unions_per_merge = 8;

struct Member {
  Part part;
  Dimensions dimensions;
};

Box box_of_shell(const Part& polygon) { return box_of(polygon.paths[0].points); }

template <class Parts>
Geometry area_of(const Parts& polygons, std::string crs) {
  GeometryBuilder builder;
  if (polygons.size() != 1) builder.begin(narrowest_type(polygons.size(), 0, 0, GeometryType::polygon));
  for (const Part& polygon : polygons) builder.add(polygon);
  if (polygons.size() != 1) builder.end();
  return builder.finish(std::move(crs))[0];
}

Geometry unite_leaf(std::span<const Member> polygons, std::span<const Index> chosen, const Context& context) {
  const auto engine = BooleanEngine::lease();
  for (const Index i : chosen) engine->operands().add(polygons[i].part, polygons[i].dimensions, 0);
  return engine->run(Boolean::either, {}, GeometryType::polygon, context);
}

/// Unites valid areas. A polygon whose box meets no polygon of another of them is passed on as it is.
Geometry merge(std::span<const Geometry> areas, const Context& context) {
  if (areas.size() == 1) return areas.front();
  std::vector<Member> polygons;
  Array<Index> sources;
  Array<Box> boxes;
  for (Index i = 0; i < areas.size(); ++i) {
    if (areas[i].empty()) continue;
    for (const Part& part : areas[i].parts()) {
      polygons.push_back({part, areas[i].dimensions()});
      sources.push_back(i);
      boxes.push_back(box_of_shell(part));
    }
  }
  const search::BoxTree tree(boxes, context);
  const auto engine = BooleanEngine::lease();
  std::vector<Part> apart;
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    if (tree.may_meet(boxes[i], [&](Index other) { return sources[other] != sources[i]; })) {
      engine->operands().add(polygons[i].part, polygons[i].dimensions, 0);
    } else {
      apart.push_back(polygons[i].part);
    }
  }
  Geometry united = engine->run(Boolean::either, {}, GeometryType::polygon, context);
  if (apart.empty()) return united;
  if (!united.empty()) std::ranges::copy(united.parts(), std::back_inserter(apart));
  return area_of(apart, {});
}

Geometry unite_polygons(std::span<const Member> polygons, const Context& context) {
  Array<Point> middles(polygons.size());
  std::ranges::transform(polygons, middles.begin(),
                         [](const Member& member) { return middle_of(box_of_shell(member.part)); });
  const Array<Index> order = hilbert_order(middles, context);

  // A level of one task has the threads to itself.
  const auto run_level = [&](Chunks groups, const auto& unite) {
    std::vector<Geometry> level(groups.count());
    const Context inner = level.size() == 1 ? context : Context{.threads = 1, .stop = context.stop};
    parallel_for(context, "uniting", level.size(),
                 [&](std::size_t i) { level[i] = unite(groups.begin(i), groups.end(i) - groups.begin(i), inner); });
    return level;
  };
  std::vector<Geometry> level =
      run_level({order.size(), polygons_per_leaf}, [&](std::size_t first, std::size_t count, const Context& inner) {
        return unite_leaf(polygons, std::span(order).subspan(first, count), inner);
      });
  while (level.size() > 1) {
    level =
        run_level({level.size(), unions_per_merge}, [&](std::size_t first, std::size_t count, const Context& inner) {
          return merge(std::span(level).subspan(first, count), inner);
        });
  }
  return level.front();
}

Geometry unite(std::span<const Geometry> geometries, std::string crs, const BooleanOptions& options,
               const Context& context) {
  polygon::noding_for(options.grid_size);
  std::vector<Member> polygons;
  std::vector<Member> others;
  int dimension = -1;
  for (const Geometry& geometry : geometries) {
    adopt_crs(crs, geometry.crs());
    dimension = std::max(dimension, dimension_of(geometry));
    for (const Part& part : geometry.parts()) {
      if (part.paths.empty() || part.paths[0].points.empty()) continue;
      (part.type == GeometryType::polygon ? polygons : others).push_back({part, geometry.dimensions()});
    }
  }

  const bool is_cascaded = polygons.size() > polygons_per_leaf;
  const Geometry united = is_cascaded ? unite_polygons(polygons, context) : Geometry{};
  if (is_cascaded && !options.grid_size && (others.empty() || options.areas_only)) {
    return polygon::without_small_polygons(crs.empty() ? united : area_of(united.parts(), crs), options.min_area);
  }
  const auto engine = BooleanEngine::lease();
  engine->operands().note_crs(crs);
  engine->operands().add(united, 0);
  if (!is_cascaded) others.insert(others.begin(), polygons.begin(), polygons.end());
  for (const Member& member : others) engine->operands().add(member.part, member.dimensions, 0);
  return engine->run(Boolean::either, options, type_of_dimension(dimension), context);
}

}  // namespace

Geometry union_all(std::span<const Geometry> geometries, const BooleanOptions& options, const Context& context) {
  return unite(geometries, {}, options, context);
}

Geometry union_all(const Layer& layer, const BooleanOptions& options, const Context& context) {
  std::vector<Geometry> rows;
  rows.reserve(layer.size());
  for (std::size_t row = 0; row < layer.size(); ++row) rows.push_back(layer[row]);
  return unite(rows, layer.crs(), options, context);
}

Geometry union_all(const Geometry& geometry, const BooleanOptions& options, const Context& context) {
  return union_all(std::span(&geometry, 1), options, context);
}

}  // namespace gnomon
