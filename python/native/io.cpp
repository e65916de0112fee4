#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>

#include <charconv>
#include <sstream>

#include "elementwise.hpp"
#include "gnomon/io/encodings.hpp"
#include "gnomon/io/read.hpp"
#include "gnomon/io/write.hpp"

namespace gnomon::python {
namespace {

/// A geometry as Python gave it. It borrows from that object, and can be decoded without the GIL.
class Spelling {
 public:
  /// Takes a `Geometry`, `bytes`, `str` or None.
  explicit Spelling(nb::handle object) {
    if (nb::isinstance<nb::bytes>(object)) {
      const auto bytes = nb::borrow<nb::bytes>(object);
      text_ = {bytes.c_str(), bytes.size()};
      decode_ = from_wkb;
    } else if (nb::isinstance<nb::str>(object)) {
      text_ = utf8_of(object);
      decode_ = decoder_for(text_);
    } else if (!object.is_none()) {
      geometry_ = nb::cast<const Geometry*>(object);
    }
  }

  [[nodiscard]] Geometry decode() const {
    if (decode_ != nullptr) return decode_(text_);
    return geometry_ != nullptr ? *geometry_ : Geometry();
  }

  /// An estimate: a vertex takes 16 bytes of WKB, and about as many letters.
  [[nodiscard]] std::size_t vertex_count() const { return text_.size() / 16; }

 private:
  using Decoder = Geometry (*)(std::string_view);

  static std::string_view utf8_of(nb::handle text) {
    Py_ssize_t size = 0;
    const char* data = PyUnicode_AsUTF8AndSize(text.ptr(), &size);
    if (data == nullptr) throw nb::python_error();
    return {data, static_cast<std::size_t>(size)};
  }

  static Decoder decoder_for(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
    if (text.starts_with('{')) return from_geojson;
    return text.starts_with('0') ? from_wkb : from_wkt;
  }

  std::string_view text_;
  Decoder decode_ = nullptr;
  const Geometry* geometry_ = nullptr;
};

Geometry decode(nb::handle object) {
  const Spelling spelling(object);
  const nb::gil_scoped_release release;
  return spelling.decode();
}

/// A tuple cannot drop its objects while they are read. Not by `map_rows`, which would copy those already decoded.
Rows decode_rows(const Call& call, const nb::tuple& objects) {
  std::vector<Spelling> spellings;
  spellings.reserve(objects.size());
  std::size_t vertices = 0;
  for (const nb::handle object : objects) vertices += spellings.emplace_back(object).vertex_count();

  std::vector<Geometry> geometries(spellings.size());
  const Batch batch{.call = call, .count = spellings.size(), .is_scalar = false};
  rows::for_each_run(batch, vertices / (batch.count + 1), [&](std::size_t& row, std::size_t end, const Context&) {
    const std::span run = std::span(geometries).subspan(row, end - row);
    for (; row < end; ++row) geometries[row] = spellings[row].decode();
    if (vertices > 0) rows::pack(run);
  });
  return Rows(std::move(geometries));
}

/// The n of the CRS "EPSG:n", or 0.
std::int32_t srid_of(const Geometry& geometry) {
  constexpr std::string_view authority = "EPSG:";
  const std::string_view crs = geometry.crs();
  std::int32_t srid = 0;
  if (crs.starts_with(authority)) std::from_chars(crs.data() + authority.size(), crs.data() + crs.size(), srid);
  return srid;
}

void bind_encodings(nb::module_& module) {
  module.def("decode", &decode, nb::arg("spelling").none());
  module.def("decode_rows", &decode_rows);
  module.def("wkt", elementwise<Geometry>([](const Geometry& geometry) { return to_wkt(geometry); }));
  module.def("wkb", elementwise<Geometry>([](const Geometry& geometry) { return Bytes{to_wkb(geometry)}; }));
  module.def("geojson", elementwise<Geometry>([](const Geometry& geometry) { return to_geojson(geometry); }));
  module.def("srid", elementwise<Geometry>(srid_of));
}

std::filesystem::path path_of(const nb::bytes& name) { return std::string(name.c_str(), name.size()); }

Layer read_file(const Call& call, const nb::bytes& name, std::optional<Format> format, const std::string& x,
                const std::string& y) {
  const std::filesystem::path path = path_of(name);
  return run(call, [&](const Context& context) { return read(path, {.format = format, .x = x, .y = y}, context); });
}

Layer read_geojson(const Call& call, const std::string& text) {
  return run(call, [&](const Context& context) {
    std::istringstream stream(text);
    return read(stream, "", {.format = Format::geojson}, context);
  });
}

void write_file(const Call& call, const nb::bytes& name, const Layer& layer, std::optional<Format> format,
                const Layer* underlay) {
  const std::filesystem::path path = path_of(name);
  run(call, [&](const Context& context) {
    WriteOptions options{.format = format};
    if (underlay != nullptr) options.underlay = *underlay;
    write(path, layer, options, context);
  });
}

void bind_files(nb::module_& module) {
  nb::enum_<Format> format(module, "Format");
  for (const Format value : formats()) format.value(std::string(name_of(value)).c_str(), value);
  module.def("find_format", &find_format);
  module.def("read", &read_file, nb::arg("call"), nb::arg("path"), nb::arg("format").none(), nb::arg("x"),
             nb::arg("y"));
  module.def("read_geojson", &read_geojson);
  module.def("write", &write_file, nb::arg("call"), nb::arg("path"), nb::arg("layer"), nb::arg("format").none(),
             nb::arg("underlay").none());
}

}  // namespace

void bind_io(nb::module_& module) {
  bind_encodings(module);
  bind_files(module);
}

}  // namespace gnomon::python
