#include "io/json_syntax.hpp"

#include <fmt/core.h>

#include "core/number_text.hpp"
#include "io/characters.hpp"
#include "io/unicode.hpp"

namespace gnomon::io {
namespace {

/// Walks over one value. The open brackets are kept in a string, so that any depth is safe.
class JsonScanner {
 public:
  /// The tokens are appended to `copy`, unless it is null.
  JsonScanner(const Source& source, const char* place, std::string* copy)
      : source_(source), rest_(trim_front({place, end_of(source.bytes())})), copy_(copy) {}

  /// Returns what follows the value.
  std::string_view scan() {
    descend();
    while (!closers_.empty()) {
      if (accept(',')) {
        if (closers_.back() == '}') key();
        descend();
      } else if (accept(closers_.back())) {
        closers_.pop_back();
      } else {
        source_.fail_expecting(fmt::format("',' or '{}'", closers_.back()), rest_);
      }
    }
    return rest_;
  }

 private:
  void take(std::size_t size) {
    if (copy_ != nullptr) copy_->append(rest_.substr(0, size));
    rest_ = trim_front(rest_.substr(size));
  }

  bool accept(char c) {
    if (!rest_.starts_with(c)) return false;
    take(1);
    return true;
  }

  /// Opens brackets until it has passed a scalar, an empty array or an empty object.
  void descend() {
    while (rest_.starts_with('[') || rest_.starts_with('{')) {
      const char closer = rest_.front() == '[' ? ']' : '}';
      take(1);
      if (accept(closer)) return;
      closers_ += closer;
      if (closer == '}') key();
    }
    if (rest_.starts_with('"')) {
      string();
    } else {
      literal();
    }
  }

  void key() {
    if (!rest_.starts_with('"')) source_.fail_expecting("a name in double quotes", rest_);
    string();
    if (!accept(':')) source_.fail_expecting("':'", rest_);
  }

  void literal() {
    const std::string_view word = rest_.substr(0, rest_.find_first_of(" \t\r\n,:[]{}\""));
    if (word != "true" && word != "false" && word != "null" && !is_json_number(word)) {
      if (word.empty() || word.size() == rest_.size()) source_.fail_expecting("a value", rest_.substr(word.size()));
      const bool numeric = is_digit(word[0]) || word[0] == '-' || parse_number(word).has_value();
      source_.fail(begin_of(word), fmt::format("{} is not a JSON {}", quote(word), numeric ? "number" : "value"));
    }
    take(word.size());
  }

  /// Character `i` of a string that is still open.
  [[nodiscard]] char inside_string(std::size_t i) const {
    if (i >= rest_.size()) source_.fail(begin_of(rest_), "the text ends early: this string is not closed");
    return rest_[i];
  }

  void string() {
    std::size_t i = 1;
    for (char c = inside_string(i); c != '"'; c = inside_string(i)) {
      if (is_line_end(c)) source_.fail(begin_of(rest_), "this string is not closed on its line");
      if (static_cast<unsigned char>(c) < ' ') source_.fail(&rest_[i], "a control character must be escaped");
      i += c == '\\' ? escape_size(i) : 1;
    }
    take(i + 1);
  }

  [[nodiscard]] std::size_t escape_size(std::size_t i) const {
    const char kind = inside_string(i + 1);
    if (std::string_view(R"("\/bfnrt)").find(kind) != std::string_view::npos) return 2;
    if (kind != 'u') source_.fail(&rest_[i], fmt::format("{} is not a JSON escape", quote(rest_.substr(i, 2))));
    const unsigned unit = code_unit(i + 2);
    if (!is_high_surrogate(unit) && !is_low_surrogate(unit)) return 6;
    const bool paired =
        inside_string(i + 6) == '\\' && inside_string(i + 7) == 'u' && is_low_surrogate(code_unit(i + 8));
    if (is_high_surrogate(unit) && paired) return 12;
    source_.fail(&rest_[i], fmt::format("{} is half of a surrogate pair", quote(rest_.substr(i, 6))));
  }

  [[nodiscard]] unsigned code_unit(std::size_t first) const {
    unsigned unit = 0;
    for (std::size_t i = first; i < first + 4; ++i) {
      const int digit = hex_value(inside_string(i));
      if (digit < 0) source_.fail_expecting("a hexadecimal digit", rest_.substr(i, 1));
      unit = 16 * unit + static_cast<unsigned>(digit);
    }
    return unit;
  }

  const Source& source_;
  std::string_view rest_;
  std::string* copy_;
  std::string closers_;
};

}  // namespace

std::string compact_json(const Source& source, const char* place) {
  std::string copy;
  JsonScanner(source, place, &copy).scan();
  return copy;
}

void require_json(const Source& source) {
  source.require_text();
  const std::string_view rest = JsonScanner(source, begin_of(source.bytes()), nullptr).scan();
  if (!rest.empty()) source.fail_expecting("nothing after the end of the JSON value", rest);
}

}  // namespace gnomon::io
