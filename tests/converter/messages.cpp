#include "reading/messages.hpp"

#include "support/support.hpp"

TEST_CASE("converter: each error that advises one of the library's options advises a flag") {
  using namespace text_errors;
  const std::vector<std::pair<Error, std::string_view>> flags{
      {order_may_be_swapped, "--lon-first"},
      {wkt_may_be_swapped, "--lat-first"},
      {height_or_zone, "--hemisphere"},
      {not_two_angles, "--from geodetic"},
      {band_s_or_south, "--utm-letter"},
      {no_hemisphere, "--hemisphere"},
      {no_zone, "--zone"},
      {no_grid_zone, "--near"},
      {short_mgrs_or_metres, "--near"},
      {no_cell_nearby, "larger --radius"},
      {several_cells_nearby, "smaller --radius"},
      {word_or_cell, "--from georef"},
      {grid_zone_or_angle, "--from mgrs"}};
  for (const auto& [error, flag] : flags) {
    const std::string said = converter::describe({}, {error.code, error.message, 0}, "?");
    INFO(said);
    CHECK(said.starts_with(error.message.substr(0, 24)));
    CHECK(said.find(flag) != std::string::npos);
    CHECK(said.find_first_of('_') == std::string::npos);
    CHECK(said.find("::") == std::string::npos);
  }
}
