#include "support/support.hpp"

TEST_CASE("a length alone may have its unit, but no comma that could mark thousands") {
  for (const char* text : {"551.75", "551,75", " 551.75 m", "5.5175e2"})
    CHECK(parse_length(text) == 551.75);
  CHECK(code_of(parse_length("551,748")) == ErrorCode::ambiguous);
  for (const char* text : {"", "1 2", "3 ft"}) CHECK_FALSE(parse_length(text));
}

TEST_CASE("a comma could mark thousands only between one to three digits and three more") {
  for (const std::string whole :
       {"0", "1", "12", "123", "999", "1000", "1234", "12345", "1234567"}) {
    for (const std::string fraction : {"5", "56", "567", "000", "5678", "567891"}) {
      for (const char* sign : {"", "-"}) {
        const std::string pointed = std::string(sign).append(whole).append(".").append(fraction);
        const std::string text = std::string(sign).append(whole).append(",").append(fraction);
        INFO(text);
        const double value = std::stod(pointed);
        CHECK(parse_length(pointed) == value);
        // Nobody writes 567 as 0,567.
        const bool could_be_thousands = whole != "0" && whole.size() <= 3 && fraction.size() == 3;
        for (const Result<double>& found :
             {parse_length(text), parse_length(text + " m"),
              parse_grid_point(text + " 7").transform(&GridPoint::easting),
              parse_geocentric("7; 8; " + text).transform(&Geocentric::z)}) {
          CHECK((could_be_thousands ? code_of(found) == ErrorCode::ambiguous : found == value));
        }
      }
    }
  }
}

TEST_CASE("a length may be up to 1e30 metres") {
  for (const char* text : {"0.999e30", "-0.999e30"}) CHECK(parse_length(text));
  for (const char* text : {"1.001e30", "-1.001e30"})
    CHECK(code_of(parse_length(text)) == ErrorCode::outside_domain);
}
