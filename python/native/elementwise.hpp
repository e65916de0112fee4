#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "arrays.hpp"
#include "call.hpp"
#include "gnomon/core/layer.hpp"

// Turns a function of single values into one of whole arrays. `_elementwise.py` is the other half: it broadcasts the
// arguments, and gives results the caller's kind. Without options, an operation is bound by
//
//     module.def("area", elementwise<Geometry>([](const Geometry& geometry) { return area(geometry); }));
//
// and one with options calls `map_rows` itself, as in convex.cpp.

namespace gnomon::python {

/// One element-wise call. Each argument has `count` elements, or one that all rows share.
struct Batch {
  Call call;
  std::size_t count;
  bool is_scalar;  ///< The caller gave single values, so an error has no row to name.
};

/// Geometries as an argument or a result. They stay in the storage that they came from.
class Rows {
 public:
  explicit Rows(std::vector<Geometry> geometries) : geometries_(std::move(geometries)) {}

  /// The layer must outlive this.
  explicit Rows(const Layer* layer) : layer_(layer) {}

  [[nodiscard]] std::size_t size() const { return layer_ != nullptr ? layer_->size() : geometries_.size(); }
  Geometry operator[](std::size_t row) const { return layer_ != nullptr ? (*layer_)[row] : geometries_[row]; }

  [[nodiscard]] std::size_t vertex_count() const;
  [[nodiscard]] Layer layer() const;

 private:
  const Layer* layer_ = nullptr;
  std::vector<Geometry> geometries_;
};

/// A result that Python sees as `bytes`, where a `std::string` would be `str`.
struct Bytes {
  std::string value;
};

inline constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// The least and then the greatest x and y; NaN for an empty box.
std::array<double, 4> corners_of(const Box& box);

namespace rows {

/// Does the rows up to `end`. It advances `row` as it goes, so that a failure can be placed.
using Run = std::function<void(std::size_t& row, std::size_t end, const Context& context)>;

/// Cuts the rows into runs by `weight`, a row's mean number of vertices, and does them in parallel without the GIL.
void for_each_run(const Batch& batch, std::size_t weight, const Run& run_rows);

/// Moves small results into one block of storage: on its own, each takes several hundred bytes.
void pack(std::span<Geometry> geometries);

void require_size(const Batch& batch, std::size_t size);

inline std::size_t weight_of(const Rows& rows) { return rows.vertex_count() / std::max<std::size_t>(rows.size(), 1); }
template <class T>
std::size_t weight_of(std::span<const T> /*values*/) {
  return 1;
}

inline bool is_missing(const Geometry& geometry) { return geometry.type() == GeometryType::none; }
template <class T>
bool is_missing(const T& /*value*/) {
  return false;
}

/// How a result is kept until all rows are done.
template <class T>
using Stored = std::conditional_t<
    std::is_same_v<T, bool>, Flag,
    std::conditional_t<std::is_trivially_copyable_v<T> || std::is_same_v<T, Geometry>, T, std::optional<T>>>;

/// The result of a row without a geometry: NaN, false, 0 or None.
template <class T>
T missing() {
  T value{};
  if constexpr (std::is_same_v<T, double>) {
    value = not_a_number;
  } else if constexpr (requires { value.fill(not_a_number); }) {
    value.fill(missing<typename T::value_type>());
  }
  return value;
}

template <class T>
nb::object to_python(Array<T> results) {
  return to_numpy(std::move(results));
}
nb::object to_python(std::vector<Geometry> results);
nb::object to_python(const std::vector<std::optional<std::string>>& results);
nb::object to_python(const std::vector<std::optional<Bytes>>& results);

template <class Function, class... Values>
auto invoke(const Function& function, const Context& context, const Values&... values) {
  if constexpr (std::is_invocable_v<Function, Values..., Context>) {
    return function(values..., context);
  } else {
    return function(values...);
  }
}

template <class T>
using Argument = std::conditional_t<std::is_same_v<T, Geometry>, Rows, Input<T>>;

template <class T>
decltype(auto) elements_of(const Argument<T>& argument) {
  if constexpr (std::is_same_v<T, Geometry>) {
    return argument;
  } else {
    return span_of<T>(argument);
  }
}

}  // namespace rows

/// Calls `function` for each row, with one element of each argument and, if it takes one, a `Context`.
///
/// An argument is `Rows` or a span. Geometries come back as `Rows`, strings and `Bytes` as a list, and numbers, points
/// and `std::array`s as a NumPy array. The function never sees a missing geometry: such a row gets `rows::missing`.
template <class Function, class... Arguments>
nb::object map_rows(const Batch& batch, const Function& function, const Arguments&... arguments) {
  using Result = rows::Stored<decltype(rows::invoke(function, std::declval<Context>(), arguments[0]...))>;
  (rows::require_size(batch, arguments.size()), ...);
  std::conditional_t<std::is_trivial_v<Result>, Array<Result>, std::vector<Result>> results(batch.count);

  const auto compute = [&](const Context& context, const auto&... values) {
    return (rows::is_missing(values) || ...) ? rows::missing<Result>()
                                             : Result{rows::invoke(function, context, values...)};
  };
  const auto run_rows = [&](std::size_t& row, std::size_t end, const Context& context) {
    [[maybe_unused]] const std::span run = std::span(results).subspan(row, end - row);
    for (; row < end; ++row) results[row] = compute(context, arguments[arguments.size() == 1 ? 0 : row]...);
    if constexpr (std::is_same_v<Result, Geometry>) rows::pack(run);
  };
  rows::for_each_run(batch, (rows::weight_of(arguments) + ...), run_rows);
  return rows::to_python(std::move(results));
}

/// What to bind for a function of the given types, all of which vary by row.
template <class... Types, class Function>
auto elementwise(Function function) {
  return [function](const Batch& batch, const rows::Argument<Types>&... arguments) {
    return map_rows(batch, function, rows::elements_of<Types>(arguments)...);
  };
}

}  // namespace gnomon::python
