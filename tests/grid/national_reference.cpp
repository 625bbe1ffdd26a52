#include <unordered_set>

#include "support/datums.hpp"

TEST_CASE("national references: Ordnance Survey's worked example, at compile time") {
  constexpr NationalReference cell =
      *to_national_reference(GridPoint{651409.903, 313177.270}, NationalGrid::british);
  STATIC_REQUIRE(to_text(cell, Spacing::spaced) == "TG 51409 13177");
  STATIC_REQUIRE(to_grid_point(cell, Anchor::corner) == GridPoint{651409, 313177});
  STATIC_REQUIRE(to_text(*cell.parent()) == "TG51401317");
  STATIC_REQUIRE(parse_national_reference("tg")->contains(cell));
  STATIC_REQUIRE(!parse_national_reference("TG 6 1")->contains(cell));
}

TEST_CASE("national references: latitude and longitude are on WGS 84") {
  // By PROJ.
  CHECK(distance(*to_lat_lon(*parse_national_reference("SX 581 744")), {50.5526, -4.0037}) < 7);
  CHECK(distance(*to_lat_lon(*parse_national_reference("O 159 345")), {53.3487, -6.2596}) < 7);
  CHECK(to_text(*to_national_reference(LatLon{51.508023, -0.127468}, NationalGrid::british, 3)) ==
        "TQ300804");
  for (const LatLon far : {LatLon{48.9, 2.3}, LatLon{-53, 178}, LatLon{0, 88}}) {
    CHECK(code_of(to_national_reference(far, NationalGrid::british)) == ErrorCode::outside_domain);
  }
}

TEST_CASE("national references: the corners of the lettering") {
  for (const auto& [text, corner] : std::map<std::string, GridPoint>{{"SV", {0, 0}},
                                                                     {"TW", {6e5, 0}},
                                                                     {"HL", {0, 12e5}},
                                                                     {"JM", {6e5, 12e5}},
                                                                     {"NN", {2e5, 7e5}},
                                                                     {"OV", {5e5, 5e5}},
                                                                     {"V", {0, 0}},
                                                                     {"Z", {4e5, 0}},
                                                                     {"A", {0, 4e5}},
                                                                     {"J", {3e5, 3e5}},
                                                                     {"IJ", {3e5, 3e5}}}) {
    CHECK(to_grid_point(*parse_national_reference(text), Anchor::corner) == corner);
  }
}

TEST_CASE(
    "national references: every square is read back at every precision, and no other letters are") {
  std::unordered_set<NationalReference> cells;
  Random random(61);
  for (char first = 'A' - 1; first <= 'Z'; ++first) {
    for (char second = 'A'; second <= 'Z'; ++second) {
      const std::string letters = first < 'A' ? std::string{second} : std::string{first, second};
      const Result<NationalReference> square = parse_national_reference(letters);
      if (!square || first == 'I') continue;
      const GridPoint corner = to_grid_point(*square, Anchor::corner);
      const GridPoint point{corner.easting + random.real(0, 1e5),
                            corner.northing + random.real(0, 1e5)};
      for (int digits = 0; digits <= 5; ++digits) {
        const NationalReference cell = *to_national_reference(point, square->grid(), digits);
        REQUIRE(to_text(cell).view().starts_with(letters));
        REQUIRE(parse_national_reference(to_text(cell, Spacing::spaced)) == cell);
        REQUIRE(to_national_reference(*to_lat_lon(cell), cell.grid(), digits) == cell);
        cells.insert(cell);
      }
    }
  }
  CHECK(cells.size() == std::size_t{7 * 13 + 5 * 5} * 6);
}

TEST_CASE("national references: what is not one is refused") {
  for (const char* text : {"", "123", "SXA 1 2", "SI 1 2", "I 1 2", "SX 581 74", "SX58174",
                           "SX 581000 744000", "SX57NE"}) {
    CHECK(code_of(parse_national_reference(text)) == ErrorCode::syntax);
  }
  CHECK(code_of(parse_national_reference("WQ 593 274")) == ErrorCode::no_such_cell);
  CHECK(code_of(to_national_reference(GridPoint{-0.5, 0}, NationalGrid::irish)) ==
        ErrorCode::outside_domain);
  CHECK(code_of(to_national_reference(GridPoint{0, 5e5}, NationalGrid::irish)) ==
        ErrorCode::outside_domain);
  CHECK(code_of(to_national_reference(GridPoint{nan(), 0}, NationalGrid::irish)) ==
        ErrorCode::not_finite);
  CHECK(code_of(to_national_reference(GridPoint{}, NationalGrid::irish, 6)) ==
        ErrorCode::bad_parameter);
}
