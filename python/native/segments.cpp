#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>

#include "arrays.hpp"
#include "call.hpp"
#include "gnomon/arrangement/intersect_circles.hpp"
#include "gnomon/arrangement/interval_intersections.hpp"
#include "gnomon/arrangement/segment_intersections.hpp"

namespace gnomon::python {

template <>
struct Layout<Segment> : std::type_identity<double> {};
template <>
struct Layout<Interval> : std::type_identity<double> {};
template <>
struct Layout<SegmentMeeting> : std::type_identity<std::uint8_t> {};

namespace {

using Method = SegmentIntersectionsMethod;

nb::tuple kind_and_points(std::string_view kind, std::span<const Point> points) {
  return nb::make_tuple(nb::str(kind.data(), kind.size()), to_numpy(Array<Point>(points.begin(), points.end())));
}

void bind_one_pair(nb::module_& module) {
  module.def("intersect_segments", [](std::array<double, 4> a, std::array<double, 4> b) {
    const auto [kind, point, end] = intersect_segments({{a[0], a[1]}, {a[2], a[3]}}, {{b[0], b[1]}, {b[2], b[3]}});
    const std::array points{point, end};
    return kind_and_points(name_of(kind), {points.data(), kind == SegmentMeeting::none ? 0U : point == end ? 1U : 2U});
  });
  module.def("intersect_circles", [](std::array<double, 3> a, std::array<double, 3> b) {
    const auto [kind, points] = intersect_circles({{a[0], a[1]}, a[2]}, {{b[0], b[1]}, b[2]});
    return kind_and_points(name_of(kind), points);
  });
}

}  // namespace

void bind_segments(nb::module_& module) {
  bind_one_pair(module);
  nb::enum_<Method>(module, "SegmentIntersectionsMethod")
      .value("boxes", Method::boxes)
      .value("sweep", Method::sweep)
      .value("trapezoidal", Method::trapezoidal);
  nb::class_<SegmentIntersections>(module, "SegmentIntersections")
      .def_prop_ro("pairs", view_of(&SegmentIntersections::pairs))
      .def_prop_ro("points", view_of(&SegmentIntersections::points))
      .def_prop_ro("kinds", view_of(&SegmentIntersections::kinds))
      .def_prop_ro("overlaps", view_of(&SegmentIntersections::overlaps))
      .def("to_layer", [](const SegmentIntersections& found, const Call& call) {
        return run(call, [&](const Context& context) { return to_layer(found, context); });
      });

  module.def("segment_intersections",
             [](const Call& call, const Input<Segment>& segments, Method method, std::uint64_t seed) {
               return run(call, [&](const Context& context) {
                 return segment_intersections(span_of<Segment>(segments), {method, seed}, context);
               });
             });
  module.def(
      "segment_intersections_of_layer", [](const Call& call, const Layer& layer, Method method, std::uint64_t seed) {
        return run(call, [&](const Context& context) { return segment_intersections(layer, {method, seed}, context); });
      });
  module.def("any_intersection", [](const Call& call, const Input<Segment>& segments) {
    return run(call, [&](const Context& context) { return any_intersection(span_of<Segment>(segments), context); });
  });
  module.def("red_blue_intersections", [](const Call& call, const Input<Segment>& red, const Input<Segment>& blue) {
    return run(call, [&](const Context& context) {
      return red_blue_intersections(span_of<Segment>(red), span_of<Segment>(blue), context);
    });
  });
  module.def("interval_intersections", [](const Call& call, const Input<Interval>& intervals) {
    return to_numpy(run(
        call, [&](const Context& context) { return interval_intersections(span_of<Interval>(intervals), context); }));
  });
}

}  // namespace gnomon::python
