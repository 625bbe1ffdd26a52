#include "support/batches.hpp"

namespace {

using Keys = std::vector<std::uint64_t>;

/// Checks the batch conversions of `keys`, to points and to text, against the calls for one key.
void check_opening(const Keys& keys, Anchor anchor, const Ellipsoid& e, Set set) {
  const auto place = [&](std::uint64_t key) {
    return mgrs_from_key(key).and_then(
        [&](const Mgrs& cell) { return to_lat_lon(cell, anchor, e); });
  };
  std::vector<LatLon> points(keys.size());
  std::vector<double> lats(keys.size());
  std::vector<double> lons(keys.size());
  std::vector<MgrsText> texts(keys.size(), to_text(*to_mgrs(LatLon{}, 11)));
  const Spacing spacing = anchor == Anchor::centre ? Spacing::compact : Spacing::spaced;
  REQUIRE(reports_as(batch::mgrs_keys_to_lat_lon(keys, points, anchor, e, set), keys, place));
  REQUIRE(reports_as(batch::mgrs_keys_to_lat_lon(keys, lats, lons, anchor, e, set), keys, place));
  REQUIRE(reports_as(batch::mgrs_keys_to_text(keys, texts, spacing, set), keys, mgrs_from_key));
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (!agrees(points[i], place(keys[i])) || !agrees(LatLon{lats[i], lons[i]}, place(keys[i])) ||
        texts[i] != to_text(mgrs_from_key(keys[i]).value_or({}), spacing)) {
      FAIL(keys[i] << " gives " << texts[i] << " and " << points[i] << ", not " << place(keys[i]));
    }
  }
}

}  // namespace

TEST_CASE("batch: keys equal one point at every length, both ways") {
  Random random(43);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      const Ellipsoid& e = size % 3 == 0 ? clarke1866 : wgs84;
      const MgrsOptions options{random.whole(0, 5), static_cast<Lettering>(random.whole(0, 2))};
      INFO(set << ", " << size << " points");
      std::vector<LatLon> points(size);
      std::generate(points.begin(), points.end(), [&] { return mixed_point(random); });
      const auto make = [&](LatLon point) { return to_mgrs(point, options, e).and_then(to_key); };
      Keys keys(size + 1, 7);
      REQUIRE(reports_as(batch::to_mgrs_keys(points, std::span(keys).first(size), options, e, set),
                         points, make));
      REQUIRE(keys.back() == 7);
      for (std::size_t i = 0; i < size; ++i) {
        if (keys[i] != make(points[i]).value_or(0)) FAIL(points[i] << " gives " << keys[i]);
        if (i % 3 == 0) keys[i] ^= std::uint64_t{1} << static_cast<unsigned>(random.whole(0, 63));
      }
      check_opening(keys, size % 2 == 0 ? Anchor::corner : Anchor::centre,
                    size % 5 == 0 ? wgs84 : e, set);
    }
  }
}

TEST_CASE("batch: every square's number opens as it does alone") {
  constexpr std::uint64_t place = 101ULL * 101 * 101 * 101;
  Keys keys;
  for (const std::uint64_t zone :
       {0U, 1U, 60U, 61U, 62U, 63U, 64U, 123U, 124U, 125U, 188U, 247U, 248U, 249U}) {
    for (std::uint64_t square = zone * 3200; square < zone * 3200 + 3200; ++square) {
      // Take in turn the square's own key, the key of its last cell, and an invalid key in which a
      // base-101 digit of 0 comes before a digit that is not 0.
      keys.push_back(square * 101 * place +
                     std::array<std::uint64_t, 3>{0, 101 * place - 1, 101}.at(
                         static_cast<std::size_t>(square % 3)));
      keys.push_back(square * 101 * place + place);
    }
  }
  for (const Set set : machine_sets()) {
    INFO(set);
    check_opening(keys, Anchor::centre, wgs84, set);
  }
}

TEST_CASE("batch: a key's empty places come after all its others") {
  const std::uint64_t square = *to_key(*to_mgrs(LatLon{40, 33}, 0));
  Keys keys;
  for (const std::uint64_t value : {1U, 100U}) {
    for (unsigned filled = 0; filled < 32; ++filled) {
      std::uint64_t places = 0;
      for (unsigned place = 0; place < 5; ++place)
        places = places * 101 + (filled >> place & 1U) * value;
      keys.push_back(square + places);
      CHECK(mgrs_from_key(keys.back()).has_value() == ((filled & (filled + 1)) == 0));
    }
  }
  for (const Set set : machine_sets()) {
    INFO(set);
    check_opening(keys, Anchor::corner, wgs84, set);
  }
}

TEST_CASE("batch: options that make no key fail every point") {
  const std::vector<double> angles{1, 2, 3};
  Keys keys(3, 7);
  const batch::Report report = batch::to_mgrs_keys(angles, angles, keys, {.digits = 6});
  CHECK(report.failed == 3);
  CHECK(report.first_error.code == ErrorCode::bad_parameter);
  CHECK(keys == Keys(3, 0));
  REQUIRE(batch::to_mgrs_keys(angles, angles, keys, {.digits = 2}));
  CHECK(to_text(*mgrs_from_key(keys[2])) == "31NED0031");  // by GeographicLib
  check_opening(keys, Anchor::centre, *Ellipsoid::sphere(1e6), Set::widest);
  CHECK(batch::to_mgrs_keys(angles, angles, std::span(keys).first(2)).first_error.code ==
        ErrorCode::size_mismatch);
}
