#pragma once

#include <vector>

#include "core/groups.hpp"
#include "gnomon/polygon/dissolve.hpp"

namespace gnomon::polygon {

/// The table of a dissolved layer.
struct RowGroups {
  Groups rows;
  std::vector<Column> attributes;
  Column ids;
};

/// Groups the rows and merges their attributes, as `dissolve` says.
RowGroups group_rows(const Layer& layer, const DissolveOptions& options, const Context& context);

}  // namespace gnomon::polygon
