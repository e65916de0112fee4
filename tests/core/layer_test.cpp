#include "gnomon/core/layer.hpp"

#include <cmath>
#include <cstdlib>
#include <limits>
#include <string>
#include <vector>

#include "core/number_text.hpp"
#include "support/checkers.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

/// An empty text stands for an absent value.
Column column_of(const char* name, const std::vector<std::string_view>& texts) {
  Column column(name);
  for (const std::string_view text : texts) column.add({text.empty() ? ValueType::absent : ValueType::text, text});
  return column;
}

Layer sample_layer() {
  Layer layer(std::vector{Geometry::line_string(Points{{0, 0}, {1, 1}}), Geometry(), Geometry::point({5, 6})});
  layer.set_attribute(column_of("kind", {"road", "", "well"}));
  layer.set_ids(column_of("fid", {"a", "b", "c"}));
  layer.set_crs("EPSG:3857");
  layer.set_name("sample");
  return layer;
}

TEST(Layer, OfPointsHasARowForEach) {
  for_each_point_set({10}, [](const Points& points) {
    const Layer layer(points);
    EXPECT_TRUE(is_well_formed(layer.array()));
    EXPECT_TRUE(same_bytes(layer.points(), points));
    EXPECT_EQ(layer.size(), points.size());
  });
  expect_refuses_non_finite_points([](const Points& points) { static_cast<void>(Layer(points)); });
}

TEST(Layer, KnowsTheRowOfEachPoint) { EXPECT_EQ(sample_layer().point_rows(), (Array<Index>{0, 0, 2})); }

TEST(Layer, ReplacesAnAttributeOfTheSameName) {
  Layer layer = sample_layer();
  layer.set_attribute(column_of("other", {"1", "2", "3"}));
  layer.set_attribute(column_of("kind", {"x", "y", "z"}));
  ASSERT_EQ(layer.attributes().size(), 2U);
  EXPECT_EQ(layer.attributes()[0], column_of("kind", {"x", "y", "z"}));
  EXPECT_EQ(layer.find_attribute("other"), &layer.attributes()[1]);
  EXPECT_EQ(layer.find_attribute("missing"), nullptr);
}

TEST(Layer, RefusesWhatDoesNotFitItsRows) {
  Layer layer = sample_layer();
  EXPECT_TRUE(refuses([&] { layer.set_attribute(column_of("kind", {"x"})); }, "1 values of 'kind' for 3 rows"));
  EXPECT_TRUE(refuses([&] { layer.set_ids(column_of("", {"x", "y"})); }, "2 ids for 3 rows"));
  EXPECT_TRUE(refuses([&] { return layer.with_geometries(Layer()); }, "0 geometries for 3 rows"));
  EXPECT_TRUE(refuses([&] { return layer.take(std::array<Index, 2>{0, 3}); }, "no row 3", 1));
  EXPECT_TRUE(refuses([&] { return layer.ids().take(std::array<Index, 2>{0, 3}); }, "no row 3", 1));
  EXPECT_EQ(layer.attributes()[0], sample_layer().attributes()[0]);
}

TEST(Layer, ChangingTheCrsLeavesCopiesAlone) {
  Layer layer = sample_layer();
  const Geometry before = layer[0];
  layer.set_crs("EPSG:4326");
  EXPECT_EQ(before.crs(), "EPSG:3857");
  EXPECT_EQ(layer[0].crs(), "EPSG:4326");
}

TEST(Layer, TakesRowsWithAllThatBelongsToThem) {
  const Layer layer = sample_layer();
  const Layer taken = layer.take(std::array<Index, 3>{2, 1, 2});
  EXPECT_TRUE(is_well_formed(taken.array()));
  EXPECT_TRUE(taken.size() == 3 && taken[0] == layer[2] && taken[1] == layer[1] && taken[2] == layer[2]);
  EXPECT_EQ(taken.attributes()[0], column_of("kind", {"well", "", "well"}));
  EXPECT_EQ(taken.ids(), column_of("fid", {"c", "b", "c"}));
  EXPECT_TRUE(taken.crs() == "EPSG:3857" && taken.name() == "sample");
}

TEST(Layer, PutsItsAttributesOnOtherGeometries) {
  const Layer layer = sample_layer();
  const Layer other(point_set("uniform", 3));
  const Layer result = layer.with_geometries(other);
  EXPECT_TRUE(same_bytes(result.points(), other.points()));
  EXPECT_TRUE(result.attributes()[0] == layer.attributes()[0] && result.ids() == layer.ids());
  EXPECT_TRUE(result.crs() == "EPSG:3857" && result.name() == "sample" && other.crs().empty());
}

