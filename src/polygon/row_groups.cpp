#include "polygon/row_groups.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

#include "core/parallel.hpp"
#include "gnomon/core/error.hpp"

namespace gnomon::polygon {
namespace {

bool is_missing(Value value) { return value.type == ValueType::absent || value.type == ValueType::null; }

/// Text that is equal for equal values, however a number was spelled.
std::string key_of(Value value) {
  if (is_missing(value)) return {};
  std::string key(1, static_cast<char>(value.type));
  const std::optional<double> number = value.number();
  if (!number || !std::isfinite(*number)) return key.append(value.text);
  if (*number == 0) return key + '0';
  // An integer may have more digits than a double.
  if (value.text.find_first_of(".eE") == std::string_view::npos) return key.append(value.text);
  return key + (*number == std::floor(*number) ? fmt::format("{:.0f}", *number) : fmt::format("{}", *number));
}

std::string some_of(std::span<const std::string> names) {
  constexpr std::size_t most = 8;
  std::string text;
  for (const std::string& name : names.first(std::min(most, names.size())))
    text += fmt::format("{}'{}'", text.empty() ? "" : ", ", name);
  return names.size() > most ? fmt::format("{} and {} more", text, names.size() - most) : text;
}

[[noreturn]] void refuse_name(const Layer& layer, const std::string& name) {
  const auto same_letter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  std::vector<std::string> names;
  for (const Column& column : layer.attributes()) {
    if (std::ranges::equal(column.name(), name, same_letter))
      throw InvalidInput(fmt::format("there is no attribute '{}'; did you mean '{}'?", name, column.name()));
    names.push_back(column.name());
  }
  throw InvalidInput(
      fmt::format("there is no attribute '{}'; the layer has {}", name, names.empty() ? "none" : some_of(names)));
}

void check_names(const Layer& layer, const DissolveOptions& options) {
  std::unordered_set<std::string_view> seen;
  for (const auto* names : {&options.by, &options.sum, &options.first}) {
    for (const std::string& name : *names) {
      // A file without rows cannot say what attributes it has.
      if (layer.find_attribute(name) == nullptr && !layer.empty()) refuse_name(layer, name);
      if (!seen.insert(name).second)
        throw InvalidInput(fmt::format("the attribute '{}' is named twice among by, sum and first", name));
    }
  }
}

Groups groups_by(const Layer& layer, std::span<const std::string> names) {
  std::unordered_map<std::string, Index> numbers;
  Array<Index> group_of(layer.size());
  for (std::size_t row = 0; row < layer.size(); ++row) {
    std::string key;
    for (const std::string& name : names) {
      const std::string part = key_of((*layer.find_attribute(name))[row]);
      key += std::to_string(part.size()) + ':' + part;
    }
    group_of[row] = numbers.try_emplace(std::move(key), static_cast<Index>(numbers.size())).first->second;
  }
  Groups groups;
  groups.assign(numbers.size(), layer.size(), [&](Index row) { return group_of[row]; });
  return groups;
}

/// Integers add up exactly while they fit 64 bits.
void add_sum(Column& sums, const Column& given, std::span<const Index> rows) {
  std::int64_t whole = 0;
  double total = 0;
  bool is_whole = true;
  for (const Index row : rows) {
    const Value value = given[row];
    if (is_missing(value)) continue;
    const std::optional<double> number = value.number();
    if (!number) throw InvalidInput(fmt::format("cannot add up '{}': row {} is not a number", given.name(), row), row);
    const std::optional<std::int64_t> integer = value.integer();
    is_whole = is_whole && integer && !__builtin_add_overflow(whole, *integer, &whole);
    total += *number;
    if (!std::isfinite(total))
      throw InvalidInput(fmt::format("cannot add up '{}': row {} passes the largest double", given.name(), row), row);
  }
  if (std::ranges::all_of(rows, [&](Index row) { return is_missing(given[row]); })) {
    sums.add({ValueType::null});
  } else if (is_whole) {
    sums.add_integer(whole);
  } else {
    sums.add_number(total);
  }
}

/// Each group's value where its rows agree. If they do not somewhere, the name joins `differing`.
Column common_values(const Column& given, const Groups& groups, std::vector<std::string>& differing) {
  Column result(given.name());
  bool differs = false;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    const Value first = given[groups[group].front()];
    const bool agree = std::ranges::all_of(
        groups[group], [&](Index row) { return given[row] == first || key_of(given[row]) == key_of(first); });
    result.add(agree ? first : Value{ValueType::null});
    differs = differs || !agree;
  }
  if (differs) differing.push_back(given.name().empty() ? "id" : given.name());
  return result;
}

}  // namespace

RowGroups group_rows(const Layer& layer, const DissolveOptions& options, const Context& context) {
  check_names(layer, options);
  RowGroups result{.rows = groups_by(layer, options.by), .attributes = {}, .ids = {}};
  const Groups& groups = result.rows;
  std::vector<std::string> differing;
  if (!layer.ids().empty()) result.ids = common_values(layer.ids(), groups, differing);
  for (const Column& given : layer.attributes()) {
    Column& merged = result.attributes.emplace_back(given.name());
    if (std::ranges::count(options.sum, given.name()) > 0) {
      for (std::size_t group = 0; group < groups.size(); ++group) add_sum(merged, given, groups[group]);
    } else if (std::ranges::count(options.first, given.name()) > 0) {
      for (std::size_t group = 0; group < groups.size(); ++group) merged.add(given[groups[group].front()]);
    } else {
      merged = common_values(given, groups, differing);
    }
  }
  if (!differing.empty()) {
    warn(context, fmt::format("null where the rows of a group differ: {}; the options sum and first keep an attribute",
                              some_of(differing)));
  }
  return result;
}

}  // namespace gnomon::polygon
