#include <gtest/gtest.h>

#include <string>

#include "gnomon/io/encodings.hpp"
#include "gnomon/polygon/boolean.hpp"
#include "gnomon/polygon/distance.hpp"
#include "gnomon/polygon/relate.hpp"
#include "gnomon/polygon/validity.hpp"
#include "support/shapes.hpp"
#include "support/valid_result.hpp"

// Laws on the shapes that break overlays. The comparisons with oracles are among the Python tests.

namespace gnomon::test {
namespace {

std::string transposed(const std::string& m) { return {m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]}; }

TEST(Validity, RepairsAndBooleansAreValid) {
  for_each_shape_source(case_count(400), [](ShapeSource& source) {
    const Geometry area = source.area();
    const Geometry repaired = make_valid(area);
    EXPECT_EQ(repaired == area, is_valid(area)) << area;
    EXPECT_TRUE(is_valid(area) || is_valid_result(repaired)) << area;
    EXPECT_TRUE(is_valid(repaired) && is_simple(repaired)) << area;
    EXPECT_TRUE(is_valid(symmetric_difference(area, source.area())));
  });
}

TEST(Relate, ThePredicatesAndTheDistanceFollowTheMatrix) {
  for_each_shape_source(case_count(400), [](ShapeSource& source) {
    const Geometry first = source.any();
    const Geometry second = source.any();
    SCOPED_TRACE(to_wkt(first) + " and " + to_wkt(second));
    const std::string matrix = relate(first, second);
    const bool meet = matrix.substr(0, 2) + matrix.substr(3, 2) != "FFFF";
    EXPECT_EQ(relate(second, first), transposed(matrix));
    EXPECT_EQ(intersects(first, second), meet);
    EXPECT_EQ(distance(first, second) == 0, meet);
    EXPECT_EQ(touches(first, second), meet && matrix[0] == 'F');
    EXPECT_EQ(covers(first, second), meet && matrix.substr(6, 2) == "FF");
  });
}

TEST(Relate, AnAreaEqualsItsRepairWhereNothingIsRounded) {
  for_each_shape_source({Family::octilinear}, case_count(400), [](ShapeSource& source) {
    const Geometry area = source.area();
    EXPECT_TRUE(equals(area, make_valid(area))) << area;
  });
}

TEST(Relate, NoGeometryCountsAsAnEmptyOne) {
  const Geometry square = rectangle(0, 0, 1, 1);
  EXPECT_EQ(relate(Geometry(), square), "FFFFFF212");
  EXPECT_TRUE(disjoint(square, Geometry()));
  EXPECT_EQ(make_valid(Geometry()), Geometry());
}

}  // namespace
}  // namespace gnomon::test
