// The operations that are built on the Booleans, over the shapes that break overlays. Their meaning is tested from
// Python; here they must not fail, must give valid results, and run under the sanitizers.

#include <algorithm>

#include "core/box_math.hpp"
#include "gnomon/polygon/buffer.hpp"
#include "gnomon/polygon/dissolve.hpp"
#include "gnomon/polygon/minkowski.hpp"
#include "gnomon/polygon/overlay.hpp"
#include "gnomon/polygon/simplify.hpp"
#include "gnomon/polygon/snap_to_grid.hpp"
#include "gnomon/polygon/validity.hpp"
#include "support/shapes.hpp"
#include "support/valid_result.hpp"

namespace gnomon::test {
namespace {

/// A sum of huge shapes is beyond the doubles, and is refused.
std::vector<Family> all_but_huge() {
  return {Family::scattered,  Family::integers, Family::tenths,    Family::coincident,
          Family::concurrent, Family::crowded,  Family::subnormal, Family::octilinear};
}

Layer areas(ShapeSource& source) { return Layer(std::array{source.area(), source.area(), source.area()}); }

void expect_valid_rows(const Layer& layer) {
  for (std::size_t row = 0; row < layer.size(); ++row) EXPECT_TRUE(is_valid_result(layer[row])) << "row " << row;
}

TEST(ValidResults, OfBuffers) {
  for_each_shape_source(all_but_huge(), case_count(4000) / 20, [](ShapeSource& source) {
    const Geometry given = source.any();
    if (given.empty()) return;
    const Box box = box_of(given.points());
    const double distance = (source.random().fraction() - 0.3) * (box.max.x - box.min.x) / 4;
    const BufferOptions options{.join = static_cast<JoinStyle>(source.random().below(3)),
                                .cap = static_cast<CapStyle>(source.random().below(3))};
    EXPECT_TRUE(is_valid_result(buffer(given, distance, options))) << given << " by " << distance;
  });
}

TEST(ValidResults, OfMinkowskiSums) {
  for_each_shape_source(all_but_huge(), case_count(4000) / 50, [](ShapeSource& source) {
    const Geometry a = source.area();
    const Geometry b = source.area();
    EXPECT_TRUE(is_valid(minkowski_sum(a, b))) << a << '\n' << b;
  });
}

TEST(ValidResults, OfLayers) {
  for_each_shape_source(case_count(4000) / 20, [](ShapeSource& source) {
    const Layer a = areas(source);
    const Layer b(std::array{source.any(), source.area()});
    expect_valid_rows(overlay(a, b, {.how = static_cast<OverlayKind>(source.random().below(5))}));
    expect_valid_rows(clip(b, a));
    expect_valid_rows(dissolve(a));
    const double size = std::max(magnitude_of(box_of(a.points())) / 16, 0x1p-1070);
    expect_valid_rows(simplify(a, size));
    if (size < 0x1p1000) expect_valid_rows(snap_to_grid(a, size));
  });
}

}  // namespace
}  // namespace gnomon::test
