#include "io/csv_layout.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "core/number_text.hpp"
#include "io/characters.hpp"
#include "io/csv_names.hpp"
#include "io/unicode.hpp"
#include "io/wkb.hpp"
#include "io/wkt.hpp"

namespace gnomon::io {
namespace {

using Position = CsvLayout::Position;

bool is_number_or_empty(const CsvField& field) {
  std::string digits(trim(field.raw));
  std::ranges::replace(digits, ',', '.');
  return digits.empty() || parse_number(digits).has_value();
}

/// Finds columns by the names in a table's first record.
class Header {
 public:
  Header(const Source& source, std::span<const CsvField> fields, bool has_names) : source_(source), fields_(fields) {
    std::string scratch;
    for (const CsvField& field : fields) {
      std::string name(has_names ? field.text(scratch) : "");
      layout_.unnamed.push_back(name.empty());
      if (name.empty()) name = fmt::format("column_{}", keys_.size() + 1);
      keys_.push_back(column_key(name));
      layout_.names.push_back(std::move(name));
    }
  }

  CsvLayout by_position() {
    if (keys_.size() < 2) source_.fail(place(), "a row needs two numbers, x and y, but this one has one");
    layout_.x = 0;
    layout_.y = 1;
    if (keys_.size() > 2 && !fields_[2].raw.empty()) layout_.z = 2;
    return finish();
  }

  CsvLayout by_options(const ReadOptions& options) {
    layout_.x = options.x.empty() ? find_axis(&AxisKeys::x) : find_named(options.x);
    layout_.y = options.y.empty() ? find_axis(&AxisKeys::y) : find_named(options.y);
    return finish_with_points();
  }

  /// `sample` is the first record below the header, if there is one.
  CsvLayout by_names(std::span<const CsvField> sample) {
    const Position geometry = find(geometry_keys);
    const std::string_view value = geometry && *geometry < sample.size() ? sample[*geometry].raw : "";
    // A column may be called "geometry" and hold something else.
    if (!geometry || !(value.empty() || looks_like_wkt(value) || looks_like_wkb(value))) {
      for (const AxisKeys& keys : axis_keys) {
        layout_.x = find(keys.x);
        layout_.y = find(keys.y);
        if (layout_.x && layout_.y) return finish_with_points();
      }
    }
    if (!geometry) fail_without_coordinates();
    layout_.x = layout_.y = std::nullopt;
    layout_.geometry = geometry;
    return finish();
  }

 private:
  [[nodiscard]] const char* place(std::size_t column = 0) const { return begin_of(fields_[column].raw); }

  [[nodiscard]] Position find(std::span<const std::string_view> keys) const {
    for (const std::string_view key : keys) {
      const auto found = std::ranges::find(keys_, key);
      if (!key.empty() && found != keys_.end()) return found - keys_.begin();
    }
    return std::nullopt;
  }

  [[nodiscard]] Position find_axis(decltype(AxisKeys::x) AxisKeys::* axis) const {
    for (const AxisKeys& keys : axis_keys) {
      if (const Position found = find(keys.*axis)) return found;
    }
    fail_without_coordinates();
  }

  [[nodiscard]] Position find_named(const std::string& name) const {
    const std::vector<std::string>& names = layout_.names;
    auto found = std::ranges::find(names, name);
    if (found == names.end()) {
      found = std::ranges::find_if(names, [&](const std::string& other) { return equal_in_any_case(name, other); });
    }
    if (found != names.end()) return found - names.begin();
    source_.fail(place(), fmt::format("there is no column {} among {}", quote(name), quote_all(names)));
  }

  [[noreturn]] void fail_without_coordinates() const {
    source_.fail(place(),
                 fmt::format("no coordinate columns among {}; the first line must name x and y, lon and lat or "
                             "WKT, or the options x and y must name two of its columns",
                             quote_all(layout_.names)));
  }

  CsvLayout finish_with_points() {
    const auto find_unused = [&](std::string_view key) {
      const Position found = find(std::array{key});
      return found && layout_.is_attribute(*found) ? found : std::nullopt;
    };
    layout_.z = find_unused("z");
    layout_.m = find_unused("m");
    return finish();
  }

  /// Makes the names differ.
  CsvLayout finish() {
    std::vector<std::string>& names = layout_.names;
    std::unordered_set<std::string> taken(names.begin(), names.end());
    std::unordered_set<std::string> seen;
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (seen.insert(names[i]).second) continue;
      const auto first = static_cast<std::size_t>(std::ranges::find(names, names[i]) - names.begin());
      const std::string repeat = fmt::format("two columns are called {}", quote(names[i]));
      if (!layout_.is_attribute(first)) source_.fail(place(i), repeat + ", and either could hold the coordinates");
      names[i] = take_numbered_name(names[i], taken);
      source_.warn(fmt::format("{}; the later one becomes {}", repeat, quote(names[i])));
    }
    return std::move(layout_);
  }

  const Source& source_;
  std::span<const CsvField> fields_;
  std::vector<std::string> keys_;
  CsvLayout layout_;
};

}  // namespace

std::optional<CsvLayout> read_layout(const Source& source, CsvRecords& records, const ReadOptions& options) {
  CsvRecords ahead = records;
  std::vector<CsvField> first;
  if (!ahead.next(first)) return std::nullopt;
  const bool has_names = !std::ranges::all_of(first, is_number_or_empty);
  if (has_names) records = ahead;

  Header header(source, first, has_names);
  if (!options.x.empty() || !options.y.empty()) return header.by_options(options);
  if (!has_names) return header.by_position();
  std::vector<CsvField> sample;
  if (!ahead.next(sample)) sample.clear();
  return header.by_names(sample);
}

}  // namespace gnomon::io
