#include "io/csv_names.hpp"

#include <fmt/core.h>

#include "io/characters.hpp"

namespace gnomon::io {

std::string column_key(std::string_view name) {
  name = trim(name);
  if (name.ends_with(')') || name.ends_with(']')) name = name.substr(0, name.find_first_of("(["));
  std::string key;
  for (const char c : name) {
    if (c != ' ' && c != '_' && c != '-' && c != '.' && c != '#') key += to_lower(c);
  }
  return key;
}

std::string take_numbered_name(const std::string& name, std::unordered_set<std::string>& taken) {
  for (std::size_t number = 2;; ++number) {
    const auto [entry, is_new] = taken.insert(fmt::format("{}_{}", name, number));
    if (is_new) return *entry;
  }
}

}  // namespace gnomon::io
