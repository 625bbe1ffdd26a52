#include "support/support.hpp"

TEST_CASE("each error that advises an option has a name, which fits no other error") {
  using namespace text_errors;
  const auto within_metres = [](double radius) {
    return ReadOptions{.vicinity = Vicinity{{48, 2}, radius}};
  };
  const std::vector<std::pair<Result<Coordinate>, Error>> cases{
      {parse_coordinate("120.5 31.2"), order_may_be_swapped},
      {parse_coordinate("POINT (31.2 120.5)"), wkt_may_be_swapped},
      {parse_coordinate("448252 5411932 50", {.zone = Zone::utm(31, north), .hemisphere = north}),
       height_or_zone},
      {parse_coordinate("48 2 300"), not_two_angles},
      {parse_coordinate("11S 481954 3768406"), band_s_or_south},
      {parse_coordinate("31 448252 5411932"), no_hemisphere},
      {parse_coordinate("448252.1 5411932.7"), no_zone},
      {parse_coordinate("WQ 593 274"), no_grid_zone},
      {parse_coordinate("593 274"), short_mgrs_or_metres},
      {parse_coordinate("593 774", within_metres(1)), no_cell_nearby},
      {parse_coordinate("593 774", within_metres(300'000)), several_cells_nearby},
      {parse_coordinate("NAME"), word_or_cell},
      {parse_coordinate("  33N"), grid_zone_or_angle}};
  for (std::size_t i = 0; i < cases.size(); ++i) {
    INFO(cases[i].first);
    for (std::size_t j = 0; j < cases.size(); ++j) {
      CHECK(cases[i].first.error().is(cases[j].second) == (i == j));
    }
  }
  CHECK(parse_coordinate("  33N").error().position == 2);
  CHECK_FALSE(Error{ErrorCode::syntax, no_zone.message}.is(no_zone));
}
