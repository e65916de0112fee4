#include "slivers.hpp"

#include <string>

namespace gnomon::cli {

Option<double> grid_size_option() {
  Option<double> option = number("grid-size", "Round to multiples of this, which closes narrower gaps and slivers");
  option.parse = [parse = option.parse](std::string_view word) {
    std::any value = parse(word);
    if (std::any_cast<double>(value) <= 0) throw UsageError(std::string(word) + " is not positive");
    return value;
  };
  return option;
}

}  // namespace gnomon::cli
