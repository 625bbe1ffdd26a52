#include "plan/plan.hpp"
#include "support/catch.hpp"
#include "support/tables.hpp"

namespace converter {
namespace {

std::string short_options(const std::string& options) {
  return options.substr(std::string_view("--columns ").size());
}

/// The plan for the table `text`, written as --columns would state it. If the planner asks a
/// question instead, the result is "?" followed by each plan that it offers, each after a "|".
std::string planned(std::string_view text, const std::string& options = "") {
  const Surveyed table(text, options);
  const Outcome outcome = resolve(table.survey, table.choice);
  if (const auto* plan = std::get_if<Plan>(&outcome)) {
    return short_options(options_for(plan->layout(), table.settings)) +
           (plan->notes().empty() ? "" : " noted");
  }
  std::string offers = "?";
  for (const Offer& offer : std::get<Question>(outcome).offers)
    offers += " | " + short_options(offer.options);
  return offers;
}

/// `count` lines of `row`, to follow a header.
std::string repeated_rows(int count, std::string_view row) {
  std::string lines;
  for (int i = 0; i < count; ++i) lines.append("\n").append(row);
  return lines;
}

/// `planned` for a table of 100 rows, of which `count` are `row` and the rest are `other`.
std::string planned_with(const std::string& header, int count, std::string_view row,
                         std::string_view other, const std::string& options = "") {
  return planned(header + repeated_rows(count, row) + repeated_rows(100 - count, other), options);
}

}  // namespace

TEST_CASE("plan: an angle over several columns, in any usual order") {
  CHECK(planned("Lat,Min,Sec,Long,Min,Sec\n44,31,15,-110,16,30") ==
        "lat=1,lat-min=2,lat-sec=3,lon=4,lon-min=5,lon-sec=6");
  CHECK(planned("LatD,LatM,LatS,NS,LonD,LonM,LonS,EW\n41,5,59,N,80,39,0,W") ==
        "lat=1,lat-min=2,lat-sec=3,ns=4,lon=5,lon-min=6,lon-sec=7,ew=8");
  CHECK(planned("lat_deg,lon_deg,lat_min,lon_min\n44,10,31.5,2") ==
        "lat=1,lat-min=3,lon=2,lon-min=4");
  CHECK(planned("Dir,Lon,Min,Dir,Lat,Min\nW,70,16.2,S,33,31.2") ==
        "lat=5,lat-min=6,ns=4,lon=2,lon-min=3,ew=1");
  CHECK(planned("Lat (°),Lat ('),Lat (″),Lon (°),Lon ('),Lon (″)\n44,31,15,-110,16,30") ==
        "lat=1,lat-min=2,lat-sec=3,lon=4,lon-min=5,lon-sec=6");
  CHECK(planned("Latitude,,Longitude,\n44,31.5,10,2") == "lat=1,lat-min=2,lon=3,lon-min=4");
  CHECK(planned("lat,strona,lon,kierunek\n33.5,S,70.2,W") == "lat=1,ns=2,lon=3,ew=4 noted");
  CHECK(planned("lat,lon,quadrant\n33.5,70.2,SW") == "lat=1,ns=3,lon=2,ew=3");
  CHECK(planned("Grad,Min,N/S,Grad,Min,O/W\n33,31,S,70,16,W") ==
        "lat=1,lat-min=2,ns=3,lon=4,lon-min=5,ew=6 noted");
  CHECK(planned("a,44,31,N,110,16,W") == "lat=2,lat-min=3,ns=4,lon=5,lon-min=6,ew=7 noted");
}

TEST_CASE("plan: a neighbour that could change the position is a reason to ask") {
  CHECK(planned("lat,a,lon,b\n44,31,10,2") == "? | lat=1,lat-min=2,lon=3,lon-min=4 | lat=1,lon=3");
  CHECK(planned("Lat,Lon,Min,Min\n44,10,31,2") ==
        "? | lat=1,lat-min=3,lon=2,lon-min=4 | lat=1,lon=2");
  CHECK(planned("lat,N/S,lon,E/W\n33.5,S,70.2,") == "lat=1,ns=2,lon=3 noted");
  CHECK(planned("hole,zone,easting\nH1,12T,559312.4") == "? | text=2");
  CHECK(planned("lat,lon,side\n33.5,70.2,W") == "? | lat=1,lon=2,ew=3 | lat=1,lon=2");
  CHECK(planned("lat,lat_hemisphere,lon\n33.5,юг,70.2") == "lat=1,ns=2,lon=3 noted");
  CHECK(planned("lat,ns,lon,eo\n33.5,S,70.2,O") ==
        "? | lat=1,ns=2,lon:west=3,ew=4 | lat=1,ns=2,lon:east=3,ew=4");
}

TEST_CASE("plan: columns that merely look related raise no question") {
  for (const char* table : {"lat,lon,wind_dir\n50.5,10.2,W", "lat,lon,side\n50.5,-10.2,W",
                            "lat,lon,min,max\n50.5,10.2,3,9",
                            "lat,lon,lat_min,lat_max,lon_min,lon_max\n50,10,49,51,9,11",
                            "lat,lon,lat_error,lon_error\n50.5,10.2,1.2,0.8",
                            "lat,lon,lat_wobble,lon_wobble\n50.5,10.2,1.2,0.8",
                            "lat,lon,x,y,long_name,latest\n50.5,10.2,3,4,a,5",
                            "lat,lon,verbatimLatitude,verbatimLongitude\n50.5,10.2,50,10",
                            "lat,lon,private_lat,private_lon\n50.5,10.2,,",
                            "lat,lon,Datum,verticalDatum\n50.5,10.2,20.12.2026,local",
                            "lat,lon,mgrs\n0,3,31NEA0000000000",
                            "lat,lon,lat_nad27,lon_nad27\n44.5,-110.2,44.501,-110.201",
                            "lat,lon,easting,northing,epsg\n51.5,-0.1,530000,180000,27700"}) {
    INFO(table);
    CHECK(planned(table) == "lat=1,lon=2");
  }
}

TEST_CASE("plan: a direction in the header, in five languages") {
  for (const char* header :
       {"South latitude,West longitude", "Lat (°S),Lon (°W)", "Latitud Sur,Longitud Oeste",
        "Latitud (S),Longitud (O)", "LATITUDE_SUL,LONGITUDE_OESTE", "Latitude sud,Longitude ouest",
        "Südliche Breite,Westliche Länge"}) {
    INFO(header);
    CHECK(planned(std::string(header) + "\n33.5,70.2") == "lat:south=1,lon:west=2");
  }
  CHECK(planned("Breite (N),Länge (O)\n50.5,10.2") == "lat=1,lon:east=2");
  CHECK(planned("Lat (N),Lon (E)\n-50.5,-10.2") == "lat=1,lon=2");
  CHECK(planned("Lat,Lon (W)\n44.5,-110.2") == "? | lat=1,lon:positive-west=2 | lat=1,lon=2");
  for (const char* header : {"Lat,Lon (O)", "Lat,Lon (-W)", "Lat,Lon (W negative)"}) {
    CHECK(planned(std::string(header) + "\n44.5,110.2") == "? | lat=1,lon:west=2 | lat=1,lon=2");
  }
  CHECK(planned("s_lat,s_lon\n44.5,110.2") == "? | lat:south=1,lon=2 | lat=1,lon=2");
}

TEST_CASE("plan: headers and cells must agree") {
  CHECK(planned("lat,lon\n-110.2,44.5\n10.2,50.5\n120.3,30.2") == "? | lat=2,lon=1 | lat=1,lon=2");
  CHECK(planned("lat,lon\n4431.25,-11016.5") == "? | lat:ddmm=1,lon:ddmm=2");
  CHECK(planned("latitudeE7,longitudeE7\n445300000,-1102700000") == "lat:e7=1,lon:e7=2");
  CHECK(planned("lat_rad,lon_rad\n44.5,-110.2") == "? | lat=1,lon=2");
  CHECK(planned("y,x,lat_wobble,lon_wobble\n44.53,-110.27,12.25,8.75") ==
        "? | lat=1,lon=2 | lat=3,lon=4");
  CHECK(planned("Easting,Northing\n10.2,50.5", "--zone 12north") ==
        "? | lat=2,lon=1 | lat=1,lon=2");
  CHECK(planned("zone,easting,northing\n12N,4927481,559312") == "? | zone=1,easting=3,northing=2");
  CHECK(planned("lat,lon,mgrs\n0,4,31NEA0000000000") == "? | lat=1,lon=2 | text=3 --from mgrs");
}

TEST_CASE(
    "plan: a named latitude is doubted if a swap mends a fifth of the rows, and at least two") {
  const auto with_swapped = [](int swapped, int rows) {
    return planned("lat,lon" + repeated_rows(rows - swapped, "44.5,10.2") +
                   repeated_rows(swapped, "110.2,44.5"));
  };
  for (const auto& [swapped, rows] : {std::pair(2, 10), {20, 100}, {2, 3}}) {
    CHECK(with_swapped(swapped, rows) == "? | lat=2,lon=1 | lat=1,lon=2");
  }
  for (const auto& [swapped, rows] : {std::pair(2, 11), {20, 101}, {1, 2}}) {
    CHECK(with_swapped(swapped, rows) == "lat=1,lon=2 noted");
  }
}

TEST_CASE("plan: an order that no header states is doubted for one row, if a swap mends them all") {
  const std::string table = "n;position" + repeated_rows(99, "a;10.2, 50.5") + "\nb;110.2, 50.5";
  CHECK(planned(table) == "? | text=2 | text=2 --lon-first");
  CHECK(planned(table + "\nc;10.2, 150.5") == "text=2 noted");
  CHECK(planned(table + "\nc;110.2, 150.5") == "text=2 noted");
}

TEST_CASE("plan: an easting and a northing are doubted if over half of the rows look swapped") {
  const auto in_zone = [](int swapped) {
    return planned_with("easting,northing", swapped, "4927481,559312", "559312,4927481",
                        "--zone 12north");
  };
  CHECK(in_zone(50) == "easting=1,northing=2");
  CHECK(in_zone(51).starts_with("? | "));
  CHECK(in_zone(70).starts_with("? | easting=2,northing=1"));
  // The first of these rows is in Britain only if it is swapped, and the second only if it is not.
  const auto in_britain = [](int swapped) {
    return planned_with("x,y", swapped, "1000000,400000", "400000,1000000", "--from EPSG:27700");
  };
  CHECK(in_britain(50) == "easting=1,northing=2");
  CHECK(in_britain(51).starts_with("? | "));
  CHECK(in_britain(70) == "? | easting=2,northing=1 | easting=1,northing=2");
  // Rows that are outside Britain either way round do not count towards a swap.
  CHECK(planned_with("x,y", 50, "1000000,400000", "1000000,1000000", "--from EPSG:27700") ==
        "easting=1,northing=2");
}

TEST_CASE("plan: a column counts as a coordinate, or as part of one, from half of its rows") {
  CHECK(planned_with("lat,lon,mgrs", 50, "0,4,31NEA0000000000", "0,4,x") ==
        "? | lat=1,lon=2 | text=3 --from mgrs");
  CHECK(planned_with("lat,lon,mgrs", 49, "0,4,31NEA0000000000", "0,4,x") == "lat=1,lon=2");
  CHECK(planned_with("a,b", 50, "x,TQ3008080360", "x,lost") == "? | text=2 --from bng");
  CHECK(planned_with("a,b", 49, "x,TQ3008080360", "x,lost") == "?");
  // Minutes can follow only whole degrees.
  CHECK(planned_with("lat,min,lon,min", 50, "44,31,110,16", "44.5,31,110.5,16") ==
        "lat=1,lat-min=2,lon=3,lon-min=4");
  CHECK(planned_with("lat,min,lon,min", 49, "44,31,110,16", "44.5,31,110.5,16") == "lat=1,lon=3");
  CHECK(planned_with("lat,lon,hemisphere", 50, "33.5,70.2,S", "33.5,70.2,x") ==
        "lat=1,ns=3,lon=2 noted");
  CHECK(!planned_with("lat,lon,hemisphere", 49, "33.5,70.2,S", "33.5,70.2,x")
             .starts_with("lat=1,ns=3"));
}

TEST_CASE("plan: a column of another name could be a hemisphere from four fifths of its rows") {
  CHECK(planned_with("lat,lon,side", 80, "33.5,70.2,W", "33.5,70.2,x") ==
        "? | lat=1,lon=2 | lat=1,lon=2,ew=3");
  CHECK(planned_with("lat,lon,side", 79, "33.5,70.2,W", "33.5,70.2,x") == "lat=1,lon=2");
}

TEST_CASE("plan: an unusual delimiter is assumed if over half of the lines have it") {
  const auto with_colons = [](int count) {
    return planned(
        (repeated_rows(count, "a:44.5:-110.2") + repeated_rows(100 - count, "none")).substr(1));
  };
  CHECK(with_colons(50) == "?");
  CHECK(with_colons(51) == "lat=2,lon=3 noted");
}

TEST_CASE("plan: under an unknown word, numbers below 3, or rough ones below 30, could be errors") {
  const std::string header = "lat_wobble,lon_wobble\n";
  for (const char* row : {"2.99,1.25", "29.9,1.2"})
    CHECK(planned(header + row) == "? | lat=1,lon=2");
  for (const char* row : {"3.00,1.25", "30.0,1.2", "29.9,1.25", "29.9,-1.2"})
    CHECK(planned(header + row) == "lat=1,lon=2 noted");
}

TEST_CASE(
    "plan: under an unknown word, a rival needs four decimals, and two more than the angles") {
  const std::string header = "lat_wobble,lon_wobble,a,b\n";
  for (const char* row : {"44.53,-110.27,12.1234,8.1234", "44.531,-110.271,12.12345,8.12345"}) {
    CHECK(planned(header + row) == "? | lat=3,lon=4 | lat=4,lon=3 | lat=1,lon=2");
  }
  for (const char* row : {"44.5,-110.2,12.123,8.123", "44.531,-110.271,12.1234,8.1234"}) {
    CHECK(planned(header + row) == "lat=1,lon=2 noted");
  }
}

TEST_CASE("plan: two numbers whose order is not stated") {
  CHECK(planned("X,Y\n10.2,50.5") == "? | lat=2,lon=1 | lat=1,lon=2");
  CHECK(planned("X,Y\n10.2,50.5", "--from latlon") == "lat=2,lon=1 noted");
  CHECK(planned("n;position\na;10.2, 50.5") == "text=2 noted");
  CHECK(planned("n;position\na;10.2, 50.5\nb;110.2, 50.5") == "? | text=2 --lon-first | text=2");
  CHECK(planned("n;position\na;[10.2, 50.5]") == "? | text=2 --lon-first | text=2");
  CHECK(planned("n;X,Y\na;10.2, 150.5") == "? | text=2");
  CHECK(planned("a,10.2,50.5") == "lat=2,lon=3 noted");
  CHECK(planned("1,10.2,50.5\n2,10.3,50.6") == "lat=2,lon=3 noted");
  CHECK(planned("1,-110.2,44.5") == "? | lat=3,lon=2");
  CHECK(planned("1,559312.4,4927481.6\n2,559400.1,4927502.9") == "?");
}

TEST_CASE("plan: with no header, other columns that could hold a position are a reason to ask") {
  for (const char* table : {"DH1,559312.4,4927481.6,2100.5,-60.0,135.0",
                            "a,4431.80,N,11016.20,W,12.5,84.4", "a,12TWQ5931227481,0.012,0.015",
                            "a,445300000,-1102700000,x,1.5,2.5", "a,44.531,x,-110.271,x,1.5,2.5"}) {
    INFO(table);
    CHECK(planned(table).starts_with('?'));
  }
  // The planner does not ask about these tables. The other columns either give the same position,
  // or have too few decimals to rival a position that has six.
  CHECK(planned("a,0.000000,3.000000,x,500000.0,0.0") == "lat=2,lon=3 noted");
  CHECK(planned("a,45.000000,3.000000,x,500000.0,4982950.4") == "lat=2,lon=3 noted");
}

TEST_CASE("plan: no column is offered whose header plainly names something else") {
  CHECK(planned("temp,depth,a,b\n12.5,30.25,44.53,-110.27") == "? | lat=3,lon=4");
  CHECK(planned("dip,azimuth\n-60.5,135.5") == "?");
}

TEST_CASE("plan: a mine's own grid rivals a dip and an azimuth, but not fine angles") {
  CHECK(planned("A,15312.4,27481.6,210.5,-60.5,45.2\nB,15350.1,27500.2,211.2,-55.5,120.1")
            .starts_with("?"));
  CHECK(planned("A,1312.4,2481.6,410.5,-60,45\nB,1350.1,2500.2,411.2,-55,170").starts_with("?"));
  CHECK(planned("A,1312.4,2481.6,44.5312,-110.2734\nB,1350.1,2500.2,44.5398,-110.2711") ==
        "lat=4,lon=5 noted");
}

TEST_CASE("plan: the zone comes from a column, the options or the user") {
  CHECK(planned("Huso,Este,Norte,Hemisferio\n19,382058,6290341,Sur") ==
        "zone=1,hemisphere=4,easting=2,northing=3");
  CHECK(planned("x,y,epsg\n559312,4927481,32612") == "zone=3,easting=1,northing=2");
  CHECK(planned("N,E,Zone,time_zone\n4927481,559312,Pit A,-7", "--zone 12north") ==
        "easting=2,northing=1");
  CHECK(planned("1,4927481,559312,2100\n2,4927482,559313,2101", "--from EPSG:32612") ==
        "easting=3,northing=2 noted");
  CHECK(planned("lat,lon,easting,northing\n44.5,-110.2,559312,4927481", "--zone 13north") ==
        "lat=1,lon=2");
  CHECK(planned("Zone,E,N\n12,559312,4927481") ==
        "? | zone=1,easting=2,northing=3 --hemisphere north | zone=1,easting=2,northing=3 "
        "--hemisphere south");
  CHECK(planned("X_UTM12,Y_UTM12\n559312,4927481", "--hemisphere north") == "easting=1,northing=2");
  CHECK(planned("Easting (ft),Northing (ft)\n1835013,16166276", "--zone 12north") ==
        "? | easting:ft=1,northing:ft=2");
}

TEST_CASE("plan: heights and datums are sought only where the result needs them") {
  const std::string table = "lat,lon,elevation_ft,tree_height,datum\n1,2,3,4,NAD27";
  CHECK(planned(table) == "lat=1,lon=2,datum=5");
  CHECK(planned(table, "--to dms") == "lat=1,lon=2");
  CHECK(planned(table, "--to ecef --ignore-datum") == "lat=1,lon=2,height:ft=3");
  CHECK(planned(table, "--to ecef --ellipsoid CC") == "lat=1,lon=2,height:ft=3");
  CHECK(planned("lat,lon,alt,unit\n1,2,3,ft", "--to ecef") == "lat=1,lon=2,height=3,height-unit=4");
  CHECK(planned("lat,lon,alt_ft,alt_m\n1,2,3,1", "--to ecef") == "lat=1,lon=2,height:m=4");
  CHECK(planned("lat,lon,alt,elev\n1,2,3,1", "--to ecef") ==
        "? | lat=1,lon=2,height=3 | lat=1,lon=2,height=4");
  CHECK(planned("lat,lon,Alt [m]\n1,2,3", "--to ecef") == "lat=1,lon=2,height:m=3");
  CHECK(planned("lat,lon,Höhe (Fuß)\n1,2,3", "--to ecef") == "lat=1,lon=2,height:ft=3");
  CHECK(planned("lat,lon,height (stopa)\n1,2,3", "--to ecef") == "lat=1,lon=2,height=3 noted");
  CHECK(planned("dec_lat,dec_lon,datum_cd,dec_datum_cd\n1,2,NAD27,NAD83") == "lat=1,lon=2,datum=4");
  CHECK(planned("Surveyed on ED50\nlat,lon\n1,2") == "lat=1,lon=2 noted");
}

TEST_CASE("plan: listed columns keep what belongs to them, and named parts stand alone") {
  const std::string table = "Latitude,N/S,Longitude,E/W\n33.5,S,70.2,W";
  CHECK(planned(table, "--columns 1,3") == "lat=1,ns=2,lon=3,ew=4");
  CHECK(planned(table, "--columns 3,4,1,2") == "lat=1,ns=2,lon=3,ew=4");
  CHECK(planned(table, "--columns lon=longitude,lat:south=1") == "lat:south=1,lon=3");
  CHECK(planned("Lat,Lon (W)\n44.5,-110.2", "--columns 1,2") == "lat=1,lon=2 noted");
  CHECK(planned("a,b,c\n12T,559312,4927481", "--columns a,b,c") == "zone=1,easting=2,northing=3");
  for (const char* wrong :
       {"lat=1", "lat=1,lon=9", "lat=1,lon=3,2", "lat:west=1,lon=3", "lat=1,lon=3,text=2",
        "lat=1,lon=3,lat=2", "x=1,y=2,z=3", "lat=1,lon=3,lat-sec=2"}) {
    CHECK_THROWS_AS(planned(table, std::string("--columns ") + wrong), UsageError);
  }
}

TEST_CASE("plan: --columns states every part with every unit and direction") {
  for (std::size_t unit = 0; unit < units.size(); ++unit) {
    for (const Direction direction :
         {Direction::by_sign, Direction::positive, Direction::negative, Direction::flipped}) {
      const Unit angle = is_angle(static_cast<Unit>(unit)) ? static_cast<Unit>(unit) : Unit::none;
      const Unit length = is_length(static_cast<Unit>(unit)) ? static_cast<Unit>(unit) : Unit::none;
      for (const std::vector<Field>& fields : std::vector<std::vector<Field>>{
               {{Part::lat, 0, angle, direction},
                {Part::lat_minutes},
                {Part::lat_seconds},
                {Part::north_south},
                {Part::lon, 0, angle, direction},
                {Part::lon_minutes},
                {Part::lon_seconds},
                {Part::east_west}},
               {{Part::zone},
                {Part::letter},
                {Part::easting, 0, length},
                {Part::northing, 0, length}},
               {{Part::zone}, {Part::hemisphere}, {Part::easting}, {Part::northing}, {Part::datum}},
               {{Part::x, 0, length}, {Part::y, 0, length}, {Part::z, 0, length}},
               {{Part::text},
                {Part::text},
                {Part::height, 0, length},
                {Part::height_unit},
                {Part::height_side}}}) {
        CHECK(choice_from(settings_of(options_for({fields}, {})).columns).fields == fields);
      }
    }
  }
}

}  // namespace converter
