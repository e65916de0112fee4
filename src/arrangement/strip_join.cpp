#include <algorithm>
#include <array>
#include <atomic>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numeric>

#include "arrangement/box_joins.hpp"
#include "arrangement/segment_pair.hpp"
#include "core/bits.hpp"
#include "core/input_checks.hpp"
#include "core/parallel.hpp"
#include "core/random.hpp"
#include "core/vector_sort.hpp"
#include "exact/crossing_batch.hpp"
#include "search/box_scan.hpp"
#include "search/work_budget.hpp"

// The plane is cut into level strips a few segments high. A strip's segments fit the cache; they are sorted by their
// left ends, and each is tested against those that start before it ends.

namespace gnomon::arrangement {
namespace {

constexpr std::size_t sample_size = 512;
constexpr std::size_t least_segments = 4 * sample_size;
constexpr std::size_t entries_per_task = 8192;
constexpr std::size_t most_strips_each = 3;

/// Maps one coordinate to integers. It keeps order, so boxes that meet still do; what lies far outside is clamped.
class Ruler {
 public:
  static constexpr unsigned bits = 30;

  /// The bulk of the sample takes the middle third.
  Ruler(std::span<const Segment> sample, double Point::* axis) {
    std::vector<double> values(sample.size());
    std::ranges::transform(sample, values.begin(), [&](const Segment& segment) { return segment.from.*axis; });
    std::ranges::sort(values);
    const double low = values[values.size() / 32];
    const double extent = values[values.size() - values.size() / 32] - low;
    origin_ = low - extent;
    scale_ = last / 3 / extent;
  }

  [[nodiscard]] bool is_usable() const { return std::isfinite(origin_) && std::isnormal(scale_); }

  Index operator()(double value) const {
    const double steps = (value - origin_) * scale_;
    const double capped = steps < last ? steps : last;
    return static_cast<Index>(capped > 0 ? capped : 0);
  }

 private:
  static constexpr double last = (1U << bits) - 1;

  double origin_;
  double scale_;
};

/// The segments that reach into each strip.
struct Strips {
  explicit Strips(std::span<const Segment> sample) : x(sample, &Point::x), y(sample, &Point::y) {}

  [[nodiscard]] Pair heights_of(const Segment& segment) const {
    return {y(std::min(segment.from.y, segment.to.y)), y(std::max(segment.from.y, segment.to.y))};
  }

  /// Makes a strip two to four times as high as the mean segment, but makes no more strips than segments.
  void choose_height(std::span<const Segment> sample, std::size_t count) {
    std::uint64_t sum = 0;
    for (const Segment& segment : sample) sum += heights_of(segment)[1] - heights_of(segment)[0];
    const std::uint64_t height = std::max<std::uint64_t>(2 * sum / sample.size(), (1U << Ruler::bits) / count);
    shift = std::min(static_cast<unsigned>(std::bit_width(height)), Ruler::bits);
  }

  /// Fails if the segments reach into too many.
  bool fill(std::span<const Segment> segments, const Context& context) {
    Pairs ranges(segments.size());
    std::atomic<std::size_t> total = 0;
    parallel_chunks(context, "measuring", {segments.size()}, [&](std::size_t begin, std::size_t end) {
      std::size_t count = 0;
      for (std::size_t i = begin; i < end; ++i) {
        const auto [low, high] = heights_of(segments[i]);
        ranges[i] = {low >> shift, (high >> shift) + 1};
        count += ranges[i][1] - ranges[i][0];
      }
      total += count;
    });
    if (total > std::min(most_strips_each * segments.size(), max_elements)) return false;

    // Counted as steps up and down, and one place late, so that filling leaves each strip's start.
    offsets.assign((std::size_t{1} << (Ruler::bits - shift)) + 3, 0);
    for (const auto [first, end] : ranges) {
      ++offsets[first + 2];
      --offsets[end + 2];
    }
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    entries.resize(total);
    for (Index i = 0; i < ranges.size(); ++i) {
      for (Index strip = ranges[i][0]; strip < ranges[i][1]; ++strip) entries[offsets[strip + 1]++] = i;
    }
    return true;
  }

  Ruler x;
  Ruler y;
  unsigned shift = 0;
  Array<Index> offsets;
  Array<Index> entries;
};

/// One task's work, strip by strip.
class StripJoin {
 public:
  StripJoin(std::span<const Segment> segments, const Strips& strips, search::WorkBudget& budget)
      : segments_(segments), strips_(&strips), budget_(&budget), account_(budget) {}

