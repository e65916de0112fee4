#include "support/valid_result.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "core/disjoint_sets.hpp"
#include "gnomon/io/encodings.hpp"
#include "support/plane_oracle.hpp"

namespace gnomon {

std::ostream& operator<<(std::ostream& stream, const Geometry& geometry) { return stream << to_wkt(geometry); }

}  // namespace gnomon

namespace gnomon::test {
namespace {

struct Chain {
  std::span<const Point> points;
  GeometryType type;
  Index part;
  bool is_hole;
};

struct Edge {
  Segment segment;
  Index chain;
  std::size_t position;
};

bool overlap(const Segment& a, const Segment& b) {
  const Point first = std::max(std::min(a.from, a.to), std::min(b.from, b.to));
  const Point last = std::min(std::max(a.from, a.to), std::max(b.from, b.to));
  return first < last && oracle::side(a.from, a.to, b.from) == 0 && oracle::side(a.from, a.to, b.to) == 0;
}

class Inspection {
 public:
  explicit Inspection(const Geometry& geometry) {
    for (Index part = 0; part < geometry.parts().size(); ++part) {
      const Part whole = geometry.parts()[part];
      for (std::size_t i = 0; i < whole.paths.size(); ++i) add({whole.paths[i].points, whole.type, part, i > 0});
    }
    if (!fault_.empty()) return;
    check_all_pairs();
    check_interiors_are_connected();
    for (const Edge& probe : probes_) check_nesting(probe);
  }

  /// The first one found; empty if there is none.
  [[nodiscard]] std::string_view fault() const { return fault_; }

 private:
  void require(bool holds, std::string_view otherwise) {
    if (!holds && fault_.empty()) fault_ = otherwise;
  }

  void add(const Chain& chain) {
    const std::span<const Point> points = chain.points;
    const auto number = static_cast<Index>(chains_.size());
    chains_.push_back(chain);
    require(std::ranges::adjacent_find(points) == points.end(), "a vertex repeats");
    require(points.size() >= (chain.type == GeometryType::point ? 1 : 2), "a path is too short");
    if (!fault_.empty()) return;
    if (chain.type == GeometryType::polygon) {
      require(points.front() == points.back(), "a ring is open");
      require(sgn(oracle::signed_area(points)) == (chain.is_hole ? -1 : 1), "a ring is flat or runs the wrong way");
    }
    probes_.push_back({{points[0], points[points.size() == 1 ? 0 : 1]}, number, 0});
    edges_.push_back(probes_.back());
    for (std::size_t i = 1; i + 1 < points.size(); ++i) edges_.push_back({{points[i], points[i + 1]}, number, i});
  }

  void check_all_pairs() {
    const auto left = [](const Edge& edge) { return std::min(edge.segment.from.x, edge.segment.to.x); };
    std::ranges::sort(edges_, {}, left);
    for (auto a = edges_.begin(); a != edges_.end(); ++a) {
      const auto& [from, to] = a->segment;
      for (auto b = a + 1; b != edges_.end() && left(*b) <= std::max(from.x, to.x); ++b) {
        const auto [low, high] = std::minmax(b->segment.from.y, b->segment.to.y);
        if (high < std::min(from.y, to.y) || low > std::max(from.y, to.y)) continue;
        require(!oracle::cross(a->segment, b->segment), "edges cross");
        require(!overlap(a->segment, b->segment), "edges overlap");
        check_ends(*a, *b);
        check_ends(*b, *a);
      }
    }
  }

  void check_ends(const Edge& edge, const Edge& other) {
    const Chain& chain = chains_[edge.chain];
    const std::size_t apart = std::max(edge.position, other.position) - std::min(edge.position, other.position);
    if (edge.chain == other.chain && (apart == 1 || apart + 2 == chain.points.size())) return;
    for (const Segment& outwards : {edge.segment, Segment{edge.segment.to, edge.segment.from}}) {
      if (!oracle::is_on(other.segment, outwards.from)) continue;
      require(chain.type != GeometryType::point, "a point lies on something else");
      probes_.push_back({outwards, edge.chain, edge.position});
      if (chain.type != GeometryType::polygon || chain.part != chains_[other.chain].part) continue;
      require(edge.chain != other.chain, "a ring touches itself");
      touches_[{chain.part, outwards.from}].insert({edge.chain, other.chain});
    }
  }

  /// Rings of one polygon that touch in a cycle cut it in two.
  void check_interiors_are_connected() {
    DisjointSets joined(chains_.size());
    for (const auto& [place, rings] : touches_) {
      for (const Index ring : rings) {
        require(ring == *rings.begin() || joined.unite(ring, *rings.begin()), "an interior is not connected");
      }
    }
  }

  /// A chain can pass into a ring only where it touches, and there is a probe on each side of every such place.
  void check_nesting(const Edge& probe) {
    const Chain& chain = chains_[probe.chain];
    int in_own_part = 0;
    int in_other_parts = 0;
    for (const Chain& ring : chains_) {
      if (&ring == &chain || ring.type != GeometryType::polygon) continue;
      (ring.part == chain.part ? in_own_part : in_other_parts) += oracle::winding_number(ring.points, probe.segment);
    }
    require(in_own_part == int{chain.is_hole}, "a hole is outside its shell or inside another hole");
    require(in_other_parts == 0, "a part lies inside a polygon");
  }

  std::vector<Chain> chains_;
  std::vector<Edge> edges_;
  std::vector<Edge> probes_;
  std::map<std::pair<Index, Point>, std::set<Index>> touches_;
  std::string_view fault_;
};

}  // namespace

testing::AssertionResult is_valid_result(const Geometry& geometry) {
  const std::string_view fault = Inspection(geometry).fault();
  if (fault.empty()) return testing::AssertionSuccess();
  return testing::AssertionFailure() << fault << " in " << to_wkt(geometry).substr(0, 4000);
}

}  // namespace gnomon::test
