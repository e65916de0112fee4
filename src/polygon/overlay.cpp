#include "gnomon/polygon/overlay.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "core/crs.hpp"
#include "core/parallel.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "polygon/layer_cutter.hpp"

namespace gnomon {
namespace {

using polygon::OwnedParts;
using polygon::Piece;
using polygon::PieceRules;
using polygon::Source;
using polygon::Vicinity;

PieceRules rules_for(const OverlayOptions& options, std::size_t rows_of_a) {
  using enum OverlayKind;
  const OverlayKind how = options.how;
  const bool pairs = how == intersection || how == union_of || how == identity;
  return {.first_of_b = static_cast<Index>(rows_of_a),
          .pairs = pairs,
          .rest_of_a = how != intersection,
          .rest_of_b = how == union_of || how == symmetric_difference,
          .keep_touches = pairs && options.keep_touches};
}

/// Both sides, each without what is far from the other unless its rest is wanted.
OwnedParts parts_that_matter(const OwnedParts& a, const OwnedParts& b, const PieceRules& rules,
                             const Context& context) {
  OwnedParts parts = rules.rest_of_a ? a : Vicinity(b, context).narrow(a);
  const OwnedParts of_b = rules.rest_of_b ? b : Vicinity(parts, context).narrow(b);
  parts.insert(parts.end(), of_b.begin(), of_b.end());
  return parts;
}

/// With `is_mask`, all of b counts as its row 0.
std::vector<Piece> cut(const Layer& a, const Layer& b, bool is_mask, const OverlayOptions& options,
                       const Context& context) {
  const PieceRules rules = rules_for(options, a.size());
  const polygon::LayerCutter cutter(rules, options.grid_size, options.min_area);
  const OwnedParts of_a = polygon::parts_of(a, 0, options.grid_size);
  OwnedParts of_b = polygon::parts_of(b, rules.first_of_b, options.grid_size);
  Geometry united;
  if (is_mask && polygon::is_crowded(of_b, context)) {
    united = union_all(b, {}, context);
    of_b.clear();
    polygon::add_parts(of_b, united, rules.first_of_b, options.grid_size);
  }
  if (is_mask) {
    for (polygon::OwnedPart& part : of_b) part.owner = rules.first_of_b;
  }

  std::vector<Piece> pieces;
  if (!rules.rest_of_b && polygon::is_crowded(of_a, context)) {
    const std::vector<OwnedParts> families = polygon::families_of(of_a);
    const Vicinity near_b(of_b, context);
    const auto parts_for = [&](std::size_t i) {
      return parts_that_matter(families[i], near_b.around(families[i]), rules, serial_context());
    };
    pieces = cutter.cut_each(families.size(), parts_for, context);
  } else {
    pieces = cutter.cut(parts_that_matter(of_a, of_b, rules, context), context);
  }
  for (Piece& piece : pieces) {
    if (piece.source.b != no_index) piece.source.b -= rules.first_of_b;
  }
  return pieces;
}

std::string common_crs(const Layer& a, const Layer& b) {
  std::string crs = a.crs();
  adopt_crs(crs, b.crs());
  return crs;
}

Layer shapes_of(std::span<const Piece> pieces, std::string crs) {
  std::size_t vertices = 0;
  for (const Piece& piece : pieces) vertices += piece.geometry.points().size();
  GeometryBuilder builder;
  builder.reserve(pieces.size(), vertices);
  for (const Piece& piece : pieces) builder.add(piece.geometry);
  return builder.finish(std::move(crs));
}

/// One of the two layers, as the pieces refer to it.
struct Side {
  const Layer* layer;
  Index Source::* row;
  const char* suffix;
};

Column row_numbers(std::string name, std::span<const Piece> pieces, Index Source::* side) {
  Column column(std::move(name));
  for (const Piece& piece : pieces) {
    if (piece.source.*side == no_index) {
      column.add({ValueType::null});
    } else {
      column.add_integer(piece.source.*side);
    }
  }
  return column;
}

Column carried(std::string name, const Column& given, std::span<const Piece> pieces, Index Source::* side) {
  Column column(std::move(name));
  for (const Piece& piece : pieces)
    column.add(piece.source.*side == no_index ? Value{ValueType::null} : given[piece.source.*side]);
  return column;
}

void carry_attributes(Layer& result, std::span<const Side> sides, std::span<const Piece> pieces) {
  std::unordered_multiset<std::string> names{"row_a", "row_b", "id_a", "id_b"};
  for (const Side& side : sides) {
    result.set_attribute(row_numbers(std::string("row") + side.suffix, pieces, side.row));
    for (const Column& column : side.layer->attributes()) names.insert(column.name());
  }
  for (const auto& [layer, row, suffix] : sides) {
    if (!layer->ids().empty()) result.set_attribute(carried(std::string("id") + suffix, layer->ids(), pieces, row));
    for (const Column& column : layer->attributes()) {
      std::string name = column.name();
      if (names.count(name) > 1) {
        while (names.contains(name)) name += suffix;
        names.insert(name);
      }
      result.set_attribute(carried(std::move(name), column, pieces, row));
    }
  }
}

void warn_of_empty_rows(const Layer& layer, std::string_view which, const Context& context) {
  std::size_t count = 0;
  for (std::size_t row = 0; row < layer.size(); ++row) count += static_cast<std::size_t>(layer[row].empty());
  if (count > 0) warn(context, fmt::format("rows of {} that are empty, and so in no piece: {}", which, count));
}

}  // namespace

Layer overlay(const Layer& a, const Layer& b, const OverlayOptions& options, const Context& context) {
  std::string crs = common_crs(a, b);
  const bool is_mask = options.how == OverlayKind::difference;
  const std::vector<Piece> pieces = cut(a, b, is_mask, options, context);
  Layer result = shapes_of(pieces, std::move(crs));
  const std::array sides{Side{&a, &Source::a, "_a"}, Side{&b, &Source::b, "_b"}};
  carry_attributes(result, std::span(sides).first(is_mask ? 1 : 2), pieces);
  warn_of_empty_rows(a, "a", context);
  if (!is_mask) warn_of_empty_rows(b, "b", context);
  return result;
}

Layer clip(const Layer& layer, const Layer& mask, const ClipOptions& options, const Context& context) {
  std::string crs = common_crs(layer, mask);
  const std::vector<Piece> pieces = cut(
      layer, mask, true,
      {.grid_size = options.grid_size, .min_area = options.min_area, .keep_touches = options.keep_touches}, context);
  Layer result = shapes_of(pieces, std::move(crs));
  for (const Column& column : layer.attributes())
    result.set_attribute(carried(column.name(), column, pieces, &Source::a));
  if (!layer.ids().empty()) result.set_ids(carried(layer.ids().name(), layer.ids(), pieces, &Source::a));
  result.set_name(layer.name());
  polygon::add_row_attribute(result, row_numbers(options.row_attribute, pieces, &Source::a));
  warn_of_empty_rows(layer, "the layer", context);
  return result;
}

}  // namespace gnomon
