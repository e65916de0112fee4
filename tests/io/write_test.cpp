#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>
#include <sstream>

#include "io/samples.hpp"

namespace gnomon::io_test {
namespace {

namespace fs = std::filesystem;

TEST(Write, ReadGivesEveryCoordinateBackBitForBit) {
  for (const Dimensions dimensions : {Dimensions{}, {.z = true}, {.m = true}, {.z = true, .m = true}}) {
    for (const Layer& layer : {random_layer(1, 2000, dimensions), random_points(2, 2000, dimensions)}) {
      for (const Format format : {Format::csv, Format::wkt, Format::wkb, Format::geojson}) {
        if (format == Format::geojson && dimensions.m) continue;
        EXPECT_TRUE(same_geometries(read_bytes("a", write_bytes(layer, format)), layer)) << name_of(format);
      }
    }
  }
}

TEST(Write, WhatAFormatCannotHoldIsNamedInAWarning) {
  Layer layer = read_bytes("a.csv", "x,y,m,a,b\n1,2,3,4,5\n,,,6,7");
  layer.set_ids(layer.attributes()[0]);
  layer.set_crs("EPSG:2056");
  const auto warnings_for = [&](Format format) {
    Strings warnings;
    write_bytes(layer, format, collecting(warnings));
    return warnings;
  };
  EXPECT_EQ(
      warnings_for(Format::wkt),
      (Strings{"WKT has no place for attributes; left out: 'a', 'b'", "WKT has no place for ids; they are left out",
               "WKT has no place for the CRS; left out: 'EPSG:2056'",
               "WKT has no place for rows without a geometry; 1 written as GEOMETRYCOLLECTION EMPTY"}));
  EXPECT_EQ(warnings_for(Format::wkb).size(), 4U);
  EXPECT_EQ(warnings_for(Format::csv), (Strings{"CSV has no place for the CRS; left out: 'EPSG:2056'",
                                                "CSV has no place for ids; they become the column 'id'"}));
  EXPECT_EQ(warnings_for(Format::geojson), Strings{"GeoJSON has no place for M values; they are left out"});
  EXPECT_EQ(warnings_for(Format::svg), Strings{});
}

TEST(Write, TheBytesAreTheSameForAnyNumberOfThreads) {
  const Layer layer = random_layer(3, 30000, {});
  for (const Format format : formats()) {
    EXPECT_TRUE(write_bytes(layer, format, {.threads = 1}) == write_bytes(layer, format, {.threads = 4}));
  }
}

TEST(Write, RowsStayInOrderAcrossBatches) {
  const Layer layer = random_points(4, 300000, {});
  EXPECT_TRUE(same_geometries(read_bytes("a", write_bytes(layer, Format::wkb)), layer));
}

TEST(Write, AFailedStreamIsAnError) {
  std::ofstream unopened;
  EXPECT_THROW(write(unopened, Layer()), FileError);
}

class WriteFile : public testing::Test {
 protected:
  void SetUp() override {
    fs::create_directories(folder);
    std::ofstream(target) << "old";
  }

  void TearDown() override { fs::remove_all(folder); }

  [[nodiscard]] std::string content() const { return (std::ostringstream() << std::ifstream(target).rdbuf()).str(); }

  void expect_untouched() const {
    EXPECT_EQ(content(), "old");
    EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), 1);
  }

  fs::path folder = fs::temp_directory_path() / ("gnomon-write-test-" + std::to_string(getpid()));
  fs::path target = folder / "out.csv";
  Layer point = to_layer(Geometry::point({1, 2}));
};

TEST_F(WriteFile, AStopLeavesAnExistingFileUntouched) {
  for (const Format format : formats()) {
    std::stop_source stop;
    const auto progress = [&](std::string_view /*stage*/, double done) {
      EXPECT_EQ(content(), "old");
      if (done > 0) stop.request_stop();
    };
    const Context context{.progress = progress, .stop = stop.get_token()};
    EXPECT_THROW(write(target, random_points(5, 30000, {}), {.format = format}, context), Cancelled);
    expect_untouched();
  }
}

TEST_F(WriteFile, AFailureLeavesAnExistingFileUntouched) {
  Column latin1("name");
  latin1.add_text("Z\xFCrich");
  point.set_attribute(latin1);
  EXPECT_THROW(write(target, point), InvalidInput);
  EXPECT_THROW(write(target, point, {.format = Format::geojson}), InvalidInput);
  EXPECT_THROW(write(folder / "out.unknown", Layer()), InvalidInput);
  EXPECT_THROW(write(folder / "missing" / "out.csv", Layer()), FileError);
  EXPECT_THROW(write(folder, Layer(), {.format = Format::csv}), FileError);
  expect_untouched();
}

TEST_F(WriteFile, KeepsPermissionsAndLinks) {
  constexpr fs::perms permissions = fs::perms::owner_all | fs::perms::group_read;
  fs::permissions(target, permissions);
  fs::create_symlink("out.csv", folder / "link.csv");
  write(folder / "link.csv", point);
  EXPECT_EQ(content(), "x,y\n1,2\n");
  EXPECT_EQ(fs::status(target).permissions(), permissions);

  fs::remove(target);
  write(folder / "link.csv", Geometry::point({3, 4}));
  EXPECT_TRUE(fs::is_symlink(folder / "link.csv"));
  EXPECT_EQ(rows_of(read(target)), Strings{"POINT (3 4)"});
}

TEST_F(WriteFile, WritesIntoAPipe) {
  const fs::path pipe = folder / "pipe.wkt";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
  write(pipe, point);
  std::array<char, 32> received{};
  EXPECT_GT(::read(reader, received.data(), received.size() - 1), 0);
  close(reader);
  EXPECT_STREQ(received.data(), "POINT (1 2)\n");
  EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST_F(WriteFile, AddsToAFileThatIsAlreadyOpen) {
  const int descriptor = open(target.c_str(), O_WRONLY | O_APPEND);
  write("/dev/fd/" + std::to_string(descriptor), point, {.format = Format::wkt});
  close(descriptor);
  EXPECT_EQ(content(), "oldPOINT (1 2)\n");
}

}  // namespace
}  // namespace gnomon::io_test
