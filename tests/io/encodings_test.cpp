#include "io/samples.hpp"

namespace gnomon::io_test {
namespace {

std::string from_hex(std::string_view digits) {
  std::string bytes;
  for (std::size_t i = 0; i < digits.size(); i += 2) {
    bytes += static_cast<char>(std::stoi(std::string(digits.substr(i, 2)), nullptr, 16));
  }
  return bytes;
}

std::string repeated(std::string_view text, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

const std::string point_hex = "0101000000000000000000F03F0000000000000040";

TEST(Wkt, ReadsEverySpelling) {
  for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
           {" point( +1.50\t.5e1 ) ", "POINT (1.5 5)"},
           {"POINT (-0 1e-999)", "POINT (-0.0 0)"},
           {"POINT (1 2 3)", "POINT Z (1 2 3)"},
           {"POINT (1 2 3 4)", "POINT ZM (1 2 3 4)"},
           {"POINTM(1 2 3)", "POINT M (1 2 3)"},
           {"PointZM EMPTY", "POINT ZM EMPTY"},
           {"LINESTRING Z (1 2 nan,3 4 5)", "LINESTRING Z (1 2 NaN, 3 4 5)"},
           {"LINEARRING (0 0, 1 0, 0 1, 0 0)", "LINESTRING (0 0, 1 0, 0 1, 0 0)"},
           {"POLYGON ((0 0, 1 0, 0 1))", "POLYGON ((0 0, 1 0, 0 1, 0 0))"},
           {"MULTIPOINT (1 2, (3 4), EMPTY)", "MULTIPOINT ((1 2), (3 4), EMPTY)"},
           {"MULTIPOLYGON (EMPTY, (EMPTY))", "MULTIPOLYGON (EMPTY, (EMPTY))"},
           {"GEOMETRYCOLLECTION M (POINT (1 2 3))", "GEOMETRYCOLLECTION M (POINT M (1 2 3))"},
           {"GEOMETRYCOLLECTION (POINT (1 2), POINT Z (1 2 3))",
            "GEOMETRYCOLLECTION Z (POINT Z (1 2 NaN), POINT Z (1 2 3))"}}) {
    EXPECT_EQ(to_wkt(from_wkt(text)), expected);
  }
  EXPECT_EQ(from_wkt("SRID=4326;POINT(1 2)").crs(), "EPSG:4326");
  EXPECT_EQ(from_wkt("srid=0;POINT(1 2)").crs(), "");
}

TEST(Wkt, AFileHoldsGeometriesOnAnyLines) {
  EXPECT_EQ(rows_of(read_bytes("a.wkt", "POINT (1 2) POINT EMPTY\r\n\rLINESTRING (\n0 0,\n1 1\n)")),
            (Strings{"POINT (1 2)", "POINT EMPTY", "LINESTRING (0 0, 1 1)"}));
}

TEST(Wkt, FaultsHaveAPlaceAndACause) {
  EXPECT_EQ(fault_in("a.wkt", "POINT (1 2)\r\nPOINT (1 2x)"), "a.wkt:2:10: '2x' is not a number");
  EXPECT_EQ(fault_in("a.wkt", "\r\rPOINT (nan 2)"), "a.wkt:3:8: 'nan' is not a finite number");
  EXPECT_EQ(fault_in("a.wkt", "POINT (1 2 1e999)"), "a.wkt:1:12: '1e999' is too large for a double");
  EXPECT_EQ(fault_in("a.wkt", "POINT (1-2)"), "a.wkt:1:8: '1-2' is not a number");
  EXPECT_EQ(fault_in("a.wkt", "POINT (1, 2)"), "a.wkt:1:9: expected a number, found ','");
  EXPECT_EQ(fault_in("a.wkt", "LINESTRING (1 2, 3 4"), "a.wkt:1:21: the text ends early: expected ',' or ')'");
  EXPECT_EQ(fault_in("a.wkt", "LINESTRING (1 2, 3 4 5 6)"),
            "a.wkt:1:18: this vertex has 4 numbers, but its geometry has 2 for each");
  EXPECT_EQ(fault_in("a.wkt", "SRID=1;POINT EMPTY\nSRID=2;POINT EMPTY"),
            "a.wkt:2:6: the CRS 'EPSG:2' differs from the earlier 'EPSG:1', and a layer has only one");
  EXPECT_TRUE(fault_in("a.wkt", "CIRCULARSTRING (0 0, 1 1, 2 0)").ends_with("found 'CIRCULARSTRING'"));
}

TEST(Wkb, ReadsEverySpelling) {
  for (const auto& [digits, expected] : std::vector<std::pair<std::string, std::string>>{
           {point_hex, "POINT (1 2)"},
           {"00000000013FF00000000000004000000000000000", "POINT (1 2)"},
           {"00000003E93FF000000000000040000000000000004008000000000000", "POINT Z (1 2 3)"},
           {"00800000013FF000000000000040000000000000004008000000000000", "POINT Z (1 2 3)"},
           {"00000007D13FF000000000000040000000000000004008000000000000", "POINT M (1 2 3)"},
           {"00400000013FF000000000000040000000000000004008000000000000", "POINT M (1 2 3)"},
           {"0101000000000000000000f87f000000000000f87f", "POINT EMPTY"},
           {"0000000BBA00000000", "LINESTRING ZM EMPTY"},
           {"000000000400000001" + point_hex, "MULTIPOINT ((1 2))"}}) {
    EXPECT_EQ(to_wkt(from_wkb(digits)), expected);
    EXPECT_EQ(to_wkt(from_wkb("\\x" + digits)), expected);
    EXPECT_EQ(to_wkt(from_wkb(from_hex(digits))), expected);
  }
  EXPECT_EQ(from_wkb("0102000020E610000000000000").crs(), "EPSG:4326");
  EXPECT_EQ(read_bytes("a.wkb", point_hex + "\r\n" + point_hex + point_hex + "\n").size(), 3U);
}

TEST(Wkb, WritesLittleEndianIso) {
  EXPECT_EQ(to_wkb(Geometry::point({1, 2})), from_hex(point_hex));
  EXPECT_EQ(to_wkb(from_wkt("POINT EMPTY")), from_hex("0101000000000000000000F87F000000000000F87F"));
  EXPECT_EQ(to_wkb(from_wkt("MULTIPOLYGON Z (EMPTY)")), from_hex("01EE0300000100000001EB03000000000000"));
}

TEST(Wkb, FaultsHaveAPlaceAndACause) {
  const auto fault = [](const std::string& digits) { return fault_in("a.wkb", from_hex(digits)); };
  EXPECT_EQ(fault("0102000000FFFFFFFF00"),
            "a.wkb: byte 6: the data ends early: 4294967295 vertices do not fit in the 1 bytes left");
  EXPECT_EQ(fault("010100000000"), "a.wkb: byte 7: the data ends early, inside a geometry");
  EXPECT_EQ(fault(point_hex + "07"), "a.wkb: byte 22: a geometry begins with the byte order 0 or 1, not with 7");
  EXPECT_EQ(fault("010800000000000000"),
            "a.wkb: byte 2: the geometry type 8 is none of points, lines, polygons and their collections");
  EXPECT_EQ(fault("010600000001000000" + point_hex), "a.wkb: byte 10: a MultiPolygon cannot hold a Point");
  EXPECT_EQ(fault("00000000017FF00000000000004000000000000000"), "a.wkb: byte 6: the vertex (inf, 2) is not finite");
  EXPECT_EQ(fault_in("a.wkb", point_hex + "\n0102000g0000000000"),
            "a.wkb:2:8: expected a hexadecimal digit, found 'g'");
}

TEST(Encodings, HoldExactlyOneGeometry) {
  EXPECT_THROW(from_wkt(""), ParseError);
  EXPECT_THROW(from_wkb({}), ParseError);
  EXPECT_THROW(from_geojson(""), ParseError);
  EXPECT_THROW(from_wkt("POINT (1 2) POINT (3 4)"), ParseError);
  EXPECT_THROW(from_wkb(point_hex + point_hex), ParseError);
  EXPECT_EQ(to_geojson(Geometry()), "null");
  EXPECT_EQ(from_geojson("null").type(), GeometryType::none);
  EXPECT_EQ(to_wkt(from_wkb(to_wkb(Geometry()))), "GEOMETRYCOLLECTION EMPTY");
}

TEST(Encodings, NestingHasALimit) {
  const auto wkt = [](std::size_t n) { return repeated("GEOMETRYCOLLECTION (", n) + "POINT (1 2)" + repeated(")", n); };
  const Geometry deepest = from_wkt(wkt(64));
  EXPECT_EQ(to_wkt(from_geojson(to_geojson(from_wkb(to_wkb(deepest))))), wkt(64));

  constexpr std::size_t far_too_deep = 100000;
  const std::string json = repeated(R"({"type":"GeometryCollection","geometries":[)", far_too_deep);
  for (const std::string& bytes : {wkt(65), wkt(far_too_deep), repeated("010700000001000000", far_too_deep),
                                   json + repeated("]}", far_too_deep)}) {
    EXPECT_TRUE(fault_in("a", bytes).ends_with("nested deeper than the limit of 64"));
  }
  const std::string value = repeated("[", far_too_deep) + repeated("]", far_too_deep);
  EXPECT_EQ(values_of(read_bytes("a", R"({"type":"Feature","properties":{"a":)" + value + "}}"), "a"),
            Strings{"json:" + value});
}

}  // namespace
}  // namespace gnomon::io_test
