#pragma once

#include <algorithm>
#include <cstdint>

#include "arrangement/contacts.hpp"
#include "arrangement/noded_paths.hpp"

namespace gnomon::arrangement {

struct NodingOptions {
  /// Leave crossings unrounded, for questions whose answer has no coordinates. The rest is ignored then.
  bool is_exact = false;

  /// If not 0, every vertex is snap-rounded to a multiple of this.
  double grid_size = 0;

  /// Rounds of splitting before the last resort. More than the default could move a boundary by over 16 ulps.
  unsigned max_rounds = 7;
};

/// Splits paths wherever they meet. It keeps its memory from one call to the next.
///
/// A crossing becomes the nearest doubles, which bends its two segments; the bent ones are checked again until nothing
/// crosses. From the second round on, an end of the two segments stands in for their crossing if it is within an ulp of
/// that or of the other segment. This stops edges through nearly one point, or along nearly one line, from breeding
/// crossings. As it has no proof, the last resort is to snap-round the whole input on a grid of twice its largest ulp.
class Noder {
 public:
  /// The result lasts until the next call.
  const NodedPaths& node(const Paths& input, const NodingOptions& options, const Context& context);

  /// For how many vertices it holds memory.
  [[nodiscard]] std::size_t capacity() const { return std::max(paths_.points.capacity(), spare_.points.capacity()); }

  /// How the last call went.
  [[nodiscard]] unsigned rounds() const { return rounds_; }
  [[nodiscard]] bool used_last_resort() const { return used_last_resort_; }

 private:
  /// A vertex to add to a segment.
  struct Split {
    Index segment;
    Index crossed;  ///< The other segment, or `no_index` at a vertex.
    Point point;
  };

  void start_from(const Paths& input);
  void start_from_snapped(const Paths& input, double grid_size, const Context& context);
  void mark_ends();
  bool settle(unsigned max_rounds, const Context& context);
  void split_exactly(const Context& context);
  void collect_splits(const Contacts& contacts, double reach);
  template <class Compare>
  void sort_splits(Compare compare);
  void find_doubtful(const Contacts& contacts);
  void apply_splits(bool is_exact);

  ContactFinder finder_;
  NodedPaths paths_;
  NodedPaths spare_;
  Array<Split> splits_;
  Array<Split> sorted_splits_;
  Array<std::uint64_t> keys_;
  Array<std::uint8_t> is_doubtful_;  ///< For each segment, whether bending it could make new contacts.
  Array<std::uint8_t> is_bent_;      ///< For each segment, whether it is part of such a one that was bent.
  unsigned rounds_ = 0;
  bool used_last_resort_ = false;
};

}  // namespace gnomon::arrangement
