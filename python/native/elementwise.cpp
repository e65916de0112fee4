#include "elementwise.hpp"

#include <mutex>
#include <set>
#include <thread>

#include "core/parallel.hpp"
#include "errors.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon::python {
namespace {

constexpr std::string_view stage = "rows";

/// About this many vertices make a run. A row costs as much as a few of them, whatever it holds.
constexpr std::size_t run_weight = 8192;
constexpr std::size_t row_weight = 4;

/// Past this many vertices, a geometry's own storage is no waste.
constexpr std::size_t most_to_pack = 32;

/// Holds the warnings of all threads until the calling one can pass each on, once.
class Warnings {
 public:
  void add(std::string_view message) {
    const std::scoped_lock lock(mutex_);
    messages_.emplace(message);
  }

  void report(const Context& context) const {
    for (const std::string& message : messages_) warn(context, message);
  }

 private:
  std::mutex mutex_;
  std::set<std::string> messages_;
};

void run_in_parallel(Chunks chunks, const rows::Run& run_rows, const Context& context) {
  const std::thread::id caller = std::this_thread::get_id();
  Warnings warnings;
  parallel_chunks(context, stage, chunks, [&](std::size_t row, std::size_t end) {
    // Rows share the threads, but a lone one may use them all.
    Context inner{.threads = chunks.size == 1 ? context.threads : 1,
                  .warning = [&](std::string_view message) { warnings.add(message); },
                  .stop = context.stop};
    if (std::this_thread::get_id() == caller) {
      // Ctrl-C must not wait for the end of a long row.
      inner.progress = [&](std::string_view /*stage*/, double /*done*/) {
        checkpoint(context, stage, static_cast<double>(row) / static_cast<double>(chunks.size));
      };
    }
    try {
      run_rows(row, end, inner);
    } catch (const Error&) {
      throw RowError(std::current_exception(), row);
    }
  });
  warnings.report(context);
}

Rows take(const Rows& rows, const Input<Index>& indices) {
  std::vector<Geometry> taken;
  taken.reserve(indices.size());
  for (const Index row : span_of<Index>(indices)) {
    if (row >= rows.size()) throw nb::index_error("there is no such row");
    taken.push_back(rows[row]);
  }
  return Rows(std::move(taken));
}

nb::list geometries_of(const Rows& rows) {
  nb::list list;
  for (std::size_t row = 0; row < rows.size(); ++row) {
    const Geometry geometry = rows[row];
    list.append(rows::is_missing(geometry) ? nb::none() : nb::cast(geometry));
  }
  return list;
}

template <class T, class Convert>
nb::list list_of(const std::vector<std::optional<T>>& results, const Convert& convert) {
  nb::list list;
  for (const std::optional<T>& result : results) list.append(result ? nb::object(convert(*result)) : nb::none());
  return list;
}

}  // namespace

std::size_t Rows::vertex_count() const {
  if (layer_ != nullptr) return layer_->points().size();
  std::size_t count = 0;
  for (const Geometry& geometry : geometries_) count += geometry.points().size();
  return count;
}

Layer Rows::layer() const { return layer_ != nullptr ? *layer_ : Layer(geometries_); }

std::array<double, 4> corners_of(const Box& box) {
  return box.empty() ? rows::missing<std::array<double, 4>>() : std::array{box.min.x, box.min.y, box.max.x, box.max.y};
}

void rows::for_each_run(const Batch& batch, std::size_t weight, const Run& run_rows) {
  run(batch.call, [&](const Context& context) {
    if (batch.is_scalar) {
      std::size_t row = 0;
      run_rows(row, batch.count, context);
    } else {
      run_in_parallel({batch.count, std::max<std::size_t>(run_weight / (weight + row_weight), 1)}, run_rows, context);
    }
  });
}

void rows::pack(std::span<Geometry> geometries) {
  const auto fits = [&](const Geometry& geometry) {
    return geometry.points().size() <= most_to_pack && (is_missing(geometry) || geometry.crs() == geometries[0].crs());
  };
  if (geometries.size() < 2 || !std::ranges::all_of(geometries, fits)) return;
  const Layer packed(geometries);
  for (std::size_t i = 0; i < geometries.size(); ++i) {
    if (!is_missing(geometries[i])) geometries[i] = packed[i];
  }
}

void rows::require_size(const Batch& batch, std::size_t size) {
  if (size != 1 && size != batch.count) throw InvalidInput("the arguments differ in length");
}

nb::object rows::to_python(std::vector<Geometry> results) { return nb::cast(Rows(std::move(results))); }

nb::object rows::to_python(const std::vector<std::optional<std::string>>& results) {
  return list_of(results, [](const std::string& text) { return nb::str(text.data(), text.size()); });
}

nb::object rows::to_python(const std::vector<std::optional<Bytes>>& results) {
  return list_of(results, [](const Bytes& bytes) { return nb::bytes(bytes.value.data(), bytes.value.size()); });
}

void bind_elementwise(nb::module_& module) {
  nb::class_<Batch>(module, "Batch").def(nb::init<Call, std::size_t, bool>());
  nb::class_<Rows>(module, "Rows")
      .def(nb::init<const Layer*>(), nb::keep_alive<1, 2>())
      .def_static("of", [](const Geometry& geometry) { return Rows(std::vector{geometry}); })
      .def("take", &take)
      .def("geometries", &geometries_of)
      .def("layer", &Rows::layer, WithoutGil())
      .def(
          "layer_like", [](const Rows& rows, const Layer& source) { return source.with_geometries(rows.layer()); },
          WithoutGil());
}

}  // namespace gnomon::python
