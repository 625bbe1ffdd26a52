#include "support/reading.hpp"

namespace {

/// The NMEA sentence for `body`, with its checksum: the exclusive or of all the characters between
/// the "$" and the "*".
std::string sentence(const std::string& body) {
  unsigned sum = 0;
  for (const char c : body) sum ^= static_cast<unsigned char>(c);
  const std::string_view digits = "0123456789ABCDEF";
  return "$" + body + "*" + digits[sum / 16] + digits[sum % 16];
}

}  // namespace

TEST_CASE("GGA, RMC and GLL are read from any talker") {
  for (const std::string talker : {"GP", "GN", "GL", "BD", "II"}) {
    check_all("-44.5300000 110.2700000",
              {sentence(talker + "GGA,101500,4431.800,S,11016.200,E,4,08,0.9,2100.0,M,-17.0,M,,"),
               sentence(talker + "RMC,101500.00,A,4431.8,S,11016.2,E,0.1,,201226,,,D,V") + "\r\n",
               sentence(talker + "GLL,4431.800,S,11016.200,E,101500,A,A"),
               "$" + talker + "GLL,4431.800,S,11016.200,E"});
  }
  check_all("0.5000000 -0.1250000", {sentence("GPGLL,0030.0,N,00007.5,W,101500,A")});
  check_all("51.5000000 -0.1250000", {sentence("GPGLL,5130.0,N,7.5,W,101500,A")});
}

TEST_CASE("GGA's height is its altitude plus the geoid's, and none without that") {
  CHECK(parse_geodetic(sentence("GPGGA,1,4430,N,11015,W,1,08,0.9,2100.0,M,-17.5,M,,")) ==
        Geodetic{44.5, -110.25, 2082.5});
  CHECK(std::holds_alternative<LatLon>(
      parse_coordinate(sentence("GPGGA,1,4430,N,11015,W,1,08,0.9,2100.0,M,,M,,"))->value));
}

TEST_CASE("a sentence with any one character changed is refused") {
  const std::string good = sentence("GPRMC,101500,A,4431.800,N,11016.200,W,,,201226,,,A");
  for (std::size_t i = 0; i < good.size(); ++i) {
    if (good[i] == '*') {
      // Changing the "*" leaves a sentence that has no checksum and an undamaged position.
      continue;
    }
    std::string bad = good;
    bad[i] = bad[i] == '1' ? '2' : '1';
    INFO(bad);
    CHECK_FALSE(parse_coordinate(bad));
  }
}

TEST_CASE("a sentence with no fix, or a broken one, is refused") {
  check_refused(ErrorCode::missing_position,
                {sentence("GPGGA,101500,4431.800,N,11016.200,W,0,00,,,M,,M,,"),
                 sentence("GPGGA,101500,,,,,0,00,,,M,,M,,"),
                 sentence("GPRMC,101500,V,4431.800,N,11016.200,W,,,201226,,"),
                 sentence("GPRMC,101500,A,4431.800,N,11016.200,W,,,201226,,,N"),
                 sentence("GPGLL,4431.800,N,11016.200,W,101500,V"), sentence("GPGSV,2,1,08"),
                 sentence("PGRMC,1,A,4431.8,N,11016.2,W"), "$GPGGA,101500,4431.800,N,110",
                 "!AIVDM,1,1,,A,13u?etPv2;0n:dDPwUM1U1Cb069D,0*24"});
  check_refused(ErrorCode::syntax, {"$GPGLL,44.53,N,110.27,W", "$GPGLL,4431.8,E,11016.2,N",
                                    "$GPGLL,4461.8,N,11016.2,W", "$GPGLL,4431.8,N,19016.2,W",
                                    "$GPGLL,4431.8,N,11016.2,W*1"});
}
