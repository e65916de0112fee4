#include <fmt/core.h>

#include <cmath>

#include "gnomon/exact/measure.hpp"
#include "rows.hpp"
#include "topics.hpp"
#include "wording.hpp"

namespace gnomon::cli {
namespace {

/// A sum whose error does not grow with the number of terms (Neumaier 1974).
class Total {
 public:
  void add(double term) {
    const double sum = sum_ + term;
    lost_ += std::abs(sum_) >= std::abs(term) ? (sum_ - sum) + term : (term - sum) + sum_;
    sum_ = sum;
  }

  [[nodiscard]] double value() const { return std::isfinite(sum_) ? sum_ + lost_ : sum_; }

 private:
  double sum_ = 0;
  double lost_ = 0;
};

using Measure = double (*)(const Geometry&);

Column measure_rows(const Call& call, Measure measure, const std::string& attribute, Total& total) {
  Column column(attribute);
  std::size_t overflows = 0;
  for_each_row(call, "measuring", [&](const Geometry& geometry) {
    if (geometry.type() == GeometryType::none) {
      column.add({ValueType::null});
      return;
    }
    const double value = measure(geometry);
    overflows += !std::isfinite(value);
    total.add(value);
    column.add_number(value);
  });
  if (overflows > 0) {
    call.context.warning(
        fmt::format("'{}' is null in {}, being beyond the largest double", attribute, counted(overflows, "row")));
  }
  return column;
}

Command measure_command(const std::string& name, Measure measure, std::string help) {
  const auto attribute = text("attribute", "NAME", "What to call the new attribute").by_default(name);
  const auto run = [=](const Call& call) -> Result {
    Layer layer = call.input();
    Total total;
    add_attribute(layer, measure_rows(call, measure, call[attribute], total), call.context);
    return {std::move(layer), fmt::format("total {} of {}: {}", name, counted_rows(call.input()), total.value())};
  };
  return {.name = name,
          .help = std::move(help),
          .example = fmt::format("gnomon generate 100 | gnomon delaunay - | gnomon {0} - -o {0}s.csv", name),
          .everyday = true,
          .measures = true,
          .options = {attribute},
          .run = run};
}

Command centroid_command() {
  const auto run = [](const Call& call) -> Result {
    return {map_rows(call, "finding centroids", centroid), "centroids of " + counted_rows(call.input())};
  };
  return {.name = "centroid",
          .help = "Replace each geometry by its centre of mass",
          .example = "gnomon delaunay examples/cities.csv | gnomon centroid - -o centroids.svg",
          .everyday = true,
          .run = run};
}

}  // namespace

Topic measures_topic() {
  return {
      "measures",
      "Measures",
      {measure_command("area", area, "Add each row's area as an attribute"),
       measure_command("length", length, "Add each row's length or perimeter as an attribute"), centroid_command()}};
}

}  // namespace gnomon::cli
