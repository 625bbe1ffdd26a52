#include <list>

#include "support/batches.hpp"

namespace {

/// Checks the batch reader and `parse_mgrs` against the general reader, which their short cuts must
/// match.
void check_reading(const std::vector<std::string>& texts, MgrsReading reading, Anchor anchor,
                   const Ellipsoid& e) {
  std::vector<Result<LatLon>> wanted;
  for (const std::string& text : texts) {
    const Result<Mgrs> cell = detail::read_any_spelling(text, reading, e);
    const Result<Mgrs> quick = parse_mgrs(text, reading, e);
    if (cell ? quick != *cell : quick || quick.error() != cell.error())
      FAIL(text << " is read as " << quick);
    wanted.push_back(
        cell.and_then([&](const Mgrs& found) { return to_lat_lon(found, anchor, e); }));
  }
  for (const Set set : machine_sets()) {
    INFO(set);
    std::vector<LatLon> points(texts.size());
    REQUIRE(reports_as(batch::mgrs_to_lat_lon(texts, points, reading, anchor, e, set), wanted,
                       [](const Result<LatLon>& place) { return place; }));
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (!agrees(points[i], wanted[i]))
        FAIL(texts[i] << " gives " << points[i] << ", not " << wanted[i]);
    }
  }
}

/// A range whose iterator can only go forward, and cannot be assigned.
struct FixedTexts {
  struct Cursor {
    // NOLINTNEXTLINE(*-avoid-const-or-ref-data-members)
    const std::array<std::string_view, 2> texts{"31NEA", "31NEI"};
    std::size_t place = 0;

    std::string operator*() const { return std::string(texts.at(place)); }
    Cursor& operator++() { return ++place, *this; }
  };

  [[nodiscard]] static std::size_t size() { return 2; }
  [[nodiscard]] static Cursor begin() { return {}; }
};

/// A spaced reference with some of its spaces, perhaps in lower case or with no leading zero.
std::string respelled(Random& random, std::string_view spaced) {
  const bool lower = random.whole(0, 3) == 0;
  if (spaced.starts_with('0') && random.whole(0, 1) == 0) spaced.remove_prefix(1);
  std::string text;
  for (const char c : spaced) {
    if (c != ' ' || random.whole(0, 1) == 0)
      text += lower && c >= 'A' ? static_cast<char>(c + 32) : c;
  }
  return text;
}

}  // namespace

TEST_CASE("batch: MGRS text equals one point's at every length and spelling") {
  Random random(14);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      for (int spelling = 0; spelling < 16; spelling += size < 40 ? 5 : 1) {
        const Ellipsoid& e = size % 3 == 0 ? clarke1866 : wgs84;
        const batch::MgrsTextOptions options{
            (spelling + static_cast<int>(size)) % 16 / 2,
            static_cast<Lettering>(random.whole(0, 2)),
            spelling % 2 == 0 ? Spacing::spaced : Spacing::compact};
        INFO(set << ", " << size << " points");
        std::vector<LatLon> points(size);
        std::generate(points.begin(), points.end(), [&] { return mixed_point(random); });
        std::vector<MgrsText> texts(size, to_text(*to_mgrs(LatLon{}, 11)));
        const auto write = [&](LatLon p) {
          return to_mgrs(p, {options.digits, options.lettering}, e);
        };
        REQUIRE(reports_as(batch::to_mgrs_text(points, texts, options, e, set), points, write));
        for (std::size_t i = 0; i < size; ++i) {
          const MgrsText wanted = to_text(write(points[i]).value_or(Mgrs()), options.spacing);
          if (texts[i] != wanted || wanted != texts[i].c_str())
            FAIL(texts[i] << " should be " << wanted);
        }
      }
    }
  }
}

TEST_CASE("batch: mixed spellings and bad text are read as one point is, at every length") {
  Random random(45);
  for (const std::size_t size : lengths()) {
    const Ellipsoid& e = size % 3 == 0 ? clarke1866 : wgs84;
    const MgrsReading reading{static_cast<Lettering>(size % 5 % 3),
                              static_cast<BandCheck>(size % 7 % 3)};
    std::vector<std::string> texts;
    for (std::size_t i = 0; i < size; ++i) {
      const Mgrs cell = *to_mgrs(random.near_border(3), {random.whole(0, 6), reading.lettering}, e);
      const std::string text = respelled(random, to_text(cell, Spacing::spaced));
      texts.push_back(i % 3 == 0 ? mistyped(random, text) : text);
    }
    check_reading(texts, reading, size % 2 == 0 ? Anchor::corner : Anchor::centre, e);
  }
}

