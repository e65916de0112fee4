#include <cstdlib>
#include <sstream>

#include "io/samples.hpp"

namespace gnomon::io_test {
namespace {

std::string picture(const std::string& wkt) { return write_bytes(read_bytes("a.wkt", wkt), Format::svg); }

/// The numbers of all attributes of that name.
std::vector<long> numbers(const std::string& svg, const std::string& name) {
  const std::string opening = ' ' + name + "=\"";
  std::vector<long> result;
  for (std::size_t at = svg.find(opening); at != std::string::npos; at = svg.find(opening, at + 1)) {
    result.push_back(std::strtol(&svg[at + opening.size()], nullptr, 10));
  }
  return result;
}

TEST(Svg, FitsAnyExtentToTheFrameWithYUp) {
  for (const char* wkt : {"MULTIPOINT (0 0, 2 1)", "MULTIPOINT (0 0, 2e-300 1e-300)", "MULTIPOINT (0 0, 1e-323 5e-324)",
                          "MULTIPOINT (-1.6e308 -0.8e308, 1.6e308 0.8e308)",
                          "MULTIPOINT (4e15 4e15, 4000000000000002 4000000000000001)"}) {
    const std::string svg = picture(wkt);
    EXPECT_NE(svg.find(R"(width="1024" height="544" viewBox="0 0 102400 54400")"), std::string::npos) << wkt;
    EXPECT_EQ(numbers(svg, "cx"), (std::vector<long>{3200, 99200})) << wkt;
    EXPECT_EQ(numbers(svg, "cy"), (std::vector<long>{51200, 3200})) << wkt;
  }
}

TEST(Svg, CentresWhatIsFlat) {
  EXPECT_NE(picture("POINT (1e308 -7)").find(R"(cx="9600" cy="9600")"), std::string::npos);
  EXPECT_NE(picture("LINESTRING (5 0, 5 1)").find(R"(d="M9600 99200l0-96000")"), std::string::npos);
  for (const char* nothing : {"", "POINT EMPTY", "MULTIPOLYGON (EMPTY, (EMPTY))"}) {
    EXPECT_EQ(numbers(picture(nothing), "height").at(0), 192);
    EXPECT_TRUE(picture(nothing).ends_with("</svg>\n"));
  }
}

TEST(Svg, AHoleIsPartOfItsPolygonsPath) {
  const std::string svg = picture("POLYGON ((0 0, 4 0, 4 4, 0 4), (1 1, 2 1, 2 2))");
  EXPECT_NE(svg.find(R"(fill-rule="evenodd")"), std::string::npos);
  EXPECT_NE(svg.find(R"(d="M3200 99200l96000 0 0-96000-96000 0zM27200 75200l24000 0 0-24000z")"), std::string::npos);
}

TEST(Svg, TheInputLiesUnderTheResultInOneFrame) {
  std::ostringstream stream;
  write(stream, to_layer(Geometry::point({2, 1})),
        {.format = Format::svg, .underlay = to_layer(Geometry::point({0, 0}))});
  EXPECT_EQ(numbers(stream.str(), "cx"), (std::vector<long>{3200, 99200}));
  EXPECT_LT(stream.str().find(R"(id="input")"), stream.str().find(R"(id="result")"));
}

TEST(Svg, AllPolygonsOfARowHaveItsColour) {
  const std::string islands = "MULTIPOLYGON (((0 0, 1 0, 1 1)), ((5 0, 6 0, 6 1)))\n";
  EXPECT_EQ(numbers(picture(islands), "fill-opacity").size(), 1);
  const std::string svg = picture(islands + "POLYGON ((2 0, 3 0, 3 1))");
  const std::size_t second_row = svg.find(R"(<g fill="#f08a1c")");
  ASSERT_NE(second_row, std::string::npos);
  EXPECT_EQ(numbers(svg.substr(0, second_row), "d").size(), 2);
  EXPECT_EQ(numbers(svg.substr(second_row), "d").size(), 1);
}

TEST(Svg, MarksShrinkInACrowd) {
  const auto radius = [](std::size_t count) {
    return numbers(write_bytes(random_points(1, count, {}), Format::svg), "r").at(0);
  };
  EXPECT_GT(radius(10), 2 * radius(10000));
  EXPECT_GT(radius(10000), 0);
}

}  // namespace
}  // namespace gnomon::io_test