  void join(std::size_t strip) {
    const auto members =
        std::span(strips_->entries).first(strips_->offsets[strip + 1]).subspan(strips_->offsets[strip]);
    if (members.size() < 2) return;
    load(members);
    // Two boxes may share several strips, and belong to the one where the higher begins.
    const auto floor = static_cast<std::int32_t>(strip << strips_->shift);
    while (!boxes_.is_done() && !budget_->is_spent()) {
      const std::size_t before = found_.size();
      const auto [tests, count] = boxes_.scan(floor);
      keep_meeting(count);
      account_.charge(tests + cost_of_a_pair * count, found_.size() - before);
    }
  }

  Pairs take() { return std::move(found_); }

 private:
  static constexpr std::size_t cost_of_a_pair = 8;

  void load(std::span<const Index> members) {
    keys_.resize(members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
      const Segment& ahead = segments_[members[std::min(i + 16, members.size() - 1)]];
      __builtin_prefetch(&ahead.from);
      __builtin_prefetch(&ahead.to);
      const Segment& segment = segments_[members[i]];
      keys_[i] = std::uint64_t{strips_->x(std::min(segment.from.x, segment.to.x))} << 32U | members[i];
    }
    vector_sort(keys_);
    own_.resize(members.size());
    boxes_.reset(members.size());
    for (std::size_t i = 0; i < members.size(); ++i) {
      const Segment& segment = own_[i] = segments_[static_cast<Index>(keys_[i])];
      const auto [low, high] = strips_->heights_of(segment);
      boxes_.min_x[i] = static_cast<std::int32_t>(keys_[i] >> 32U);
      boxes_.max_x[i] = static_cast<std::int32_t>(strips_->x(std::max(segment.from.x, segment.to.x)));
      boxes_.min_y[i] = static_cast<std::int32_t>(low);
      boxes_.max_y[i] = static_cast<std::int32_t>(high);
    }
  }

  void keep_meeting(std::size_t candidates) {
    for (std::size_t first = 0; first < candidates; first += exact::CrossingBatch::capacity) {
      const std::size_t count = std::min(exact::CrossingBatch::capacity, candidates - first);
      const std::array places{&boxes_.firsts[first], &boxes_.seconds[first]};
      const auto place = [&](std::size_t i, std::size_t which) { return static_cast<std::size_t>(places[which][i]); };
      const auto member = [&](std::size_t i, std::size_t which) { return static_cast<Index>(keys_[place(i, which)]); };
      for (std::size_t i = 0; i < count; ++i) {
        questions_.a[i] = own_[place(i, 0)];
        questions_.b[i] = own_[place(i, 1)];
      }
      const auto add = [&](std::size_t i) { found_.push_back(ascending(member(i, 0), member(i, 1))); };
      const auto [crossing, doubtful] = questions_.answer(count);
      for_each_bit(crossing, add);
      for_each_bit(doubtful, [&](std::size_t i) {
        if (unfiltered_meeting_of(questions_.a[i], questions_.b[i]) != SegmentMeeting::none) add(i);
      });
    }
  }

  std::span<const Segment> segments_;
  const Strips* strips_;
  const search::WorkBudget* budget_;
  search::WorkBudget::Account account_;
  Array<std::uint64_t> keys_;  ///< Each member's left end, and its position in the input.
  Array<Segment> own_;         ///< The members in the order of `keys_`, side by side in the cache.
  search::BoxScan boxes_;
  exact::CrossingBatch questions_;
  Pairs found_;
};

}  // namespace

std::optional<std::vector<Pairs>> pairs_by_strips(std::span<const Segment> segments, const Context& context) {
  if (segments.size() < least_segments) return std::nullopt;
  std::vector<Segment> sample(sample_size);
  Random random(0);
  for (Segment& segment : sample) segment = segments[random.below(segments.size())];
  Strips strips(sample);
  if (!strips.x.is_usable() || !strips.y.is_usable()) return std::nullopt;
  strips.choose_height(sample, segments.size());
  // With few strips there would be few tasks, and long ones.
  if (Ruler::bits - strips.shift < 5 || !strips.fill(segments, context)) return std::nullopt;

  search::WorkBudget budget(segments.size());
  const Chunks chunks{strips.entries.size(), entries_per_task};
  const auto strip_from = [&](std::size_t entry) {
    return static_cast<std::size_t>(std::ranges::lower_bound(strips.offsets, entry) - strips.offsets.begin());
  };
  std::vector<Pairs> lists(chunks.count());
  std::atomic<std::size_t> total = 0;
  parallel_for(context, "intersecting", chunks.count(), [&](std::size_t task) {
    StripJoin join(segments, strips, budget);
    const std::size_t end = strip_from(chunks.end(task));
    for (std::size_t strip = strip_from(chunks.begin(task)); strip < end && !budget.is_spent(); ++strip)
      join.join(strip);
    lists[task] = join.take();
    require_at_most(total += lists[task].size(), "pairs");
  });
  if (budget.is_spent()) return std::nullopt;
  return lists;
}

}  // namespace gnomon::arrangement
