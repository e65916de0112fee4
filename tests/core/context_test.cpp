#include <algorithm>
#include <atomic>
#include <chrono>
#include <string>
#include <thread>
#include <vector>

#include "core/parallel.hpp"
#include "support/contracts.hpp"

namespace gnomon::test {
namespace {

bool runs_each_task_once(const Context& context, std::size_t count) {
  std::vector<std::atomic<int>> runs(count);
  parallel_for(context, "testing", count, [&](std::size_t i) { ++runs[i]; });
  return std::ranges::all_of(runs, [](const std::atomic<int>& n) { return n == 1; });
}

TEST(ParallelFor, RunsEachTaskOnce) {
  for (const unsigned thread_count : {0U, 1U, 2U, 5U, 1'000'000U}) {
    for (const std::size_t count : {0U, 1U, 2U, 10'000U}) EXPECT_TRUE(runs_each_task_once({thread_count}, count));
  }
}

TEST(ParallelFor, CanBeCalledFromManyThreadsAndFromItsOwnTasks) {
  std::atomic<int> successes = 0;
  const auto nested = [&] {
    parallel_for({}, "outer", 20, [&](std::size_t) { successes += runs_each_task_once({}, 100) ? 1 : 0; });
  };
  std::vector<std::thread> callers(4);
  for (std::thread& caller : callers) caller = std::thread(nested);
  for (std::thread& caller : callers) caller.join();
  EXPECT_EQ(successes, 80);
}

TEST(ParallelFor, ThrowsTheFailureOfTheLowestTask) {
  const auto fail_from_40 = [](std::size_t i) {
    // Gives a later task the time to fail first.
    if (i == 40) std::this_thread::sleep_for(std::chrono::milliseconds(5));
    if (i >= 40) throw InvalidInput("failed", i);
  };
  for (unsigned i = 0; i < 10; ++i)
    EXPECT_TRUE(refuses([&] { parallel_for({i}, "", 99, fail_from_40); }, "failed", 40));
}

TEST(ParallelFor, StartsNoTaskAfterAStop) {
  for (const unsigned thread_count : {1U, 2U}) {
    std::stop_source source;
    std::atomic<unsigned> runs = 0;
    const auto stop = [&](std::size_t) {
      source.request_stop();
      ++runs;
    };
    EXPECT_THROW(parallel_for({.threads = thread_count, .stop = source.get_token()}, "", 1000, stop), Cancelled);
    EXPECT_LE(runs, thread_count);
  }
}

TEST(ParallelFor, ReportsProgressAndCanBeCancelled) {
  expect_obeys_context([](const Context& context) { runs_each_task_once(context, 1000); });
}

TEST(Threads, TheDefaultCanBeSetAndRestored) {
  const unsigned cores = threads();
  EXPECT_GE(cores, 1U);
  set_threads(1);
  EXPECT_EQ(threads(), 1U);
  const std::thread::id caller = std::this_thread::get_id();
  parallel_for({}, "", 10'000, [&](std::size_t) { EXPECT_EQ(std::this_thread::get_id(), caller); });
  set_threads(0);
  EXPECT_EQ(threads(), cores);
}

TEST(Errors, NameTheirPlace) {
  EXPECT_STREQ(ParseError("a.csv", 2, 7, "why").what(), "a.csv:2:7: why");
  EXPECT_STREQ(ParseError("", 2, 7, "why").what(), "line 2, column 7: why");
  EXPECT_STREQ(ParseError("a.wkb", 0, 7, "why").what(), "a.wkb: byte 7: why");
  const std::error_code code = std::make_error_code(std::errc::permission_denied);
  EXPECT_EQ(FileError("a.csv", "read", code).what(), "a.csv: cannot read: " + code.message());
}

}  // namespace
}  // namespace gnomon::test
