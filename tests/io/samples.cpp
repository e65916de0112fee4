#include "io/samples.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <limits>
#include <random>
#include <sstream>

#include "core/geometry_types.hpp"
#include "gnomon/core/geometry_builder.hpp"

namespace gnomon::io_test {
namespace {

class RandomGeometries {
 public:
  RandomGeometries(std::uint64_t seed, Dimensions dimensions) : random_(seed), dimensions_(dimensions) {}

  void add_row() {
    const GeometryType type = any_type();
    builder_.begin(type);
    add_content(type, 0);
    builder_.end();
  }

  void add_point() {
    builder_.begin(GeometryType::point);
    add_vertices(1);
    builder_.end();
  }

  Layer finish() { return builder_.finish(); }

 private:
  GeometryType any_type() { return static_cast<GeometryType>(1 + random_() % 7); }

  double number() {
    using Limits = std::numeric_limits<double>;
    constexpr std::array special{0.0, Limits::denorm_min(), Limits::min(), Limits::max(), 1e308, 1e16, 1e-5, 0.1, 1e23};
    if (random_() % 8 == 0) return special.at(random_() % special.size()) * (random_() % 2 == 0 ? 1 : -1);
    if (random_() % 4 == 0) return std::ldexp(static_cast<double>(random_()), -static_cast<int>(random_() % 90));
    const auto value = std::bit_cast<double>(random_());
    return std::isfinite(value) ? value : 1;
  }

  void add_vertices(std::size_t count) {
    for (std::size_t i = 0; i < count; ++i) {
      const Point point{number(), number()};
      const double z = dimensions_.z ? number() : GeometryBuilder::no_value;
      builder_.add_vertex(point, z, dimensions_.m ? number() : GeometryBuilder::no_value);
    }
  }

  void add_content(GeometryType type, int depth) {
    const std::size_t count = depth < 4 ? random_() % 4 : 0;
    if (type == GeometryType::point || type == GeometryType::line_string) {
      add_vertices(type == GeometryType::point ? std::min<std::size_t>(count, 1) : count);
      return;
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (type == GeometryType::polygon) {
        add_vertices(random_() % 6);
        builder_.end_path();
      } else {
        const GeometryType member = is_multi(type) ? part_type_of(type) : any_type();
        builder_.begin(member);
        add_content(member, depth + 1);
        builder_.end();
      }
    }
  }

  std::mt19937_64 random_;
  Dimensions dimensions_;
  GeometryBuilder builder_;
};

template <class Values>
bool same_bits(const Values& a, const Values& b) {
  return std::ranges::equal(std::as_bytes(std::span(a)), std::as_bytes(std::span(b)));
}

}  // namespace

Layer read_bytes(const std::string& name, const std::string& bytes, const ReadOptions& options,
                 const Context& context) {
  std::istringstream stream(bytes);
  return read(stream, name, options, context);
}

std::string write_bytes(const Layer& layer, Format format, const Context& context) {
  std::ostringstream stream;
  write(stream, layer, {.format = format}, context);
  return stream.str();
}

std::string fault_in(const std::string& name, const std::string& bytes, const ReadOptions& options) {
  try {
    read_bytes(name, bytes, options);
  } catch (const ParseError& error) {
    return error.what();
  }
  return "no error";
}

Context collecting(Strings& warnings) {
  return {.warning = [&warnings](std::string_view message) { warnings.emplace_back(message); }};
}

Strings rows_of(const Layer& layer) {
  Strings rows;
  for (std::size_t row = 0; row < layer.size(); ++row) {
    rows.push_back(layer[row].type() == GeometryType::none ? "none" : to_wkt(layer[row]));
  }
  return rows;
}

Strings values_of(const Column& column) {
  constexpr std::array types{"absent:", "null:", "boolean:", "number:", "text:", "json:"};
  Strings values;
  for (std::size_t row = 0; row < column.size(); ++row) {
    values.push_back(types.at(static_cast<std::size_t>(column[row].type)) + std::string(column[row].text));
  }
  return values;
}

Strings values_of(const Layer& layer, std::string_view attribute) {
  const Column* column = layer.find_attribute(attribute);
  return column != nullptr ? values_of(*column) : Strings{"no such attribute"};
}

Strings attribute_names(const Layer& layer) {
  Strings names;
  for (const Column& column : layer.attributes()) names.push_back(column.name());
  return names;
}

Layer random_layer(std::uint64_t seed, std::size_t rows, Dimensions dimensions) {
  RandomGeometries geometries(seed, dimensions);
  for (std::size_t row = 0; row < rows; ++row) geometries.add_row();
  return geometries.finish();
}

Layer random_points(std::uint64_t seed, std::size_t rows, Dimensions dimensions) {
  RandomGeometries geometries(seed, dimensions);
  for (std::size_t row = 0; row < rows; ++row) geometries.add_point();
  return geometries.finish();
}

testing::AssertionResult same_geometries(const Layer& a, const Layer& b) {
  if (a.size() != b.size()) return testing::AssertionFailure() << a.size() << " rows against " << b.size();
  for (std::size_t row = 0; row < a.size(); ++row) {
    const Vertices u = a[row].vertices();
    const Vertices v = b[row].vertices();
    if (a[row] == b[row] && same_bits(u.points, v.points) && same_bits(u.z, v.z) && same_bits(u.m, v.m)) continue;
    return testing::AssertionFailure() << "row " << row << ": " << to_wkt(a[row]) << " against " << to_wkt(b[row]);
  }
  return testing::AssertionSuccess();
}

}  // namespace gnomon::io_test
