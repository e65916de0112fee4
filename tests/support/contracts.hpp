#pragma once

#include <gtest/gtest.h>

#include <cstddef>
#include <functional>
#include <optional>
#include <string_view>

#include "gnomon/core/context.hpp"
#include "gnomon/core/error.hpp"
#include "support/point_sets.hpp"

// Tests of what every operation promises: clear refusals, progress, cancellation, and one answer on any machine.

namespace gnomon::test {

/// Whether `call` throws `InvalidInput` with `words` in its message, about `element` if that is given.
testing::AssertionResult refuses(const std::function<void()>& call, std::string_view words,
                                 std::optional<std::size_t> element = std::nullopt);

/// Expects `call` to name the first point that is not finite, wherever it lies in a small or a large input.
void expect_refuses_non_finite_points(const std::function<void(const Points&)>& call);

/// Expects a long `call` to report progress on the calling thread, to stop when it is asked to, and to let an exception
/// from the callback through.
void expect_obeys_context(const std::function<void(const Context&)>& call);

/// Runs `test` once with each instruction set that both the build and the processor have. A failure names the set.
void for_each_vector_target(const std::function<void()>& test);

}  // namespace gnomon::test
