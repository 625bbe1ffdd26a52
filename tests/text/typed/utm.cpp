#include "support/reading.hpp"

TEST_CASE("UTM and UPS, by band or hemisphere, zone first or last") {
  check_all(
      "48.8583019 -2.2945014",
      {"30U 551748 5411944", "30 u 551748.0, 5411944.0", "30N 551748 5411944",
       "30north 551748 5411944", "30U,551748,5411944", "30U 551748,5411944",
       "UTM zone 30U 551748E 5411944N", "551748 5411944 30U", "551748mE 5411944mN Zone 30 North",
       "5411944 m N, 551748 m E, 30U", "30U E551748 N5411944", "30U N 5411944 E 551748",
       "30U;551748,0;5411944,0", "Zone: 30U Easting: 551748 Northing: 5411944",
       "30,U,551748,5411944", "UTM 551748 5411944 30N"});
  check_all("-80.2880682 -92.1210964", {"UPS south 920000 1960000", "UPS S 920000 1960000",
                                        "A 920000 1960000", "920000mE 1960000mN A"});
  CHECK(parse_utm_ups("-31 345009 6700123")->zone == Zone::utm(31, south));
  CHECK(parse_utm_ups("31 north -5 -1106.828") == UtmUps{Zone::utm(31, north), -5, -1106.828});
}

TEST_CASE("the letter S is south only where it cannot be band S") {
  CHECK(parse_utm_ups("18S 280000 8670000")->zone == Zone::utm(18, south));
  for (const char* text : {"11S 481954 3768406", "11S, 481954mE, 3768406mN"}) {
    CHECK(code_of(parse_utm_ups(text)) == ErrorCode::ambiguous);
    CHECK(parse_hybrid(text)->zone == Zone::utm(11, north));
    CHECK(parse_utm_ups(text, UtmLetter::hemisphere)->zone == Zone::utm(11, south));
  }
  CHECK(code_of(parse_hybrid("18S 280000 8670000")) == ErrorCode::outside_band);
  CHECK(code_of(parse_hybrid("30N 551748 5411944")) == ErrorCode::outside_band);
  CHECK(code_of(parse_utm_ups("30U 551748 5411944", UtmLetter::hemisphere)) == ErrorCode::syntax);
}

// The places are GeographicLib's.
TEST_CASE("a northing labelled S is south of the equator") {
  check_all("-22.9934183 -43.9038536", {"23 K 612345.00 m E 7456789.00 m S",
                                        "23 612345 m E 7456789 m S", "7456789mS 612345mE 23K"});
  CHECK(parse_utm_ups("23 S 612345 m E 3756789 m S")->zone == Zone::utm(23, south));
  check_refused(ErrorCode::outside_band, {"23 N 612345 m E 7456789 m S", "30U 551748mE 5411944mS"});
}

TEST_CASE("the zone may be given apart, for numbers that can only be metres") {
  const ReadOptions options{.zone = Zone::utm(12, north)};
  check_all(
      "44.4982153 -110.2539341",
      {"559312.4 4927481.6", "559312,4; 4927481,6", "559312.4,4927481.6", "559312.4mE 4927481.6mN",
       "N 4927481.6 E 559312.4", "UTM: 559312.4 4927481.6 (WGS 84)", "12 559312.4 4927481.6"},
      options);
  check_all("48.8583333 2.2944444", {"48.8583333 2.2944444", "485130N 0021740E"}, options);
  check_all("48.8583019 -2.2945014", {"30U 551748 5411944"}, options);
  CHECK(std::get<UtmUps>(parse_coordinate("-32000 6734000", options)->value).easting == -32000);
  for (const char* slip :
       {"48.8611 23358", "488611 2.3358", "-999 -999", "999999 999999", "486130N 0021740E",
        "441212N 551212E", "13 559312 4927481", "12 217402,3"}) {
    INFO(slip);
    CHECK_FALSE(parse_coordinate(slip, options));
  }
  CHECK(parse_utm_ups("100 50", options) == UtmUps{options.zone, 100, 50});
  CHECK_FALSE(parse_utm_ups("12 559312", options));
  check_refused(ErrorCode::bad_zone, {"559312.4 4927481.6"});
  check_refused(ErrorCode::bad_zone, {"559312.4 4927481.6"}, {.zone = Zone::utm(61, north)});
}

