#include "gnomon/core/column.hpp"

#include <nanobind/stl/string.h>

#include <cmath>
#include <optional>

#include "arrays.hpp"

namespace gnomon::python {
namespace {

bool is_whole(Value value) { return value.text.find_first_of(".eE") == std::string_view::npos; }

std::optional<std::int64_t> as_integer(Value value) { return value.integer(); }

/// Nothing for a number beyond the range of doubles, or for an integer that might be rounded.
std::optional<double> as_double(Value value) {
  const std::optional<double> number = value.number();
  const double limit = is_whole(value) ? 0x1p53 : HUGE_VAL;
  return number && std::abs(*number) < limit ? number : std::nullopt;
}

std::optional<Flag> as_flag(Value value) {
  return value.type == ValueType::boolean ? std::optional(Flag{value.text == "true"}) : std::nullopt;
}

/// None unless every value converts.
template <class T>
nb::object array_of(const Column& column, std::optional<T> (*convert)(Value)) {
  Array<T> values(column.size());
  for (std::size_t row = 0; row < column.size(); ++row) {
    const std::optional<T> value = convert(column[row]);
    if (!value) return nb::none();
    values[row] = *value;
  }
  return to_numpy(std::move(values));
}

nb::object uniform_array(const Column& column) {
  nb::object array = array_of(column, as_integer);
  if (array.is_none()) array = array_of(column, as_double);
  if (array.is_none()) array = array_of(column, as_flag);
  return array;
}

nb::object object_of(Value value, nb::handle absent) {
  const auto text = [&] { return nb::str(value.text.data(), value.text.size()); };
  switch (value.type) {
    case ValueType::absent: return nb::borrow(absent);
    case ValueType::null: return nb::none();
    case ValueType::boolean: return nb::bool_(value.text == "true");
    case ValueType::text: return text();
    case ValueType::json: return nb::module_::import_("json").attr("loads")(text());
    case ValueType::number: break;
  }
  if (const std::optional<std::int64_t> integer = value.integer()) return nb::int_(*integer);
  if (const std::optional<double> number = as_double(value)) return nb::float_(*number);
  // Through `Decimal` also for an integer, since Python limits the digits that `int` reads.
  const nb::object decimal = nb::module_::import_("decimal").attr("Decimal")(text());
  return is_whole(value) ? nb::int_(decimal) : decimal;
}

nb::list objects_of(const Column& column, nb::handle absent) {
  nb::list objects;
  for (std::size_t row = 0; row < column.size(); ++row) objects.append(object_of(column[row], absent));
  return objects;
}

/// Adds the common values, and says whether this was one.
bool add_plain(Column& column, nb::handle value) {
  std::int64_t integer = 0;
  std::string text;
  if (value.is_none()) {
    column.add({ValueType::null});
  } else if (nb::isinstance<nb::bool_>(value)) {
    column.add({ValueType::boolean, nb::cast<bool>(value) ? "true" : "false"});
  } else if (nb::isinstance<nb::int_>(value) && nb::try_cast(value, integer)) {
    column.add_integer(integer);
  } else if (nb::isinstance<nb::float_>(value) && !std::isinf(nb::cast<double>(value))) {
    column.add_number(nb::cast<double>(value));
  } else if (nb::try_cast(value, text)) {
    column.add_text(text);
  } else {
    return false;
  }
  return true;
}

/// `spell(value, row)` gives the type and the text of any other value.
Column column_of(const std::string& name, const nb::list& values, const nb::callable& spell) {
  Column column(name);
  for (const nb::handle value : values) {
    if (add_plain(column, value)) continue;
    const nb::object spelling = spell(value, column.size());
    column.add({nb::cast<ValueType>(spelling[0]), nb::cast<std::string>(spelling[1])});
  }
  return column;
}

}  // namespace

void bind_column(nb::module_& module) {
  nb::enum_<ValueType>(module, "ValueType")
      .value("null", ValueType::null)
      .value("boolean", ValueType::boolean)
      .value("number", ValueType::number)
      .value("text", ValueType::text)
      .value("json", ValueType::json);
  nb::class_<Column>(module, "Column")
      .def_static("of", &column_of)
      .def_prop_ro("name", &Column::name)
      .def("__len__", &Column::size)
      .def("uniform_array", &uniform_array)
      .def("objects", &objects_of, nb::arg("absent").none());
}

}  // namespace gnomon::python
