#include "io/samples.hpp"

namespace gnomon::io_test {
namespace {

Layer table(const std::string& text, const ReadOptions& options = {}) { return read_bytes("a.csv", text, options); }

TEST(Csv, FindsTheCoordinatesInAnyDialect) {
  for (const char* text :
       {"x,y\n1.5,2\n", "Y,name,X\r\n2,a,1.5", "lat;lon\r2;1,5\r", "Longitude (deg)\tLatitude (deg)\n1.5\t2",
        "northing  easting\n 2 \t 1.5 \n", "POINT_X|POINT_Y\n1.5|2", "\n\"x\" , \"y\"\n,\n\n\"1.5\" , 2\n,\n",
        "x,\ty\n1.5,\t2", "sep=;\nx;y;a,b,c,d\n1.5;2;", "x,y,\n1.5,2,\n", "# x,y\n+15e-1,2.", "1.5,2", "1.5 2",
        "1,5;2,0", "lon,lat,x,y\n7,8,1.5,2", "geometry,x,y\nround,1.5,2", "x,y,WKT\n7,8,POINT (1.5 2)",
        "wkt\nPOINT (1.5 2)", "id,geom\n1,0101000000000000000000F83F0000000000000040"}) {
    EXPECT_EQ(rows_of(table(text)), Strings{"POINT (1.5 2)"}) << text;
  }
}

TEST(Csv, ReadsZAndMAndRowsWithoutGeometry) {
  EXPECT_EQ(rows_of(table("m,z,y,x,a\n4,3,2,1,a\n,,2,1,b\n,,,,c")),
            (Strings{"POINT ZM (1 2 3 4)", "POINT (1 2)", "none"}));
  const Layer headless = table("1 2 3 4");
  EXPECT_EQ(rows_of(headless), Strings{"POINT Z (1 2 3)"});
  EXPECT_EQ(values_of(headless, "column_4"), Strings{"number:4"});
}

TEST(Csv, OptionsNameTheColumns) {
  const Layer layer = table("x,y,u,V\n1,2,3,4", {.x = "u", .y = "v"});
  EXPECT_EQ(rows_of(layer), Strings{"POINT (3 4)"});
  EXPECT_EQ(attribute_names(layer), (Strings{"x", "y"}));
  EXPECT_EQ(rows_of(table("x,y,z\n1,2,3", {.y = "z"})), Strings{"POINT (1 3)"});
  EXPECT_EQ(rows_of(table("9 1 2", {.x = "column_2", .y = "column_3"})), Strings{"POINT (1 2)"});
  EXPECT_EQ(fault_in("a.csv", "x,y\n1,2", {.x = "u"}), "a.csv:1:1: there is no column 'u' among 'x', 'y'");
}

TEST(Csv, AColumnHoldsNumbersOnlyIfAllItsValuesDo) {
  const Layer layer =
      table("x,y,n,code,b,t\n0,0,1.50,12,true,\"a,\"\"b\"\"\r\nc\"\n0,0,\"\",,,\"\"\n0,0,-2e3,007,false,5\" nail");
  EXPECT_EQ(values_of(layer, "n"), (Strings{"number:1.50", "null:", "number:-2e3"}));
  EXPECT_EQ(values_of(layer, "code"), (Strings{"text:12", "null:", "text:007"}));
  EXPECT_EQ(values_of(layer, "b"), (Strings{"boolean:true", "null:", "boolean:false"}));
  EXPECT_EQ(values_of(layer, "t"), (Strings{"text:a,\"b\"\r\nc", "text:", "text:5\" nail"}));
}

TEST(Csv, RepeatedAndMissingNamesLoseNoColumn) {
  Strings warnings;
  const Layer layer = read_bytes("a.csv", ",x,y,a,a,a_2,\n0,1,2,3,4,5,", {}, collecting(warnings));
  EXPECT_EQ(attribute_names(layer), (Strings{"column_1", "a", "a_3", "a_2"}));
  EXPECT_EQ(warnings, Strings{"a.csv: two columns are called 'a'; the later one becomes 'a_3'"});
}

TEST(Csv, FaultsHaveAPlaceAndACause) {
  for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
           {"a,x,y\n\"é\né\",1,2o", "3:6: '2o' in column 'y' is not a number"},
           {"x,y\nnan,1", "2:1: 'nan' in column 'x' is not a finite number"},
           {"1,-inf", "1:3: '-inf' in column 'column_2' is not a finite number"},
           {"x,y\n\"1,234\",1", "2:2: '1,234' in column 'x' is not a number"},
           {"x;y\n1,5;1.234", "2:5: '1.234' has another decimal mark than the ',' of earlier coordinates"},
           {"x,y\n1,", "2:3: there is no number in column 'y', though the row has other coordinates"},
           {"x,y\n1,2\n3", "3:2: this row has 1 field, but the first has 2"},
           {"x,y\n1,2,3", "2:5: this row has 3 fields, but the first has 2"},
           {"x,y,a\n1,2,\"b", "2:5: the text ends early: this quote is not closed"},
           {"x,y,a\n1,2,\"b\"c", "2:8: expected a delimiter after the closing quote, found 'c'"},
           {"x,y,x\n1,2,3", "1:5: two columns are called 'x', and either could hold the coordinates"},
           {"a,wkt\n1,\"LINESTRING (0 0, 1 b)\"", "2:23: 'b' is not a number"},
           {"x,y,a\n1,2,Z\xFCrich", "2:6: the byte 0xFC is not UTF-8 text; save the file as UTF-8"},
           {"7\n8", "1:1: a row needs two numbers, x and y, but this one has one"}}) {
    EXPECT_EQ(fault_in("a.csv", text), "a.csv:" + expected);
  }
  EXPECT_TRUE(fault_in("a.csv", "name,x\na,1").starts_with("a.csv:1:1: no coordinate columns among 'name', 'x';"));
}

TEST(Csv, WritesBackWhatItRead) {
  for (const char* text : {"x,y\n", "x,y\n1,2\n\"\",\n", "x,y,z,m\n1,2,3,\n1,2,,4\n",
                           "x,y,\"a;b;c;d\",n\n1,2,\" a \",1.50\n,,\"\"\"\n\",\n1,2,\"\",2\n",
                           "WKT\n\"POINT EMPTY\"\n\"\"\n", "WKT,x,y\n,1,2\n\"LINESTRING (0 0, 1 1)\",3,4\n"}) {
    EXPECT_EQ(write_bytes(table(text), Format::csv), text);
  }
}

TEST(Csv, NamesThatClashAreNumbered) {
  const Layer layer = read_bytes("a.json", R"({"type":"Feature","id":1,"geometry":{"type":"Point","coordinates":[8,9]},
      "properties":{"id":2,"x":3,"x_2":4,"Z":5,"wkt":"POINT EMPTY","lon":6,"lat":7}})");
  Strings warnings;
  const std::string text = write_bytes(layer, Format::csv, collecting(warnings));
  EXPECT_EQ(text, "x,y,id_2,id,x_3,x_2,Z_2,wkt_2,lon,lat\n8,9,1,2,3,4,5,POINT EMPTY,6,7\n");
  EXPECT_EQ(warnings.size(), 4U);
  EXPECT_EQ(rows_of(table(text)), Strings{"POINT (8 9)"});
  EXPECT_EQ(table(text).attributes().size(), 8U);
}

}  // namespace
}  // namespace gnomon::io_test
