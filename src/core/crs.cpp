#include "core/crs.hpp"

#include <fmt/core.h>

#include "gnomon/core/error.hpp"

namespace gnomon {

void adopt_crs(std::string& common, const std::string& other, std::optional<std::size_t> element) {
  if (other.empty() || other == common) return;
  if (!common.empty())
    throw InvalidInput(fmt::format("the inputs are in different CRSs: {} and {}", common, other), element);
  common = other;
}

}  // namespace gnomon
