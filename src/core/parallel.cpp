#include "core/parallel.hpp"

#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <exception>
#include <map>
#include <mutex>
#include <thread>

#include "gnomon/core/error.hpp"

namespace gnomon {
namespace {

std::atomic<unsigned>& default_threads() {
  static std::atomic<unsigned> count{0};
  return count;
}

unsigned cores() {
  static const auto count = static_cast<unsigned>(tbb::info::default_concurrency());
  return count;
}

// Asking for more workers than cores gains nothing, and makes the thread library print.
unsigned usable_threads(const Context& context) {
  return std::min(context.threads != 0 ? context.threads : threads(), cores());
}

// Each calling thread has arenas of its own, so it always gets a slot and works on its own loop.
tbb::task_arena& arena_for(unsigned thread_count) {
  thread_local std::map<unsigned, tbb::task_arena> arenas;
  return arenas.try_emplace(thread_count, static_cast<int>(thread_count)).first->second;
}

/// Tasks that threads draw in order. After a failure no new one starts, and all earlier ones have started, so the
/// lowest failure is always seen.
class Loop {
 public:
  Loop(const Context& context, std::string_view stage, std::size_t count, Task task)
      : context_(context), stage_(stage), count_(count), task_(task) {}

  void work() {
    const bool is_caller = std::this_thread::get_id() == caller_;
    for (std::size_t i = next_++; i < count_; i = next_++) {
      try {
        if (context_.stop.stop_requested()) throw Cancelled();
        if (is_caller) checkpoint(context_, stage_, static_cast<double>(i) / static_cast<double>(count_));
        task_(i);
      } catch (...) {
        fail(i);
      }
    }
  }

  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void fail(std::size_t task) {
    next_ = count_;
    const std::scoped_lock lock(mutex_);
    if (failure_ && failed_task_ < task) return;
    failure_ = std::current_exception();
    failed_task_ = task;
  }

  const Context& context_;
  std::string_view stage_;
  std::size_t count_;
  Task task_;
  std::thread::id caller_ = std::this_thread::get_id();
  std::atomic<std::size_t> next_{0};
  std::mutex mutex_;
  std::exception_ptr failure_;
  std::size_t failed_task_ = 0;
};

}  // namespace

void set_threads(unsigned count) { default_threads() = count; }

unsigned threads() {
  const unsigned count = default_threads();
  return count != 0 ? count : cores();
}

void checkpoint(const Context& context, std::string_view stage, double done) {
  if (context.stop.stop_requested()) throw Cancelled();
  if (context.progress) context.progress(stage, done);
}

void warn(const Context& context, std::string_view message) {
  if (context.warning) context.warning(message);
}

const Context& serial_context() {
  static const Context context{.threads = 1};
  return context;
}

void parallel_for(const Context& context, std::string_view stage, std::size_t count, Task task) {
  if (context.stop.stop_requested()) throw Cancelled();
  if (count <= 1) {
    if (count == 1) task(0);
    return;
  }
  Loop loop(context, stage, count, task);
  const unsigned thread_count = usable_threads(context);
  if (thread_count == 1) {
    loop.work();
  } else {
    arena_for(thread_count).execute([&] {
      tbb::task_group helpers;
      for (std::size_t i = 1; i < std::min<std::size_t>(thread_count, count); ++i) helpers.run([&] { loop.work(); });
      loop.work();
      helpers.wait();
    });
  }
  loop.rethrow();
}

}  // namespace gnomon
