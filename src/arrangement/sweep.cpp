#include "arrangement/sweep.hpp"

#include <algorithm>
#include <memory_resource>
#include <queue>
#include <set>
#include <utility>
#include <vector>

#include "core/lexicographic_sort.hpp"
#include "core/parallel.hpp"
#include "exact/signs.hpp"

// Points are met by x and then y, as if the plane were sheared a little, so a vertical segment is nothing special.

namespace gnomon::arrangement {
namespace {

using exact::ExactPoint;

constexpr std::size_t work_between_checkpoints = 4096;

class Sweep {
 public:
  explicit Sweep(std::span<const Segment> segments) : segments_(segments), places_(segments.size()) {
    for (const Segment& segment : segments) {
      ends_.push_back(std::min(segment.from, segment.to));
      ends_.push_back(std::max(segment.from, segment.to));
    }
    order_ = lexicographic_order(ends_);
  }

  void run(const MeetingVisitor& visit, const Context& context) {
    // Work is counted in segments, not events, as one event can hold them all.
    for (std::size_t work = 0; next_end_ < order_.size(); work += met_.size() + 1) {
      if (work >= work_between_checkpoints) {
        work = 0;
        checkpoint(context, "sweeping", static_cast<double>(next_end_) / static_cast<double>(order_.size()));
      }
      const auto [first, last] = next_event();
      for (auto place = first; place != last; ++place) met_.push_back(place->segment);
      if (met_.size() > 1 && !visit(event_, met_)) return;
      std::erase_if(met_, [&](Index i) { return !event_.is_crossing() && rightwards(i).to == event_.rounded; });
      std::ranges::sort(met_, [&](Index a, Index b) {
        const int turn = a == b ? 0 : exact::turn(rightwards(a), rightwards(b));
        return turn != 0 ? turn > 0 : a < b;
      });
      replace(first, last);
    }
  }

 private:
  /// A place in the order along the sweep line. The segments through an event trade places without a search.
  struct Slot {
    mutable Index segment;
  };

  /// Compares a slot with the event. A new slot, which has no segment yet, goes above those through the event.
  struct Order {
    using is_transparent = void;
    bool operator()(Slot slot, const ExactPoint& /*event*/) const { return sweep->side_of_event(slot) > 0; }
    bool operator()(Slot a, Slot b) const {
      return a.segment == no_index ? sweep->side_of_event(b) < 0 : sweep->side_of_event(a) >= 0;
    }
    const Sweep* sweep;
  };
  using Status = std::pmr::set<Slot, Order>;
  using Place = Status::iterator;

  struct Later {
    bool operator()(const ExactPoint& a, const ExactPoint& b) const { return exact::compare(a, b) > 0; }
  };

  [[nodiscard]] Segment rightwards(std::size_t i) const { return {ends_[2 * i], ends_[2 * i + 1]}; }
  [[nodiscard]] int side_of_event(Slot slot) const { return exact::side_of(rightwards(slot.segment), event_); }

  /// Moves to the next event, starts `met_` with the segments that begin there, and finds those that reach it.
  std::pair<Place, Place> next_event() {
    met_.clear();
    const Point end = ends_[order_[next_end_]];
    event_ = !crossings_.empty() && exact::compare(crossings_.top(), end) < 0 ? crossings_.top() : end;
    while (!crossings_.empty() && exact::compare(crossings_.top(), event_) == 0) crossings_.pop();
    Place first;
    if (event_.is_crossing()) {
      first = places_[static_cast<std::size_t>(event_.first - segments_.data())];
      while (first != status_.begin() && side_of_event(*std::prev(first)) == 0) --first;
    } else {
      for (; next_end_ < order_.size() && ends_[order_[next_end_]] == end; ++next_end_) {
        if (order_[next_end_] % 2 == 0) met_.push_back(order_[next_end_] / 2);
      }
      first = status_.lower_bound(event_);
    }
    auto last = first;
    while (last != status_.end() && side_of_event(*last) == 0) ++last;
    return {first, last};
  }

  /// Puts `met_` in the place of the segments that reached the event.
  void replace(Place first, Place last) {
    auto place = first;
    for (const Index i : met_) {
      places_[i] = place != last ? place++ : status_.insert(last, Slot{no_index});
      places_[i]->segment = i;
    }
    status_.erase(place, last);
    look_below(last);
    if (!met_.empty()) look_below(places_[met_.front()]);
  }

  /// Schedules the crossing of a segment with its lower neighbour. Any other meeting is at an end, and an event anyway.
  void look_below(Place place) {
    if (place == status_.begin() || place == status_.end()) return;
    const Index lower = std::prev(place)->segment;
    const Index upper = place->segment;
    const auto [a, b] = rightwards(lower);
    const auto [c, d] = rightwards(upper);
    if (exact::orientation(a, b, d) < 0 && exact::orientation(c, d, b) > 0 && exact::orientation(a, b, c) > 0 &&
        exact::orientation(c, d, a) < 0) {
      crossings_.emplace(segments_[lower], segments_[upper]);
    }
  }

  std::span<const Segment> segments_;
  Array<Point> ends_;  ///< Each segment's lesser end, then its greater one.
  Array<Index> order_;
  std::size_t next_end_ = 0;
  std::priority_queue<ExactPoint, std::vector<ExactPoint>, Later> crossings_;
  ExactPoint event_{Point{}};
  Array<Index> met_;
  std::pmr::unsynchronized_pool_resource pool_;
  Status status_{Order{this}, &pool_};
  std::vector<Place> places_;
};

}  // namespace

void sweep_meetings(std::span<const Segment> segments, const MeetingVisitor& visit, const Context& context) {
  Sweep(segments).run(visit, context);
}

}  // namespace gnomon::arrangement
