#include "support/contracts.hpp"

#include <hwy/targets.h>

#include <array>
#include <limits>
#include <string>
#include <thread>

namespace gnomon::test {
namespace {

void expect_refusals(const Points& finite, const std::function<void(const Points&)>& call) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  constexpr double infinity = std::numeric_limits<double>::infinity();
  for (const Point bad : std::to_array<Point>({{nan, 0.5}, {0.5, nan}, {infinity, 0.5}, {0.5, -infinity}})) {
    for (const std::size_t first : {std::size_t{0}, finite.size() / 2, finite.size() - 1}) {
      Points points = finite;
      const std::string words = "point " + std::to_string(first) + " is not finite";
      points[first] = bad;
      EXPECT_TRUE(refuses([&] { call(points); }, words, first));
      std::fill(points.begin() + static_cast<std::ptrdiff_t>(first), points.end(), bad);
      EXPECT_TRUE(refuses([&] { call(points); }, words, first));
    }
  }
}

/// Returns the number of reports.
std::size_t expect_progress(const std::function<void(const Context&)>& call, unsigned thread_count) {
  const std::thread::id caller = std::this_thread::get_id();
  std::size_t reports = 0;
  call({.threads = thread_count, .progress = [&](std::string_view stage, double done) {
          EXPECT_EQ(std::this_thread::get_id(), caller);
          EXPECT_TRUE(!stage.empty() && done >= 0 && done <= 1) << stage << ": " << done;
          ++reports;
        }});
  return reports;
}

void expect_stops_at(const std::function<void(const Context&)>& call, std::size_t report) {
  std::stop_source source;
  std::size_t reports = 0;
  const auto stop = [&](std::string_view /*stage*/, double /*done*/) {
    if (reports++ == report) source.request_stop();
  };
  EXPECT_THROW(call({.threads = 1, .progress = stop, .stop = source.get_token()}), Cancelled);
  EXPECT_EQ(reports, report + 1);
  EXPECT_THROW(call({.stop = source.get_token()}), Cancelled);
}

}  // namespace

testing::AssertionResult refuses(const std::function<void()>& call, std::string_view words,
                                 std::optional<std::size_t> element) {
  try {
    call();
  } catch (const InvalidInput& error) {
    if (std::string_view(error.what()).find(words) != std::string_view::npos &&
        (!element || element == error.element()))
      return testing::AssertionSuccess();
    return testing::AssertionFailure() << "expected '" << words << "', but got '" << error.what() << "' for element "
                                       << testing::PrintToString(error.element());
  }
  return testing::AssertionFailure() << "expected '" << words << "', but nothing was thrown";
}

void expect_refuses_non_finite_points(const std::function<void(const Points&)>& call) {
  for (const std::size_t size : std::to_array<std::size_t>({1, 5, 1000, parallel_size})) {
    SCOPED_TRACE(testing::Message() << size << " points");
    expect_refusals(point_set("uniform", size), call);
  }
}

void expect_obeys_context(const std::function<void(const Context&)>& call) {
  expect_progress(call, 2);
  const std::size_t reports = expect_progress(call, 1);
  ASSERT_GE(reports, 3U);
  for (const std::size_t report : {std::size_t{0}, reports / 2, reports - 2}) expect_stops_at(call, report);

  struct Interrupt : std::exception {};
  const auto interrupt = [](std::string_view /*stage*/, double /*done*/) { throw Interrupt(); };
  EXPECT_THROW(call({.threads = 1, .progress = interrupt}), Interrupt);
}

void for_each_vector_target(const std::function<void()>& test) {
  for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
    SCOPED_TRACE(hwy::TargetName(target));
    hwy::SetSupportedTargetsForTest(target);
    test();
  }
  hwy::SetSupportedTargetsForTest(0);
}

}  // namespace gnomon::test
