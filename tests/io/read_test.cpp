#include <bit>
#include <cstdlib>
#include <fstream>
#include <random>

#include "core/parallel.hpp"
#include "io/json_syntax.hpp"
#include "io/samples.hpp"
#include "io/unicode.hpp"

namespace gnomon::io_test {
namespace {

constexpr std::array readable{Format::csv, Format::wkt, Format::wkb, Format::geojson};

Layer small_layer() {
  Layer layer = random_layer(5, 6, {.z = true});
  Column names("näme");
  for (const char* name : {"a", "b,\"c\"", "é\n", "", "\U0001F30D", "\\"}) names.add_text(name);
  layer.set_attribute(names);
  Column nested("nested");
  nested.add({ValueType::json, R"({"a":[1.5e3,true,null,"\ud83c\udf0d"]})"});
  nested.pad_to(layer.size());
  layer.set_attribute(nested);
  layer.set_crs("EPSG:4326");
  return layer;
}

TEST(Read, EachCoordinateIsTheDoubleNearestToItsDigits) {
  Strings numbers{"-0",
                  "-0e99",
                  "-1e-999",
                  "2.4703282292062328e-324",
                  "2.4703282292062327e-324",
                  "9007199254740993",
                  "9007199254740993.0000000000000000000000001",
                  "1.7976931348623158e308",
                  "2.2250738585072011e-308",
                  "0.000000000000000000000000000000000000012345",
                  "18446744073709551616",
                  "1e0000000000000000000000001"};
  std::mt19937_64 random(1);  // NOLINT(*-random-generator-seed): a test repeats
  while (numbers.size() < 3000) {
    numbers.push_back(std::to_string(random() >> (random() % 64)) + "." + std::to_string(random() >> (random() % 64)) +
                      "e" + std::to_string(static_cast<int>(random() % 620) - 340));
  }
  for (const std::string& digits : numbers) {
    const auto expected = std::bit_cast<std::uint64_t>(std::strtod(digits.c_str(), nullptr));
    for (const std::string& text : {"x,y\n" + digits + ",0", "POINT (" + digits + " 0)",
                                    R"({"type":"Point","coordinates":[)" + digits + ",0]}"}) {
      ASSERT_EQ(std::bit_cast<std::uint64_t>(read_bytes("a", text).points()[0].x), expected) << text;
    }
  }
}

TEST(Read, AttributesAreKept) {
  const Layer layer = small_layer();
  for (const Format format : {Format::csv, Format::geojson}) {
    EXPECT_EQ(values_of(read_bytes("a", write_bytes(layer, format)), "näme"), values_of(layer, "näme"));
  }
}

TEST(Read, AnEmptyFileIsALayerWithoutRows) {
  for (const Format format : readable) {
    for (const std::string& bytes : Strings{"", " \r\n", "\xEF\xBB\xBF", write_bytes(Layer(), format)}) {
      EXPECT_TRUE(read_bytes("a", bytes, {.format = format}).empty());
    }
  }
}

TEST(Read, TheFormatComesFromTheOptionsTheExtensionOrTheContent) {
  EXPECT_EQ(read_bytes("a.csv", "POINT (1 2)", {.format = Format::wkt}).size(), 1U);
  EXPECT_THROW(read_bytes("a.JSON", "POINT (1 2)"), ParseError);
  EXPECT_EQ(rows_of(read_bytes("a.txt", "point x y\na 1 2")), Strings{"POINT (1 2)"});
  EXPECT_THROW(read_bytes("-", write_bytes(Layer(), Format::svg)), InvalidInput);
  for (const Format format : formats()) EXPECT_EQ(find_format(name_of(format)), format);
  EXPECT_EQ(find_format(".GeoJSON"), Format::geojson);
  EXPECT_EQ(find_format(""), std::nullopt);
}

TEST(Read, AByteOrderMarkNamesTheEncoding) {
  std::string little;
  std::string big;
  for (const char16_t unit : std::u16string_view(u"\uFEFFx,y,a\r\n1,2,é€\U0001F30D")) {
    little += {static_cast<char>(unit), static_cast<char>(unit / 256)};
    big += {static_cast<char>(unit / 256), static_cast<char>(unit)};
  }
  for (const std::string& bytes : Strings{little, big, "\uFEFFx,y,a\n1,2,é€\U0001F30D"}) {
    EXPECT_EQ(values_of(read_bytes("a", bytes), "a"), Strings{"text:é€\U0001F30D"});
  }
  EXPECT_TRUE(fault_in("a.csv", little.substr(0, little.size() - 2)).starts_with("a.csv:2:7: the byte"));
  EXPECT_TRUE(fault_in("a.csv", little.substr(2)).starts_with("a.csv:1:2: the byte 0x00"));
  for (const std::string bad : {"\xC0\x80", "\xE0\x9F\xBF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\x80", "\xE2\x82"}) {
    EXPECT_TRUE(fault_in("a.csv", "x,y,a\n1,2," + bad).starts_with("a.csv:2:5: the byte"));
  }
}

TEST(Read, AMissingFileIsNamedWithTheCause) {
  try {
    read("no/such.csv");
    FAIL();
  } catch (const FileError& error) {
    EXPECT_EQ(error.code(), std::errc::no_such_file_or_directory);
    EXPECT_TRUE(std::string_view(error.what()).starts_with("no/such.csv: cannot read: "));
  }
  EXPECT_THROW(read(std::filesystem::temp_directory_path()), FileError);
  std::ifstream unopened("no/such.csv");
  EXPECT_THROW(read(unopened, "such.csv"), FileError);
}

TEST(Read, ATruncatedFileIsRefusedOrGivesItsFirstRows) {
  const Layer layer = small_layer();
  const Strings rows = rows_of(layer);
  for (const Format format : readable) {
    const std::string bytes = write_bytes(layer, format);
    for (std::size_t size = 1; size + 1 < bytes.size(); ++size) {
      try {
        const Strings first = rows_of(read_bytes("a", bytes.substr(0, size), {.format = format}));
        ASSERT_NE(format, Format::geojson) << size;
        ASSERT_TRUE(first.size() <= rows.size() && std::equal(first.begin(), first.end(), rows.begin())) << size;
      } catch (const ParseError& error) {
        ASSERT_EQ(error.file(), "a");
      }
    }
  }
}

/// Whatever is read is written as valid text, and whatever is refused has a valid message.
void read_or_refuse(const std::string& bytes, Format format) {
  Layer layer;
  try {
    layer = read_bytes("a", bytes, {.format = format});
  } catch (const ParseError& error) {
    ASSERT_EQ(io::find_invalid_utf8(error.what()), std::string_view::npos);
    return;
  }
  const std::string json = write_bytes(layer, Format::geojson);
  ASSERT_NO_THROW(io::require_json(io::Source("", json, serial_context()))) << bytes;
  if (format == Format::geojson) {
    ASSERT_NO_THROW(io::require_json(io::Source("", bytes, serial_context()))) << bytes;
  }
}

TEST(Read, ADamagedFileIsReadOrRefused) {
  constexpr std::string_view marks = "{}[](),:\"\\ \n-.e0n\xFF\x01";
  std::mt19937_64 random(2);  // NOLINT(*-random-generator-seed): a test repeats
  for (const Format format : readable) {
    const std::string intact = write_bytes(small_layer(), format);
    for (int round = 0; round < 2000; ++round) {
      std::string bytes = intact;
      for (int edit = 0; edit <= round % 3; ++edit) {
        bytes.replace(random() % bytes.size(), random() % 3, random() % 2, marks[random() % marks.size()]);
      }
      ASSERT_NO_FATAL_FAILURE(read_or_refuse(bytes, format));
    }
  }
}

TEST(Read, ALongRunShowsProgressAndStops) {
  const Layer layer = random_points(3, 100000, {});
  for (const Format format : readable) {
    const std::string bytes = write_bytes(layer, format);
    std::stop_source stop;
    std::vector<double> reports;
    const auto progress = [&](std::string_view stage, double done) {
      if (stage == "reading") reports.push_back(done);
      if (reports.size() == 2) stop.request_stop();
    };
    EXPECT_THROW(read_bytes("a", bytes, {}, {.progress = progress, .stop = stop.get_token()}), Cancelled);
    ASSERT_EQ(reports.size(), 2U);
    EXPECT_TRUE(0 < reports[0] && reports[0] < reports[1] && reports[1] < 1);
  }
}

}  // namespace
}  // namespace gnomon::io_test
