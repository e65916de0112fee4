#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/box_math.hpp"
#include "io/characters.hpp"
#include "io/svg.hpp"
#include "io/svg_frame.hpp"

namespace gnomon::io {
namespace {

struct Style {
  std::string_view name;
  std::string_view fill;
  double fill_opacity;
  std::string_view stroke;
  std::string_view dot;
  double weight;  ///< Scales the strokes.
  bool tints_rows;
};

// The result's fill is thin, so that the input shows through it.
constexpr Style input_style{"input", "#eceae4", 1, "#9d998f", "#33312d", 0.8, false};
constexpr Style result_style{"result", "#4c9be0", 0.17, "#3a80c6", "#1f6fc0", 1, true};

constexpr std::array<std::string_view, 10> tints{"#2f86d6", "#f08a1c", "#35a853", "#d9453d", "#8c5fd0",
                                                 "#e3c410", "#19b8b8", "#ee6fb8", "#8f6238", "#66707c"};

/// For each row, how many before it have an area. Empty where outlines are enough to tell rows apart: if only one has
/// an area, or if many do and each is a single polygon, as in a mesh.
Array<Index> area_ranks(const GeometryArray& array) {
  Array<Index> ranks(array.row_types.size());
  Index count = 0;
  bool has_scattered_row = false;
  for (std::size_t row = 0; row < ranks.size(); ++row) {
    const auto polygons = std::count(array.part_types.begin() + array.row_offsets[row],
                                     array.part_types.begin() + array.row_offsets[row + 1], GeometryType::polygon);
    ranks[row] = count;
    count += static_cast<Index>(polygons > 0);
    has_scattered_row = has_scattered_row || polygons > 1;
  }
  if (count < 2 || (count > tints.size() && !has_scattered_row)) ranks.clear();
  return ranks;
}

/// A length in spots that shrinks as more things share the picture: `largest` pixels for a few, then by the fourth
/// root of their number, which keeps dense parts open while lone marks can still be seen.
int size_for(std::size_t count, double largest) {
  constexpr double few = 64;
  const double crowding = std::max(static_cast<double>(count) / few, 1.0);
  return static_cast<int>(std::ceil(Spot::per_pixel * largest / std::sqrt(std::sqrt(crowding))));
}

void append_integer(std::string& text, int value) {
  std::array<char, 12> digits{};
  text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
}

/// In path data a minus sign or a command already ends the number before it.
void append_pair(std::string& text, int x, int y) {
  for (const int value : {x, y}) {
    if (value >= 0 && is_digit(text.back())) text += ' ';
    append_integer(text, value);
  }
}

class Painter {
 public:
  Painter(const Output& output, const SvgFrame& frame, const Layer& layer, const Style& style)
      : output_(output), frame_(frame), layer_(layer), style_(style) {}

  /// Areas first, then lines, then dots, so that none hides a smaller kind.
  void paint() const {
    const auto dots = static_cast<std::size_t>(std::ranges::count(layer_.array().part_types, GeometryType::point));
    const std::size_t corners = layer_.points().size() - std::min(dots, layer_.points().size());
    const int radius = size_for(dots, 4.6);
    const auto stroke = [&](double largest) {
      return fmt::format(R"(stroke="{}" stroke-width="{}")", style_.stroke, size_for(corners, largest * style_.weight));
    };
    output_.write(fmt::format("<g id=\"{}\">\n", style_.name));
    paint_parts(GeometryType::polygon,
                fmt::format(R"(fill="{}" fill-opacity="{}" {})", style_.fill, style_.fill_opacity, stroke(2)),
                [&](std::string& text, const Part& part) { append_outline(text, part); });
    paint_parts(GeometryType::line_string, R"(fill="none" )" + stroke(2.4),
                [&](std::string& text, const Part& part) { append_outline(text, part); });
    paint_parts(GeometryType::point, fmt::format(R"(fill="{}")", style_.dot),
                [&](std::string& text, const Part& part) { append_dot(text, part.paths[0].points[0], radius); });
    output_.write("</g>\n");
  }

 private:
  template <class Append>
  void paint_parts(GeometryType type, std::string_view attributes, const Append& append) const {
    const GeometryArray& array = layer_.array();
    if (std::ranges::find(array.part_types, type) == array.part_types.end()) return;
    output_.write(fmt::format("<g {}>\n", attributes));
    const Array<Index> ranks = style_.tints_rows && type == GeometryType::polygon ? area_ranks(array) : Array<Index>{};
    const auto append_row = [&](std::string& text, std::size_t row) {
      if (!ranks.empty()) text += fmt::format(R"(<g fill="{}" fill-opacity="0.45">)", tints[ranks[row] % tints.size()]);
      for (const Part& part : Views<Part>(array, array.row_offsets[row], array.row_offsets[row + 1])) {
        if (part.type == type && !part.paths.empty()) append(text, part);
      }
      if (!ranks.empty()) text += "</g>\n";
    };
    output_.write_rows(layer_, append_row, "drawing");
    output_.write("</g>\n");
  }

  /// Each polygon is an element of its own: by the even-odd rule, two that overlap in one would make a hole.
  void append_outline(std::string& text, const Part& part) const {
    text += R"(<path d=")";
    for (const Path& path : part.paths) {
      if (!path.points.empty()) append_path(text, path.points, part.type == GeometryType::polygon);
    }
    text += "\"/>\n";
  }

  void append_path(std::string& text, std::span<const Point> points, bool is_ring) const {
    if (is_ring && points.size() > 1) points = points.first(points.size() - 1);
    Spot pen = frame_.spot_of(points[0]);
    text += 'M';
    append_pair(text, pen.x, pen.y);
    text += 'l';
    for (const Point point : points.subspan(1)) {
      const Spot next = frame_.spot_of(point);
      if (next != pen) append_pair(text, next.x - pen.x, next.y - pen.y);
      pen = next;
    }
    // What is too small to have a length still shows, as a round cap.
    if (text.back() == 'l') append_pair(text, 0, 0);
    if (is_ring) text += 'z';
  }

  void append_dot(std::string& text, Point point, int radius) const {
    const Spot spot = frame_.spot_of(point);
    text += R"(<circle cx=")";
    append_integer(text, spot.x);
    text += R"(" cy=")";
    append_integer(text, spot.y);
    text += R"(" r=")";
    append_integer(text, radius);
    text += "\"/>\n";
  }

  const Output& output_;
  const SvgFrame& frame_;
  const Layer& layer_;
  const Style& style_;
};

std::string opening(const SvgFrame& frame) {
  return fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {2} {3}" )"
                     R"(fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">)"
                     "\n"
                     R"(<rect width="{2}" height="{3}" fill="#fff"/>)"
                     "\n",
                     frame.width(), frame.height(), frame.width() * Spot::per_pixel, frame.height() * Spot::per_pixel);
}

}  // namespace

bool looks_like_svg(std::string_view text) {
  constexpr std::size_t longest_prologue = 512;
  return trim_front(text).starts_with('<') && text.substr(0, longest_prologue).find("<svg") != std::string_view::npos;
}

void write_svg(const Output& output, const Layer& layer, const WriteOptions& options) {
  Box box = box_of(layer.points());
  if (options.underlay) extend(box, box_of(options.underlay->points()));
  const SvgFrame frame(box);
  output.write(opening(frame));
  if (options.underlay) Painter(output, frame, *options.underlay, input_style).paint();
  Painter(output, frame, layer, result_style).paint();
  output.write("</svg>\n");
}

}  // namespace gnomon::io
