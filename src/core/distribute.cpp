#include "core/distribute.hpp"

#include <utility>

#include "core/parallel.hpp"

namespace gnomon {

std::vector<Index> distribute(PointSource from, std::span<const Bucket> buckets, std::size_t bucket_count,
                              IndexedPoints to, const Context& context) {
  // Chunks grow with the number of buckets, which keeps the table of counts small beside the data.
  const Chunks chunks{from.size(), std::max(2 * Chunks::default_step, 256 * bucket_count)};
  std::vector<Index> table(chunks.count() * bucket_count);
  const auto row = [&](std::size_t chunk) { return std::span(table).subspan(chunk * bucket_count, bucket_count); };

  parallel_for(context, "counting", chunks.count(), [&](std::size_t chunk) {
    const std::span<Index> counts = row(chunk);
    for (std::size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i) ++counts[buckets[i]];
  });

  std::vector<Index> offsets(bucket_count + 1);
  Index total = 0;
  for (std::size_t bucket = 0; bucket < bucket_count; ++bucket) {
    for (std::size_t chunk = 0; chunk < chunks.count(); ++chunk) total += std::exchange(row(chunk)[bucket], total);
    offsets[bucket + 1] = total;
  }

  parallel_for(context, "sorting", chunks.count(), [&, from, to](std::size_t chunk) {
    const std::span<Index> next = row(chunk);
    const std::size_t last = to.size() - 1;
    for (std::size_t i = chunks.begin(chunk), end = chunks.end(chunk); i < end; ++i) {
      const Index place = next[buckets[i]]++;
      // There are more buckets than the processor's own prefetcher can follow.
      __builtin_prefetch(&to.points[std::min<std::size_t>(place + 6, last)], 1);
      __builtin_prefetch(&to.ids[std::min<std::size_t>(place + 16, last)], 1);
      to.points[place] = from.points[i];
      to.ids[place] = from.id(i);
    }
  });
  return offsets;
}

}  // namespace gnomon