TEST(Concatenate, SharesColumnsByNameAndPadsTheRest) {
  Layer plain(Points{{7, 8}});
  plain.set_attribute(column_of("depth", {"9"}));
  const Layer all = concatenate(std::vector{plain, sample_layer(), Layer(), plain});
  EXPECT_TRUE(is_well_formed(all.array()));
  EXPECT_TRUE(same_bytes(all.points(), Points{{7, 8}, {0, 0}, {1, 1}, {5, 6}, {7, 8}}));
  ASSERT_EQ(all.attributes().size(), 2U);
  EXPECT_EQ(all.attributes()[0], column_of("depth", {"9", "", "", "", "9"}));
  EXPECT_EQ(all.attributes()[1], column_of("kind", {"", "road", "", "well", ""}));
  EXPECT_EQ(all.ids(), column_of("fid", {"", "a", "b", "c", ""}));
  EXPECT_EQ(all.crs(), "EPSG:3857");
  EXPECT_TRUE(concatenate({}).empty());
}

TEST(Concatenate, RefusesDifferentCrss) {
  Layer other = sample_layer();
  other.set_crs("EPSG:4326");
  EXPECT_TRUE(refuses([&] { concatenate(std::vector{sample_layer(), other}); }, "EPSG:3857 and EPSG:4326", 1));
  EXPECT_TRUE(refuses([&] { return Layer(std::vector{sample_layer()[0], other[0]}); }, "different CRSs", 1));
}

TEST(Column, KeepsIntegersAndRealsApart) {
  Column column;
  column.add_integer(std::numeric_limits<std::int64_t>::min());
  column.add_number(3);
  column.add_number(NAN);
  column.add_text("12");
  column.add({ValueType::number, "9223372036854775808"});
  EXPECT_EQ(column[0].integer(), std::numeric_limits<std::int64_t>::min());
  EXPECT_TRUE(column[1].text == "3.0" && column[1].number() == 3 && !column[1].integer());
  EXPECT_EQ(column[2].type, ValueType::null);
  EXPECT_TRUE(!column[3].number() && !column[3].integer());
  EXPECT_TRUE(column[4].number() == 0x1p63 && !column[4].integer());
}

TEST(NumberText, IsJsonAndReadsBackToTheSameBits) {
  const auto expect_round_trip = [](double value) {
    std::string text;
    append_number(text, value);
    EXPECT_TRUE(is_json_number(text)) << text;
    const std::array read{std::strtod(text.c_str(), nullptr), parse_number(text).value_or(NAN)};
    EXPECT_TRUE(same_bytes(read, std::array{value, value})) << text;
  };
  for_each_point_set({300}, [&](const Points& points) {
    for (const Point p : points) expect_round_trip(p.x);
  });
  for (const double edge : {1e-5, -1e-5, 1e16, -1e16}) {
    for (int steps = -2; steps <= 2; ++steps) expect_round_trip(nudged(edge, steps));
  }
}

TEST(NumberText, IsShort) {
  std::string text;
  for (const double value : {0.1, 100000.0, 0.0, -0.0, 1e300}) append_number(text += ' ', value);
  EXPECT_EQ(text, " 0.1 100000 0 -0.0 1e+300");
}

TEST(NumberText, SaturatesOutOfRange) {
  EXPECT_EQ(parse_number("1e999"), HUGE_VAL);
  EXPECT_EQ(parse_number("-0.001e+999"), -HUGE_VAL);
  EXPECT_EQ(parse_number("1" + std::string(400, '0') + "e-9"), HUGE_VAL);
  EXPECT_EQ(parse_number("0." + std::string(400, '0') + "1e9"), 0);
  EXPECT_EQ(parse_number("+1e-99999999999999999999"), 0);
  EXPECT_TRUE(std::signbit(parse_number("-1e-999").value_or(1)));
}

TEST(NumberText, RefusesWhatIsNotANumber) {
  for (const char* text : {"", "+", "-", "+-1", "++1", " 1", "1 ", "1,5", "0x10", "1e", "."}) {
    EXPECT_FALSE(parse_number(text) || is_json_number(text)) << text;
  }
  for (const char* text : {"007", "+1", ".5", "1.", "nan", "-inf"}) {
    EXPECT_TRUE(parse_number(text) && !is_json_number(text)) << text;
  }
}

}  // namespace
}  // namespace gnomon::test
