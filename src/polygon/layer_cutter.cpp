#include "polygon/layer_cutter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"
#include "polygon/boolean_engine.hpp"

namespace gnomon::polygon {

LayerCutter::LayerCutter(const PieceRules& rules, const std::optional<double>& grid_size, double min_area)
    : rules_(rules), noding_(noding_for(grid_size)), min_area_(min_area) {
  without_small_polygons({}, min_area);  // Refuses a bad area even if no piece comes.
}

std::vector<Piece> LayerCutter::cut(OwnedParts parts, const Context& context) const {
  std::vector<OwnedParts> clusters = clusters_of(std::move(parts), context);
  return cut_each(clusters.size(), [&](std::size_t i) { return std::move(clusters[i]); }, context);
}

std::vector<Piece> LayerCutter::cut_each(std::size_t count, const std::function<OwnedParts(std::size_t)>& parts_for,
                                         const Context& context) const {
  std::vector<std::vector<Piece>> results(count);
  std::vector<OwnedParts> large(count);
  const Context quiet{.threads = 1, .stop = context.stop};
  parallel_for(context, "cutting", count, [&](std::size_t i) {
    OwnedParts parts = parts_for(i);
    std::size_t vertices = 0;
    for (const OwnedPart& part : parts) vertices += part.part.paths[0].points.size();
    // A continent among islands waits until it can have all threads.
    if (vertices > 8 * Chunks::default_step || count == 1 || (count <= 8 && vertices > Chunks::default_step)) {
      large[i] = std::move(parts);
    } else {
      results[i] = cut_together(parts, quiet);
    }
  });
  std::vector<Piece> pieces;
  for (std::size_t i = 0; i < count; ++i) {
    if (!large[i].empty()) results[i] = cut_together(large[i], context);
    std::ranges::move(results[i], std::back_inserter(pieces));
  }
  if (count > 1) std::ranges::sort(pieces, {}, &Piece::source);
  return pieces;
}

std::vector<Piece> LayerCutter::cut_together(const OwnedParts& parts, const Context& context) const {
  const auto engine = BooleanEngine::lease();
  Array<Index> owners;  // The arrangement numbers them without gaps.
  for (const OwnedPart& part : parts) {
    if (owners.empty() || owners.back() != part.owner) owners.push_back(part.owner);
    engine->operands().add(part.part, part.dimensions, static_cast<Index>(owners.size() - 1), part.window);
  }
  PieceRules rules = rules_;
  rules.first_of_b = static_cast<Index>(std::ranges::lower_bound(owners, rules_.first_of_b) - owners.begin());
  engine->labelled().build(engine->operands(), noding_, context);

  std::vector<Piece> pieces = cut_pieces(engine->labelled(), rules, context);
  const auto owner_of = [&](Index number) { return number == no_index ? no_index : owners[number]; };
  for (Piece& piece : pieces) {
    piece.source = {owner_of(piece.source.a), owner_of(piece.source.b)};
    if (min_area_ > 0) piece.geometry = without_small_polygons(piece.geometry, min_area_);
  }
  std::erase_if(pieces, [](const Piece& piece) { return piece.geometry.empty(); });
  return pieces;
}

void add_row_attribute(Layer& layer, Column rows) {
  if (rows.name().empty()) return;
  if (layer.find_attribute(rows.name()) != nullptr)
    throw InvalidInput(fmt::format("row_attribute '{}' is an attribute already; choose another name", rows.name()));
  layer.set_attribute(std::move(rows));
}

}  // namespace gnomon::polygon
