#include "io/samples.hpp"

namespace gnomon::io_test {
namespace {

const std::string collection =
    R"({"type":"FeatureCollection","name":"a \"b\"","crs":{"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::32632"}},"features":[
{"type":"Feature","id":"k","properties":{"n":12345678901234567890123,"t":"é\n\u0001\\","o":{"a b":[1.50,null]}},"geometry":{"type":"Point","coordinates":[1,-0.0,3]}},
{"type":"Feature","properties":{"n":null,"b":true},"geometry":null},
{"type":"Feature","id":7,"properties":{"n":"1"},"geometry":{"type":"Polygon","coordinates":[]}}
]}
)";

TEST(GeoJson, KeepsAttributesIdsNameAndCrs) {
  const Layer layer = read_bytes("a.geojson", collection);
  EXPECT_EQ(rows_of(layer), (Strings{"POINT Z (1 -0.0 3)", "none", "POLYGON EMPTY"}));
  EXPECT_EQ(attribute_names(layer), (Strings{"n", "t", "o", "b"}));
  EXPECT_EQ(values_of(layer, "n"), (Strings{"number:12345678901234567890123", "null:", "text:1"}));
  EXPECT_EQ(values_of(layer, "t"), (Strings{"text:é\n\1\\", "absent:", "absent:"}));
  EXPECT_EQ(values_of(layer, "b"), (Strings{"absent:", "boolean:true", "absent:"}));
  EXPECT_EQ(values_of(layer.ids()), (Strings{"text:k", "absent:", "number:7"}));
  EXPECT_EQ(layer.name(), "a \"b\"");
  EXPECT_EQ(layer.crs(), "EPSG:32632");
  EXPECT_EQ(write_bytes(layer, Format::geojson), collection);
}

TEST(GeoJson, MembersComeInAnyOrder) {
  const Layer layer = read_bytes("a.json", R"({ "features" : [ { "geometry" : { "geometries" : [
      { "coordinates" : [ [ 1 , 2 ] ] , "type" : "MultiPoint" } ] , "type" : "GeometryCollection" } ,
      "properties" : { "type" : [ 1 , "a b" ] , "\u0061" : 1.0 } , "type" : "Feature" } ] ,
      "type" : "FeatureCollection" } )");
  EXPECT_EQ(rows_of(layer), Strings{"GEOMETRYCOLLECTION (MULTIPOINT ((1 2)))"});
  EXPECT_EQ(values_of(layer, "type"), Strings{R"(json:[1,"a b"])"});
  EXPECT_EQ(values_of(layer, "a"), Strings{"number:1.0"});
}

TEST(GeoJson, ReadsTheNamesOfACrs) {
  const auto crs = [](const std::string& member) {
    return from_geojson(R"({"type":"Point","coordinates":[],"crs":)" + member + "}").crs();
  };
  EXPECT_EQ(crs(R"({"type":"name","properties":{"name":"urn:ogc:def:crs:OGC:1.3:CRS84"}})"), "EPSG:4326");
  EXPECT_EQ(crs(R"({"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG:6.6:3857"}})"), "EPSG:3857");
  EXPECT_EQ(crs(R"({"type":"name","properties":{"name":"ESRI:54009"}})"), "ESRI:54009");
  EXPECT_EQ(crs(R"({"type":"EPSG","properties":{"code":2056}})"), "EPSG:2056");
  EXPECT_EQ(crs("null"), "");
}

TEST(GeoJson, WarnsOnceOfWhatItLeavesOut) {
  const std::string feature = R"({"type":"Feature","title":"t","bbox":[0,0,1,1],
      "geometry":{"type":"Point","coordinates":[1,2,3,4,5],"style":{}}})";
  Strings warnings;
  const Layer layer =
      read_bytes("a.json", R"({"type":"FeatureCollection","features":[)" + feature + "," + feature + "]}", {},
                 collecting(warnings));
  EXPECT_EQ(to_wkt(layer[1]), "POINT ZM (1 2 3 4)");
  EXPECT_EQ(warnings, (Strings{"a.json: a layer has no place for foreign members; left out: 'style', 'title'",
                               "a.json: positions have numbers beyond x, y, Z and M; they are left out"}));
}

TEST(GeoJson, FaultsHaveAPlaceAndACause) {
  for (const auto& [rest, expected] : std::vector<std::pair<std::string, std::string>>{
           {R"("coordinates":[1,2e]})", "2:18: '2e' is not a JSON number"},
           {R"("coordinates":[1,NaN]})", "2:18: 'NaN' is not a JSON number"},
           {R"("coordinates":[1,1e999]})", "2:18: '1e999' is too large for a double"},
           {R"("coordinates":[1,"2"]})", R"(2:18: expected a number, found '"2"')"},
           {R"("coordinates":[[1,2]]})", "2:16: expected a number, found an array"},
           {R"("coordinates":[1]})", "2:15: a position needs two numbers, but this one has 1"},
           {R"("coordinates":[1 2]})", "2:18: expected ',' or ']', found '2'"},
           {R"("coordinates":[1,2)", "2:19: the text ends early: expected ',' or ']'"},
           {R"("coordi)", "2:1: the text ends early: this string is not closed"},
           {R"("coordinates":[1,2],})", "2:21: expected a name in double quotes, found '}'"},
           {R"("coordinates":[1,2]} {})", "2:22: expected nothing after the end of the JSON value, found '{'"},
           {R"("coordinates":[],"coordinates":[]})", "2:18: the name 'coordinates' comes twice in one object"},
           {R"("coordinates":[],"bbox":[1,,2]})", "2:28: expected a value, found ','"},
           {R"("é":"\q"})", R"(2:6: '\q' is not a JSON escape)"},
           {R"("a":"\ud800"})", R"(2:6: '\ud800' is half of a surrogate pair)"},
           {R"("a":"\udc00"})", R"(2:6: '\udc00' is half of a surrogate pair)"},
           {"\"a\":\"\xE9\"}", "2:6: the byte 0xE9 is not UTF-8 text; save the file as UTF-8"},
           {R"("a":1})", R"(1:1: this Point has no "coordinates")"}}) {
    EXPECT_EQ(fault_in("a.json", "{\"type\":\"Point\",\n" + rest), "a.json:" + expected);
  }
  EXPECT_EQ(fault_in("a.json", R"({"type":"Feature":1})"), "a.json:1:18: expected ',' or '}', found ':'");
  EXPECT_EQ(fault_in("a.json", R"({"coordinates":[1,2]})"), R"(a.json:1:1: this object has no "type")");
  EXPECT_EQ(fault_in("a.json", "[1]"), "a.json:1:1: expected a GeoJSON object, found '['");
  EXPECT_EQ(fault_in("a.json", R"({"type":"Feature","properties":{"a":1,"a":2}})"),
            "a.json:1:39: the name 'a' comes twice in one object");
}

}  // namespace
}  // namespace gnomon::io_test