TEST_CASE("the hemisphere may be given apart, but the text's own comes first") {
  const ReadOptions options{.hemisphere = south};
  check_all(
      "-22.9934183 -43.9038536",
      {"23 612345 7456789", "23,612345,7456789", "zone 23 612345E 7456789N", "612345 7456789 23"},
      options);
  check_all("48.8583019 -2.2945014", {"30U 551748 5411944", "30N 551748 5411944"}, options);
  CHECK(parse_utm_ups("11S 481954 3768406", options)->zone == Zone::utm(11, south));
  CHECK(parse_utm_ups("11S 481954 3768406", {.hemisphere = north})->zone == Zone::utm(11, north));
  for (const char* slip :
       {"612345 7456789,6", "12 44.5 400", "-31 485130 44.5", "002 551748 +48"}) {
    CHECK_FALSE(parse_coordinate(slip, options));
  }
  CHECK(says("23 612345 7456789", "ReadOptions::hemisphere"));
}

TEST_CASE("plain UTM reads the same with a space before it, which no short cut takes") {
  const auto same = [](const auto& plain, const auto& padded) {
    return plain.has_value() == padded.has_value() && (plain || code_of(plain) == code_of(padded));
  };
  std::vector<std::string> letters{"", " north", " South", "north", " n", "SOUTH"};
  for (char letter = 'A'; letter <= 'Z'; ++letter) {
    letters.emplace_back(1, letter);
    letters.emplace_back(1, static_cast<char>(letter - 'A' + 'a'));
  }
  Random random(7);
  int read = 0;
  for (int i = 0; i < 20'000; ++i) {
    const std::string gap = i % 2 == 0 ? " " : "; ";
    std::string text(i % 11 == 0 ? 1 : 0, '0');
    text.append(std::to_string(random.whole(0, 61)))
        .append(letters[static_cast<std::size_t>(i) % letters.size()]);
    text.append(gap)
        .append(std::to_string(random.whole(0, 1'100'000)))
        .append(i % 3 == 0 ? ".25" : "");
    text.append(gap).append(std::to_string(random.whole(0, i % 5 == 0 ? 500 : 11'000'000)));
    ReadOptions options{.utm_letter = static_cast<UtmLetter>(random.whole(0, 2))};
    if (i % 7 < 4) options.hemisphere = i % 7 < 2 ? north : south;
    INFO(text);
    const Result<UtmUps> point = parse_utm_ups(text, options);
    const Result<Coordinate> found = parse_coordinate(text, options);
    const Result<Coordinate> padded = parse_coordinate(" " + text, options);
    REQUIRE((same(point, parse_utm_ups(" " + text, options)) && same(found, padded)));
    if (point) REQUIRE(parse_utm_ups(" " + text, options) == *point);
    if (found) REQUIRE((found->form == padded->form && found->value == padded->value));
    read += point ? 1 : 0;
  }
  CHECK(read > 2000);
}

TEST_CASE("UPS is read as GeographicLib writes it") {
  CHECK(parse_utm_ups("n 2003775 2094615") == UtmUps{Zone::ups(north), 2'003'775, 2'094'615});
  CHECK(parse_utm_ups("s 920000 1960000") == UtmUps{Zone::ups(south), 920'000, 1'960'000});
  CHECK_FALSE(parse_coordinate("n 4927481 559312"));
}

TEST_CASE("after a band letter, a plausible easting is from 100 to 900 km") {
  const auto checked = [](const char* text) {
    return code_of(check_plausible(*parse_coordinate(text)));
  };
  for (const char* text : {"12T 100000 4927481", "12T 900000 4927481", "12 north 55931 4927481",
                           "Z 2003775 2094615", "44.5 110.3", "12TWQ"})
    CHECK(checked(text) == std::nullopt);
  for (const char* text : {"12T 55931 4927481", "12T 900001 4927481", "12 north 4927481 559312"})
    CHECK(checked(text) == ErrorCode::outside_domain);
}

TEST_CASE("a zone beside two numbers reads as the whole text does") {
  for (const std::string zone : {"12T", "12 t", "12S", "12N", "12", "12 south", "Zone 12 north",
                                 "61T", "12I", "UPS north", "Z", "12T x"}) {
    for (const GridPoint point : {GridPoint{559'312, 4'927'481}, GridPoint{481'954, 3'768'406},
                                  GridPoint{2'003'775, 2'094'615}}) {
      for (const ReadOptions& options : {ReadOptions(), ReadOptions{.hemisphere = south}}) {
        INFO(zone << ' ' << point);
        const Result<UtmUps> whole = parse_utm_ups(zone + " " + to_text(point)->str(), options);
        const Result<Coordinate> apart = place_in_zone(point, zone, options);
        REQUIRE(apart.has_value() == whole.has_value());
        if (whole) CHECK(std::get<UtmUps>(apart->value) == *whole);
      }
    }
  }
  CHECK(place_in_zone({559'312, 4'927'481}, "12T")->form == Form::hybrid);
  CHECK(code_of(place_in_zone({test::nan(), 0}, "12T")) == ErrorCode::not_finite);
}
