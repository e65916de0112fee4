#pragma once

#include <cstddef>
#include <optional>
#include <string>

namespace gnomon {

/// Makes `common` the one CRS that several inputs name. Those that name none go along with it.
/// @throws InvalidInput, for that element, if `other` is a second one.
void adopt_crs(std::string& common, const std::string& other, std::optional<std::size_t> element = std::nullopt);

}  // namespace gnomon
