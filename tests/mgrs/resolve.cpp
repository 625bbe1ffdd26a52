#include "support/support.hpp"

TEST_CASE("12.10: a more stringent test asks the 100 km square to reach the band") {
  CHECK(to_utm_ups("31PEH0000090000"_mgrs, Anchor::corner)->northing == 790'000);
  CHECK(code_of(parse_mgrs("31PEH0000090000", {.band_check = BandCheck::square})) ==
        ErrorCode::outside_band);
  CHECK(parse_mgrs("31PEJ0000000000", {.band_check = BandCheck::square}));
}
