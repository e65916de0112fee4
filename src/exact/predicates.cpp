#include "gnomon/exact/predicates.hpp"

#include "core/input_checks.hpp"
#include "exact/tiers.hpp"

namespace gnomon {
namespace {

template <class Formula, class... Points>
int checked_sign(Points... points) {
  // The filter is never certain about a coordinate that is not finite, so the common case needs no check.
  if (const std::optional<int> sign = exact::sign_by_filter<Formula>(Formula::differences(points...))) return *sign;
  require_finite_arguments(points...);
  return exact::exact_sign<Formula>(points...);
}

}  // namespace

int orientation(Point a, Point b, Point c) { return checked_sign<exact::Orientation>(a, b, c); }

int orientation(Point3 a, Point3 b, Point3 c, Point3 d) { return checked_sign<exact::Orientation3>(a, b, c, d); }

int in_circle(Point a, Point b, Point c, Point d) { return checked_sign<exact::InCircle>(a, b, c, d); }

int in_sphere(Point3 a, Point3 b, Point3 c, Point3 d, Point3 e) { return checked_sign<exact::InSphere>(a, b, c, d, e); }

}  // namespace gnomon
