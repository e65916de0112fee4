#pragma once

#include <cstdint>
#include <span>

#include "polygon/operands.hpp"

namespace gnomon::polygon {

/// Which owners' polygons cover a point that moves across rings. Each step takes O(1).
class Cover {
 public:
  /// Puts the point outside everything. Borrows the operands.
  void reset(const Operands& operands) {
    operands_ = &operands;
    windings_.assign(operands.outlines().size(), 0);
    objections_.assign(operands.polygon_owners().size(), 1);
    polygon_counts_.assign(operands.owner_count(), 0);
    places_.resize(operands.owner_count());
    owners_.clear();
  }

  /// In no useful order.
  [[nodiscard]] std::span<const Index> owners() const { return owners_; }

  void wind(Index path, int change) {
    const Index index = operands_->roles()[path].outline;
    if (index == no_index) return;
    const Operands::Outline outline = operands_->outlines()[index];
    const bool was_filled = fills(outline.rule, windings_[index]);
    windings_[index] += change;
    if (fills(outline.rule, windings_[index]) == was_filled) return;
    const Index owner = operands_->polygon_owners()[outline.polygon];
    if (was_filled == outline.is_hole) {
      if (--objections_[outline.polygon] == 0) enter(owner);
    } else if (objections_[outline.polygon]++ == 0) {
      leave(owner);
    }
  }

 private:
  static bool fills(FillRule rule, std::int32_t winding) {
    switch (rule) {
      case FillRule::even_odd: return winding % 2 != 0;
      case FillRule::nonzero: return winding != 0;
      case FillRule::positive: return winding > 0;
      case FillRule::negative: return winding < 0;
    }
    return false;
  }

  void enter(Index owner) {
    if (polygon_counts_[owner]++ > 0) return;
    places_[owner] = static_cast<Index>(owners_.size());
    owners_.push_back(owner);
  }

  void leave(Index owner) {
    if (--polygon_counts_[owner] > 0) return;
    places_[owners_.back()] = places_[owner];
    owners_[places_[owner]] = owners_.back();
    owners_.pop_back();
  }

  const Operands* operands_ = nullptr;
  Array<std::int32_t> windings_;  ///< For each outline.
  Array<Index> objections_;       ///< For each polygon: an unfilled shell, and each filled hole.
  Array<Index> polygon_counts_;   ///< For each owner, how many of its polygons have no objection.
  Array<Index> places_;           ///< For each owner in `owners_`, where.
  Array<Index> owners_;
};

}  // namespace gnomon::polygon
