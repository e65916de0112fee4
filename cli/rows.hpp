#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

#include "command.hpp"

// For commands that treat each row of their input on its own.

namespace gnomon::cli {

/// Calls `visit` with each row's geometry in order, with progress and cancellation. An error gets the row's number.
void for_each_row(const Call& call, std::string_view stage, const std::function<void(const Geometry&)>& visit);

/// The input with each geometry replaced, and all else kept. A row without a geometry stays so.
Layer map_rows(const Call& call, std::string_view stage, const std::function<Geometry(const Geometry&)>& replace);

/// Sets an attribute, with a warning if that replaces one.
void add_attribute(Layer& layer, Column column, const Context& context);

/// Such as "12 rows", or "12 rows (2 without geometry)".
std::string counted_rows(const Layer& layer);

}  // namespace gnomon::cli
