#pragma once

#include <algorithm>
#include <cstddef>
#include <string_view>

#include "gnomon/core/context.hpp"

namespace gnomon {

/// A borrowed callable that takes a task's number. It keeps the thread library out of every other file.
class Task {
 public:
  template <class Function>
  Task(const Function& function)  // NOLINT(misc-explicit-constructor): stands in for a lambda
      : function_(&function), call_([](const void* f, std::size_t i) { (*static_cast<const Function*>(f))(i); }) {}

  void operator()(std::size_t i) const { call_(function_, i); }

 private:
  const void* function_;
  void (*call_)(const void*, std::size_t);
};

/// Throws `Cancelled` if a stop was requested, and reports progress. For the calling thread of a serial loop.
void checkpoint(const Context& context, std::string_view stage, double done);

/// A `checkpoint` now and then, for step `step` of `steps` cheap ones. A short loop has none.
inline void serial_checkpoint(const Context& context, std::string_view stage, std::size_t step, std::size_t steps) {
  constexpr std::size_t interval = 4096;
  if (step % interval == interval - 1)
    checkpoint(context, stage, static_cast<double>(step) / static_cast<double>(steps));
}

void warn(const Context& context, std::string_view message);

/// For a call made from inside a task: it stays on that thread and reports nothing.
const Context& serial_context();

/// Runs `task(0)` to `task(count - 1)` on the context's threads, with progress and cancellation between them.
///
/// The caller cuts the work by its input, never by the number of threads, so that the result is always the same. If
/// tasks throw, the exception of the lowest number reaches the caller. A single task runs inline and unreported.
void parallel_for(const Context& context, std::string_view stage, std::size_t count, Task task);

/// `size` elements cut into runs of `step`.
struct Chunks {
  /// Enough cheap elements to hide the cost of handing them to a thread.
  static constexpr std::size_t default_step = std::size_t{1} << 15U;

  std::size_t size;
  std::size_t step = default_step;

  [[nodiscard]] std::size_t count() const { return (size + step - 1) / step; }
  [[nodiscard]] std::size_t begin(std::size_t chunk) const { return chunk * step; }
  [[nodiscard]] std::size_t end(std::size_t chunk) const { return std::min(size, (chunk + 1) * step); }
};

/// Runs `function(begin, end)` for each chunk.
template <class Function>
void parallel_chunks(const Context& context, std::string_view stage, Chunks chunks, const Function& function) {
  parallel_for(context, stage, chunks.count(), [&](std::size_t i) { function(chunks.begin(i), chunks.end(i)); });
}

}  // namespace gnomon
