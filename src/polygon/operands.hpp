#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "arrangement/paths.hpp"
#include "gnomon/core/geometry.hpp"
#include "gnomon/polygon/polygon_from_rings.hpp"

namespace gnomon::polygon {

/// Geometries taken apart into paths for the noder, with what each path means. An owner is a small number of the
/// caller's choice, such as an operand or a row; its set of points is the union of all that was added for it.
class Operands {
 public:
  enum class Kind : std::uint8_t { point, line, ring };

  struct Role {
    Kind kind;
    Index owner;
    Index outline;  ///< For a ring, the outline that it is part of.
  };

  /// Rings whose winding numbers add up: a shell, a hole, or all that `begin_fill` gathers.
  struct Outline {
    Index polygon;
    FillRule rule;
    bool is_hole;
  };

  /// Forgets everything, and keeps the memory.
  void clear();

  /// Notes the geometry's CRS too. With a `window`, only what lies in that closed box need stay right: stretches beyond
  /// it are cut short, at the cost of one pass over their vertices.
  /// @throws InvalidInput if it names another CRS than an earlier one.
  void add(const Geometry& geometry, Index owner, const std::optional<Box>& window = std::nullopt);
  void add(const Part& part, Dimensions dimensions, Index owner, const std::optional<Box>& window = std::nullopt);

  /// Starts an area that is filled by a rule. The rings that follow belong to it; an open one is closed.
  void begin_fill(FillRule rule, Index owner);
  void add_ring(const Vertices& ring);

  void note_crs(const std::string& crs);

  [[nodiscard]] const arrangement::Paths& paths() const { return paths_; }
  [[nodiscard]] std::span<const Role> roles() const { return roles_; }
  [[nodiscard]] std::span<const Outline> outlines() const { return outlines_; }
  [[nodiscard]] std::span<const Index> polygon_owners() const { return polygon_owners_; }
  [[nodiscard]] std::size_t owner_count() const { return owner_count_; }
  [[nodiscard]] bool has_only_rings() const { return has_only_rings_; }
  [[nodiscard]] const std::string& crs() const { return crs_; }

  /// The vertices of `paths()`, with Z and M if any has them.
  [[nodiscard]] Vertices vertices() const { return {paths_.points, z_, m_}; }

 private:
  bool add_path(const Vertices& path, Role role, const std::optional<Box>& window);
  void add_vertices(const Vertices& path, const std::optional<Box>& window);
  void add_vertex(const Vertices& path, std::size_t i);

  arrangement::Paths paths_;
  Array<double> z_;
  Array<double> m_;
  Array<Role> roles_;
  Array<Outline> outlines_;
  Array<Index> polygon_owners_;
  std::size_t owner_count_ = 0;
  bool has_only_rings_ = true;
  std::string crs_;
};

}  // namespace gnomon::polygon
