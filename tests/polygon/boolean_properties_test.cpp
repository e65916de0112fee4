// Seeded property tests of the Booleans. GNOMON_TEST_CASES sets how many results each checks.

#include <iostream>
#include <map>

#include "polygon/boolean_checks.hpp"
#include "polygon/boolean_engine.hpp"

namespace gnomon::test {
namespace {

/// Runs Booleans through the engine alone, and notes how hard the noder had to work.
class CountingEngine {
 public:
  Geometry run(const BooleanOperation& operation, const Geometry& a, const Geometry& b,
               const arrangement::NodingOptions& noding = {}) {
    engine_.operands().clear();
    engine_.operands().add(a, 0);
    engine_.operands().add(b, 1);
    GeometryBuilder builder;
    engine_.run(static_cast<polygon::Boolean>(operation.table), noding, false, GeometryType::polygon, builder, {});
    ++cases_by_rounds_[engine_.labelled().noder().rounds()];
    last_resorts_ += std::size_t{engine_.labelled().noder().used_last_resort()};
    return builder.finish()[0];
  }

  [[nodiscard]] std::size_t last_resorts() const { return last_resorts_; }

  void print() const {
    for (const auto& [rounds, cases] : cases_by_rounds_) std::cout << cases << " cases took " << rounds << " rounds, ";
    std::cout << "and " << last_resorts_ << " needed the last resort\n";
  }

 private:
  polygon::BooleanEngine engine_;
  std::map<unsigned, std::size_t> cases_by_rounds_;
  std::size_t last_resorts_ = 0;
};

const BooleanOperation& any_operation(ShapeSource& source) { return boolean_operations[source.random().below(4)]; }

TEST(BooleanProperties, TheEngineFillsTheRightPoints) {
  CountingEngine engine;
  for_each_shape_source(case_count(4000), [&](ShapeSource& source) {
    const Geometry a = source.area();
    const Geometry b = source.any();
    const BooleanOperation& operation = any_operation(source);
    EXPECT_TRUE(is_boolean(engine.run(operation, a, b), operation, a, b, source.random()));
  });
  engine.print();
}

TEST(BooleanProperties, ThePublicFunctionsFillTheRightPoints) {
  for_each_shape_source(case_count(4000), [&](ShapeSource& source) {
    const auto operand = [&] {
      return source.random().below(4) == 0 ? source.any()
                                           : Geometry::polygon(source.path(3 + source.random().below(3)));
    };
    const Geometry a = operand();
    const Geometry b = operand();
    const BooleanOperation& operation = any_operation(source);
    EXPECT_TRUE(is_boolean(operation(a, b), operation, a, b, source.random()));
  });
}

TEST(BooleanProperties, ManyEdgesThroughNearlyOnePoint) {
  CountingEngine engine;
  for_each_shape_source({Family::concurrent}, case_count(4000) / 50, [&](ShapeSource& source) {
    const Geometry a = Geometry::polygon(source.path(4 + 2 * source.random().below(16)));
    const Geometry b = Geometry::polygon(source.path(4 + 2 * source.random().below(16)));
    const BooleanOperation& operation = any_operation(source);
    EXPECT_TRUE(is_boolean(engine.run(operation, a, b), operation, a, b, source.random()));
  });
  engine.print();
}

TEST(BooleanProperties, TheLastResortKeepsTheGuarantees) {
  CountingEngine engine;
  for_each_shape_source(case_count(2000), [&](ShapeSource& source) {
    const Geometry a = source.area();
    const Geometry b = source.any();
    const BooleanOperation& operation = any_operation(source);
    EXPECT_TRUE(is_boolean(engine.run(operation, a, b, {.max_rounds = 0}), operation, a, b, source.random()));
  });
  EXPECT_GT(engine.last_resorts(), case_count(2000) / 2);
}

TEST(BooleanProperties, OperandsCommute) {
  for_each_shape_source(case_count(3000) / 2, [](ShapeSource& source) {
    const Geometry a = source.any();
    const Geometry b = source.any();
    const BooleanOperation& operation = any_operation(source);
    if (operation.keeps(true, false) != operation.keeps(false, true)) return;
    EXPECT_TRUE(have_same_segments(operation(a, b), operation(b, a))) << operation.name << '\n' << a << '\n' << b;
  });
}

TEST(BooleanProperties, AreasAddUp) {
  for_each_shape_source(case_count(4000) / 6, [](ShapeSource& source) {
    const Geometry a = source.area();
    const Geometry b = source.area();
    const oracle::Rational both = oracle::signed_area(intersection(a, b));
    const oracle::Rational either = oracle::signed_area(union_of(a, b));
    const oracle::Rational only_a = oracle::signed_area(difference(a, b));
    const oracle::Rational only_b = oracle::signed_area(difference(b, a));
    const oracle::Rational tolerance = area_tolerance(a, b);
    EXPECT_TRUE(abs(only_a + both + only_b - either) <= tolerance) << a << '\n' << b;
    EXPECT_TRUE(abs(only_a + both - oracle::signed_area(union_all(a))) <= tolerance) << a << '\n' << b;
    EXPECT_TRUE(abs(either - both - oracle::signed_area(symmetric_difference(a, b))) <= tolerance) << a << '\n' << b;
  });
}

TEST(BooleanProperties, AreasAreThoseOfBruteForceInRationals) {
  for_each_shape_source(case_count(4000) / 40, [](ShapeSource& source) {
    const Geometry a = source.area();
    const Geometry b = source.area();
    const BooleanOperation& operation = any_operation(source);
    const oracle::Rational exact = oracle::area_where(a, b, [&](bool x, bool y) { return operation.keeps(x, y); });
    EXPECT_TRUE(abs(oracle::signed_area(operation(a, b)) - exact) <= area_tolerance(a, b)) << a << '\n' << b;
  });
}

// Coming back to the same few shapes lays their edges along the rounded pieces of themselves.
TEST(BooleanProperties, ChainsOfAHundredFeedEachResultIntoTheNext) {
  CountingEngine engine;
  for_each_shape_source(case_count(4000) / 100, [&](ShapeSource& source) {
    std::array shapes{source.area(), source.area(), source.area(), source.any()};
    Geometry current = source.area();
    for (int step = 0; step < 100; ++step) {
      Geometry& other = shapes[source.random().below(shapes.size())];
      const BooleanOperation& operation = any_operation(source);
      const Geometry next = step % 2 == 0 ? engine.run(operation, current, other) : operation(current, other);
      ASSERT_TRUE(is_boolean(next, operation, current, other, source.random())) << "at step " << step;
      if (step % 10 == 9) other = step == 49 ? current : source.area();
      current = next;
    }
  });
  engine.print();
}

TEST(BooleanProperties, AResultIsItsOwnUnionAndIntersection) {
  for_each_shape_source(case_count(2000) / 4, [](ShapeSource& source) {
    const Geometry a = source.any();
    const Geometry result = symmetric_difference(a, source.any());
    EXPECT_TRUE(have_same_segments(union_of(result, result), result));
    EXPECT_TRUE(have_same_segments(intersection(result, result), result));
    EXPECT_TRUE(difference(result, result).empty()) << result;
  });
}

}  // namespace
}  // namespace gnomon::test
