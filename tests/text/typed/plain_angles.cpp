#include "support/support.hpp"

namespace {

/// An angle in one of the spellings that programs write, or now and then with a slip in it.
std::string nearly_plain_angle(Random& random, int style, const std::string& letters) {
  const auto one_of = [&](std::initializer_list<const char*> choices) {
    return std::string(choices.begin()[random.whole(0, static_cast<int>(choices.size()) - 1)]);
  };
  if (random.whole(0, 9) == 0) style = random.whole(0, 44);
  const std::array<std::array<const char*, 3>, 5> marks{
      {{"°", "'", "\""}, {"° ", "′ ", "″"}, {":", ":", ""}, {" ", " ", ""}, {"d", "m", "s"}}};
  const int last = style % 3;
  std::string text;
  for (int part = 0; part <= last; ++part) {
    text += std::to_string(random.whole(0, part == 0 ? 100 : 61));
    if (part == last) text += one_of({"", ".5", ".123456", ".0", ",25"});
    const std::string mark =
        marks.at(static_cast<std::size_t>(style / 3 % 5)).at(static_cast<std::size_t>(part));
    if (part < last || (mark != ":" && !mark.ends_with(' '))) text += mark;
  }
  const std::string letter(1, letters.at(static_cast<std::size_t>(random.whole(0, 8))));
  const std::string space = one_of({"", " "});
  return style < 15   ? one_of({"", "-", "+"}) + text
         : style < 30 ? letter + space + text
                      : text + space + letter;
}

}  // namespace

// A leading space makes the parser skip its one-pass reader and split the text into tokens.
TEST_CASE("angles that are read in one pass get the same bits and form as from their tokens") {
  Random random(18);
  int in_one_pass = 0;
  for (int i = 0; i < 20'000; ++i) {
    const int style = random.whole(0, 44);
    const std::string lat = nearly_plain_angle(random, style, "NNNNSSSSE");
    const std::string pair = lat +
                             std::array{" ", ", ", ",", "; "}.at(static_cast<std::size_t>(i % 4)) +
                             nearly_plain_angle(random, style, "EEEEWWWWS");
    const ReadOptions options{i % 5 == 0 ? AxisOrder::lon_first : AxisOrder::lat_first};
    const Result<Coordinate> quick = parse_coordinate(pair, options);
    const Result<Coordinate> slow = parse_coordinate("\u00A0" + pair + "\u00A0", options);
    if (code_of(quick) != code_of(slow)) FAIL(pair);
    if (quick && (quick->value != slow->value || quick->form != slow->form)) FAIL(pair);
    if (parse_latitude(lat).value_or(999) != parse_latitude(" " + lat).value_or(999)) FAIL(lat);
    if (parse_longitude(lat).value_or(999) != parse_longitude(" " + lat).value_or(999)) FAIL(lat);
    in_one_pass += detail::read_plain_pair(pair, options.order).found ? 1 : 0;
  }
  CHECK(in_one_pass > 3000);
}
