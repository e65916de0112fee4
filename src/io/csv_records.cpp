#include "io/csv_records.hpp"

#include <algorithm>

#include "io/characters.hpp"

namespace gnomon::io {
namespace {

/// The first line that holds more than spaces, without what lies in quotes.
std::string first_line_outside_quotes(std::string_view text) {
  std::string line;
  bool in_quotes = false;
  for (const char c : trim_front(text)) {
    if (!in_quotes && is_line_end(c)) break;
    if (c == '"') in_quotes = !in_quotes;
    if (!in_quotes) line += c;
  }
  return line;
}

char find_delimiter(std::string_view text) {
  const std::string whole_line = first_line_outside_quotes(text);
  const std::string_view line = trim(whole_line);
  // In a row of numbers such as 1,5;2,5 the commas are decimal marks, however many there are.
  const bool has_words = std::ranges::any_of(line, [](char c) { return is_letter(c) && to_lower(c) != 'e'; });
  char best = line.find(' ') != std::string_view::npos ? ' ' : '\n';
  std::ptrdiff_t most = 0;
  for (const char candidate : {';', '\t', ',', '|'}) {
    const std::ptrdiff_t count = std::ranges::count(line, candidate);
    if (count > most && (has_words || most == 0)) {
      best = candidate;
      most = count;
    }
  }
  // Tabs that follow commas only line the columns up.
  return best == '\t' && line.find(",\t") != std::string_view::npos ? ',' : best;
}

}  // namespace

std::string_view CsvField::text(std::string& scratch) const {
  if (!quoted || raw.find('"') == std::string_view::npos) return raw;
  scratch.clear();
  for (std::size_t i = 0; i < raw.size(); i += raw[i] == '"' ? 2U : 1U) scratch += raw[i];
  return scratch;
}

CsvRecords::CsvRecords(const Source& source)
    : source_(&source), rest_(source.bytes()), delimiter_(find_delimiter(rest_)) {
  constexpr std::string_view hint = "sep=";
  if (rest_.starts_with(hint) && rest_.find_first_of("\r\n") == hint.size() + 1) {
    delimiter_ = rest_[hint.size()];
    rest_.remove_prefix(hint.size() + 1);
  }
}

bool CsvRecords::next(std::vector<CsvField>& fields) {
  while (!rest_.empty()) {
    read_record(fields);
    if (std::ranges::any_of(fields, [](const CsvField& field) { return field.quoted || !field.raw.empty(); })) {
      return true;
    }
  }
  return false;
}

// The second half of a CR LF reads as an empty record, and is skipped like one.
void CsvRecords::read_record(std::vector<CsvField>& fields) {
  fields.clear();
  for (;;) {
    skip_padding();
    fields.push_back(rest_.starts_with('"') ? quoted_field() : plain_field());
    skip_padding();
    if (at_record_end()) break;
    if (delimiter_ == ' ') continue;
    if (rest_.front() != delimiter_) source_->fail_expecting("a delimiter after the closing quote", rest_);
    rest_.remove_prefix(1);
  }
  if (!rest_.empty()) rest_.remove_prefix(1);
}

CsvField CsvRecords::quoted_field() {
  std::size_t close = rest_.find('"', 1);
  while (close != std::string_view::npos && rest_.substr(close).starts_with(R"("")"))
    close = rest_.find('"', close + 2);
  if (close == std::string_view::npos) source_->fail(begin_of(rest_), "the text ends early: this quote is not closed");
  const CsvField field{.raw = rest_.substr(1, close - 1), .quoted = true};
  rest_.remove_prefix(close + 1);
  return field;
}

CsvField CsvRecords::plain_field() {
  const char stop = delimiter_;
  const char other_stop = stop == ' ' ? '\t' : stop;
  const auto ends_field = [=](char c) { return c == stop || (c <= '\r' && (c == other_stop || is_line_end(c))); };
  const std::string_view raw(rest_.begin(), std::ranges::find_if(rest_, ends_field));
  rest_.remove_prefix(raw.size());
  return {.raw = trim_back(raw)};
}

void CsvRecords::skip_padding() {
  while (rest_.starts_with(' ') || (rest_.starts_with('\t') && delimiter_ != '\t')) rest_.remove_prefix(1);
}

bool CsvRecords::at_record_end() const { return rest_.empty() || is_line_end(rest_.front()); }

}  // namespace gnomon::io
