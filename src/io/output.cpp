#include "io/output.hpp"

#include <algorithm>
#include <ranges>
#include <vector>

#include "core/parallel.hpp"

namespace gnomon::io {
namespace {

/// The rows at which chunks begin, and then the number of rows. Chunks hold about as many vertices and values each.
std::vector<std::size_t> chunk_starts(const Layer& layer) {
  constexpr std::size_t chunk_weight = std::size_t{1} << 14U;
  const GeometryArray& array = layer.array();
  const auto weight_before = [&](std::size_t row) {
    return array.path_offsets[array.part_offsets[array.row_offsets[row]]] + row * (1 + layer.attributes().size());
  };
  std::vector<std::size_t> starts{0};
  while (starts.back() < layer.size()) {
    const auto rows = std::views::iota(static_cast<Index>(starts.back()), static_cast<Index>(layer.size()));
    const auto end = std::ranges::lower_bound(rows, weight_before(starts.back()) + chunk_weight, {}, weight_before);
    starts.push_back(starts.back() + static_cast<std::size_t>(end - rows.begin()));
  }
  return starts;
}

}  // namespace

void Output::write_rows(const Layer& layer, const AppendRow& append, std::string_view stage) const {
  constexpr std::size_t chunks_at_once = 32;
  const std::vector<std::size_t> starts = chunk_starts(layer);
  const Chunks batches{.size = starts.size() - 1, .step = chunks_at_once};
  const Context unreported{.threads = context_->threads, .stop = context_->stop};
  std::vector<std::string> chunks(std::min(batches.size, batches.step));
  for (std::size_t batch = 0; batch < batches.count(); ++batch) {
    const std::size_t first = batches.begin(batch);
    const std::size_t count = batches.end(batch) - first;
    parallel_for(unreported, stage, count, [&](std::size_t i) {
      // Neighbouring strings share a cache line, so each thread appends to one on its own stack.
      std::string bytes = std::move(chunks[i]);
      bytes.clear();
      for (std::size_t row = starts[first + i]; row < starts[first + i + 1]; ++row) append(bytes, row);
      chunks[i] = std::move(bytes);
    });
    for (std::size_t i = 0; i < count; ++i) {
      const double done = static_cast<double>(first + i) / static_cast<double>(batches.size);
      if (batches.size > 1) checkpoint(*context_, stage, done);
      sink_(chunks[i]);
    }
  }
}

void Output::warn(std::string_view message) const { gnomon::warn(*context_, message); }

}  // namespace gnomon::io
