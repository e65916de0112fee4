#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "gnomon/core/context.hpp"
#include "gnomon/core/layer.hpp"

namespace gnomon::io {

/// Where a writer sends its bytes.
class Output {
 public:
  using Sink = std::function<void(std::string_view bytes)>;
  using AppendRow = std::function<void(std::string& bytes, std::size_t row)>;

  Output(Sink sink, const Context& context) : sink_(std::move(sink)), context_(&context) {}

  void write(std::string_view bytes) const { sink_(bytes); }

  /// Writes what `append` makes of each row, in order. It is called from many threads, and only a few chunks of rows
  /// are in memory at a time.
  void write_rows(const Layer& layer, const AppendRow& append, std::string_view stage = "writing") const;

  void warn(std::string_view message) const;

 private:
  Sink sink_;
  const Context* context_;
};

}  // namespace gnomon::io
