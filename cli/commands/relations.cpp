#include <fmt/core.h>

#include <array>
#include <cmath>
#include <map>

#include "gnomon/core/error.hpp"
#include "gnomon/core/geometry_builder.hpp"
#include "gnomon/polygon/distance.hpp"
#include "gnomon/polygon/relate.hpp"
#include "gnomon/polygon/validity.hpp"
#include "rows.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

struct BadRow {
  Index row;
  Defect defect;
};

/// Such as "3 of 12 rows: 2 self_intersection, 1 nested_holes".
std::string tally(std::span<const DefectReason> reasons, const Layer& input) {
  std::map<DefectReason, std::size_t> counts;
  for (const DefectReason reason : reasons) ++counts[reason];
  std::vector<std::string> items;
  items.reserve(counts.size());
  for (const auto& [reason, count] : counts) items.push_back(fmt::format("{} {}", grouped(count), name_of(reason)));
  return fmt::format("{} of {}{}{}", grouped(reasons.size()), counted_rows(input), items.empty() ? "" : ": ",
                     listed(items));
}

/// A point for each defect, with the attributes of its row.
Layer layer_of(std::span<const BadRow> bad_rows, const Call& call) {
  GeometryBuilder places;
  std::vector<Index> rows;
  std::array columns{Column("row"), Column("reason"), Column("part"), Column("ring")};
  for (const auto& [row, defect] : bad_rows) {
    places.add_point(defect.place);
    rows.push_back(row);
    columns[0].add_integer(row);
    columns[1].add_text(name_of(defect.reason));
    columns[2].add_integer(defect.part);
    columns[3].add_integer(defect.ring);
  }
  Layer layer = call.input().take(rows).with_geometries(places.finish());
  for (Column& column : columns) add_attribute(layer, std::move(column), call.context);
  return layer;
}

Command validate_command() {
  const auto check = flag("check", "If a row is invalid, write nothing and exit with status 1");
  const auto run = [=](const Call& call) -> Result {
    std::vector<BadRow> bad_rows;
    std::vector<DefectReason> reasons;
    Index row = 0;
    for_each_row(call, "validating", [&](const Geometry& geometry) {
      if (const std::optional<Defect> defect = validate(geometry, call.context)) {
        bad_rows.push_back({row, *defect});
        reasons.push_back(defect->reason);
      }
      ++row;
    });
    const std::string summary = "defects in " + tally(reasons, call.input());
    if (call[check] && !bad_rows.empty()) {
      const auto& [first, defect] = bad_rows.front();
      throw Error(fmt::format("row {} (counting from 0): {} at ({}, {}), in ring {} of part {}; {}", first,
                              name_of(defect.reason), defect.place.x, defect.place.y, defect.ring, defect.part,
                              summary));
    }
    return {layer_of(bad_rows, call), summary};
  };
  return {.name = "validate",
          .help = "Mark where each invalid row goes wrong, and say why",
          .example = "echo 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))' | gnomon validate - --to csv",
          .options = {check},
          .run = run};
}

Command make_valid_command() {
  const auto run = [](const Call& call) -> Result {
    std::vector<DefectReason> reasons;
    std::size_t emptied = 0;
    Layer layer = map_rows(call, "repairing", [&](const Geometry& geometry) {
      const std::optional<Defect> defect = validate(geometry, call.context);
      if (!defect) return geometry;
      reasons.push_back(defect->reason);
      Geometry repaired = make_valid(geometry, call.context);
      if (repaired.empty()) ++emptied;
      return repaired;
    });
    if (emptied > 0) call.context.warning(fmt::format("{} had no area, and became empty", counted(emptied, "row")));
    return {std::move(layer), "repaired " + tally(reasons, call.input())};
  };
  return {.name = "make-valid",
          .help = "Repair invalid geometries, and leave the others as they are",
          .example = "echo 'POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))' | gnomon make-valid - --to wkt",
          .everyday = true,
          .run = run};
}

using AddValue = std::function<void(const Geometry& a, const Geometry& b, Column& column)>;

/// The first input, with an attribute on how each row lies to the same row of the second, or to its only one.
Layer compare_rows(const Call& call, const std::string& attribute, const AddValue& add_value) {
  Layer layer = call.input();
  const Layer& others = call.inputs.at(1);
  if (others.size() != 1 && others.size() != layer.size()) {
    throw InvalidInput(fmt::format("the second input has {}, but needs one, or as many as the first, which has {}",
                                   counted(others.size(), "row"), grouped(layer.size())));
  }
  Column column(attribute);
  for_each_row(call, "comparing", [&](const Geometry& a) {
    const Geometry b = others[others.size() == 1 ? 0 : column.size()];
    if (a.type() == GeometryType::none || b.type() == GeometryType::none) {
      column.add({ValueType::null});
    } else {
      add_value(a, b, column);
    }
  });
  add_attribute(layer, std::move(column), call.context);
  return layer;
}

Option<std::string> attribute_option(const std::string& name) {
  return text("attribute", "NAME", "What to call the new attribute").by_default(name);
}

Command relate_command() {
  const auto attribute = attribute_option("relation");
  const auto run = [=](const Call& call) -> Result {
    const auto add_matrix = [&](const Geometry& a, const Geometry& b, Column& column) {
      column.add_text(relate(a, b, call.context));
    };
    return {compare_rows(call, call[attribute], add_matrix), "relations of " + counted_rows(call.input())};
  };
  return {.name = "relate",
          .help = "Add each row's DE-9IM matrix with the same or the only row of B",
          .example = "gnomon hull examples/cities.csv | gnomon relate examples/cities.csv - -o r.csv",
          .inputs = Inputs::two,
          .options = {attribute},
          .run = run};
}

Command distance_command() {
  const auto attribute = attribute_option("distance");
  const auto run = [=](const Call& call) -> Result {
    std::size_t overflows = 0;
    const auto add_distance = [&](const Geometry& a, const Geometry& b, Column& column) {
      const double value = distance(a, b, call.context);
      if (std::isinf(value)) ++overflows;
      column.add_number(value);
    };
    Layer layer = compare_rows(call, call[attribute], add_distance);
    if (overflows > 0) {
      call.context.warning(fmt::format("'{}' is null in {}, being beyond the largest double", call[attribute],
                                       counted(overflows, "row")));
    }
    return {std::move(layer), "distances of " + counted_rows(call.input())};
  };
  return {.name = "distance",
          .help = "Add each row's distance from the same or the only row of B",
          .example = "echo 'POINT (0 0)' | gnomon distance examples/cities.csv - -o distances.csv",
          .inputs = Inputs::two,
          .measures = true,
          .options = {attribute},
          .run = run};
}

}  // namespace

Topic relations_topic() {
  return {"relations",
          "Validity and relations",
          {validate_command(), make_valid_command(), relate_command(), distance_command()}};
}

}  // namespace gnomon::cli