TEST_CASE("batch: any byte at any place of a reference is read as one point reads it") {
  std::vector<std::string> texts;
  for (const std::string good : {"ZAH", "4QFJ", "Z AH 1 2", "04QFJ16", "4Q FJ123 456",
                                 "04QFJ1234567890", "60X WU 12345 67890"}) {
    for (std::size_t place = 0; place <= good.size(); ++place) {
      texts.push_back(good.substr(0, place));
      for (int byte = 0; byte < 256; ++byte) {
        texts.push_back(std::string(good).replace(place, 1, 1, static_cast<char>(byte)));
      }
    }
  }
  check_reading(texts, {}, Anchor::centre, wgs84);
}

TEST_CASE("batch: every three letters are read as one point reads them") {
  // Between them, these zones use every set of letters. Under section 12.10 of the standard, a
  // reference may be valid at one edge of a square and invalid at the other.
  const std::array<std::string, 8> zones{"", "1", "02", "03", "4", "59", "60", "61"};
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < zones.size() * 26 * 26 * 26; ++i) {
    const auto letter = [&](std::size_t step) { return static_cast<char>('A' + i / step % 26); };
    texts.push_back(zones.at(i / 17'576) + letter(676) + letter(26) + letter(1) +
                    (i / 26 % 2 == 0 ? "" : "0099"));
  }
  check_reading(texts, {}, Anchor::corner, wgs84);
  check_reading(texts, {Lettering::al, BandCheck::square}, Anchor::centre, wgs84);
}

TEST_CASE("batch: every metre of a square gets its own digits") {
  // Each easting and northing from 00000 to 99999, of a square in the south.
  constexpr std::size_t count = 100'000;
  std::vector<LatLon> points(count);
  std::vector<std::string> expected;
  for (std::size_t i = 0; i < count; ++i) {
    const auto metres = static_cast<double>(i) + 0.5;
    points[i] = *to_lat_lon(UtmUps{Zone::utm(33, south), 400'000 + metres, 7'000'000 - metres});
    expected.push_back("33JVK" + std::to_string(count + i).substr(1) +
                       std::to_string(2 * count - 1 - i).substr(1));
  }
  points.push_back({-78.219715, -166.316354});
  expected.emplace_back("03CVP7000116772");  // by GeographicLib
  for (const Set set : machine_sets()) {
    INFO(set);
    std::vector<MgrsText> texts(points.size());
    REQUIRE(batch::to_mgrs_text(points, texts, {}, wgs84, set));
    for (std::size_t i = 0; i < texts.size(); ++i) {
      if (texts[i] != expected[i]) FAIL(texts[i] << " should be " << expected[i]);
    }
  }
}

TEST_CASE("batch: references are read from any sized range of texts") {
  const auto check = [](const auto& texts) {
    std::array<LatLon, 2> points{};
    std::array<double, 2> lats{};
    std::array<double, 2> lons{};
    CHECK(batch::mgrs_to_lat_lon(texts, points, {}, Anchor::corner).first_index == 1);
    CHECK(batch::mgrs_to_lat_lon<wgs84>(texts, lats, lons, {}, Anchor::corner).failed == 1);
    CHECK(points[0] == LatLon{0, 3});
    CHECK(LatLon{lats[0], lons[0]} == LatLon{0, 3});
  };
  check(std::vector<std::string>{"31NEA", "bad text"});
  check(std::list<std::string>{"31NEA", ""});
  check(std::array{to_text("31NEA"_mgrs), MgrsText()});
  check(std::array{"31NEA", "31"});
  check(FixedTexts());
  const std::array<std::string_view, 2> views{"31NEA", "?"};
  check(views);
  std::array<LatLon, 1> point{};
  CHECK(batch::mgrs_to_lat_lon({views.data(), 1}, point));
  CHECK(batch::mgrs_to_lat_lon({}, std::span<LatLon>()));
}
