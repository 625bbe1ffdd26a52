#include "support/support.hpp"

TEST_CASE("numbers are read as strtod reads them") {
  Random random(16);
  int wrong = 0;
  for (int i = 0; i < 30'000; ++i) {
    std::ostringstream out;
    out.precision(random.whole(1, 19));
    out << random.real(-90, 90) * std::pow(10.0L, -random.whole(0, 6));
    wrong += parse_latitude(out.str()) != std::stod(out.str()) ? 1 : 0;
  }
  CHECK(wrong == 0);
  CHECK(parse_latitude("7.99999999999999911182158029987") == just_below(8));
  CHECK(*parse_latitude("-1e-400") < 0);
}

TEST_CASE("a number alone is read with how it was written") {
  CHECK(parse_number("007") == TypedNumber{7, 0, 0, 0});
  CHECK(parse_number("\u221212,50") == TypedNumber{-12.5, 2, ',', '-'});
  CHECK(parse_number("+.5e2") == TypedNumber{50, 1, '.', '+'});
  for (const char* text : {"", "-", ".", " 1", "1 ", "1,", "1.2.3", "1e", "--1", "0x1", "nan"})
    CHECK(code_of(parse_number(text)) == ErrorCode::syntax);
  CHECK(code_of(parse_number("1e999")) == ErrorCode::not_finite);
}

TEST_CASE("three to nine nines mark a missing value") {
  for (const double mark : {999.0, -999.0, 9999.9, -9999.999, 999'999'999.0})
    CHECK(is_missing_mark(mark));
  for (const double value : {99.0, 99.9, 998.0, 999.5, 1000.0, 9'999'999'999.0, test::nan()})
    CHECK_FALSE(is_missing_mark(value));
}
