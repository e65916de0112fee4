#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "gnomon/core/context.hpp"
#include "gnomon/core/geometry.hpp"

// Validity and simplicity as the OGC defines them, decided exactly. Rings may run either way, a vertex may repeat the
// one before it, and Z and M do not count. A collection is judged member by member, and what is empty passes.

namespace gnomon {

enum class DefectReason : std::uint8_t {
  too_few_points,         ///< A line has no length, or a ring has fewer than three corners.
  self_intersection,      ///< A ring crosses or touches itself, or doubles back.
  rings_cross,            ///< Two rings of one polygon cross, or share more than points.
  hole_outside_shell,     ///< A hole is not inside its own shell.
  nested_holes,           ///< A hole is inside another hole of its polygon.
  disconnected_interior,  ///< Rings that touch cut a polygon into pieces.
  parts_overlap,          ///< Two polygons of a multipolygon share more than points.
};

/// The reason as it is spelled above, such as "nested_holes".
std::string_view name_of(DefectReason reason);

/// Why and where a geometry is invalid.
struct Defect {
  DefectReason reason;
  Point place;  ///< A vertex of the ring, or the doubles nearest to where it crosses a ring.
  Index part;   ///< The position in `Geometry::parts()`.
  Index ring;   ///< 0 for a shell or a line, and from 1 for the holes. Of two rings that cross, the later is named.

  friend bool operator==(const Defect&, const Defect&) = default;
};

/// One defect of the geometry, or none if it is valid.
///
/// 1. Whether there is one is exact.
/// 2. Of several it gives one, and the same one for any number of threads.
///
/// O(n log n), however often the rings cross or overlap.
std::optional<Defect> validate(const Geometry& geometry, const Context& context = {});

/// Whether `validate` finds no defect.
bool is_valid(const Geometry& geometry, const Context& context = {});

/// Whether no two points are equal, no line or ring meets itself except to close, and the lines of a multi-line meet
/// only at ends of open ones. Each ring is judged on its own, and a line without length is passed over.
///
/// It is exact, and takes as long as `validate`.
bool is_simple(const Geometry& geometry, const Context& context = {});

/// The valid geometry with the same meaning.
///
/// 1. A valid geometry comes back unchanged, and so does each valid member of a collection.
/// 2. Each ring is filled by the non-zero rule, holes are taken from their own shell, and the parts of a multipolygon
///    are united. What has no area is dropped, so the result is a polygon or a multipolygon, and may be empty.
/// 3. A line without length becomes a point. Other lines stay as they are.
/// 4. Coordinates, Z, M and the CRS are treated as by the Booleans.
///
/// O((n + k) log n) for k crossings.
Geometry make_valid(const Geometry& geometry, const Context& context = {});

}  // namespace gnomon
