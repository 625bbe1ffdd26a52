// Tables, seeded points and distances.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <fstream>
#include <limits>
#include <map>
#include <optional>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include <unigrid/unigrid.hpp>

#include "catch.hpp"

using namespace unigrid;  // NOLINT(*-using-namespace, *-names-in-headers): every test wants it

namespace test {

inline constexpr double nm = 1e-9;
/// Written out, as libc++ gives `pi_v<long double>` only the digits of a double.
inline constexpr long double degree = 0.017453292519943295769236907684886L;
inline constexpr Hemisphere north = Hemisphere::north;
inline constexpr Hemisphere south = Hemisphere::south;

/// Whether libm works to more digits than a double has. WASI's has a wide type, but computes its
/// exponentials and logarithms as doubles.
#ifdef __wasi__
inline constexpr bool has_long_double = false;
#else
inline constexpr bool has_long_double = std::numeric_limits<long double>::digits > 60;
#endif

/// The double with these bits. It is made at run time, so that -ffast-math cannot assume that it is
/// not a NaN or an infinity.
inline double from_bits(std::uint64_t bits) {
  const volatile std::uint64_t hidden = bits;
  return std::bit_cast<double>(std::uint64_t{hidden});
}
inline double nan() { return from_bits(0x7FF8000000000000U); }
inline double endless() { return from_bits(0x7FF0000000000000U); }
inline bool is_nan(const double& x) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &x, sizeof bits);
  const volatile std::uint64_t hidden = bits;
  return (hidden << 1U) > (0x7FF0000000000000U << 1U);
}
inline double just_below(double x) { return x == 0 ? -1e-300 : std::nextafter(x, -1e300); }
inline double just_above(double x) { return -just_below(-x); }

class Row {
 public:
  explicit Row(std::map<std::string, std::string> cells) : cells_(std::move(cells)) {}

  [[nodiscard]] const std::string& text(const std::string& name) const { return cells_.at(name); }
  double operator[](const std::string& name) const { return std::stod(text(name)); }
  [[nodiscard]] long double exact(const std::string& name) const { return std::stold(text(name)); }
  [[nodiscard]] LatLon point() const { return {(*this)["lat"], (*this)["lon"]}; }

  [[nodiscard]] Zone zone() const {
    if (cells_.contains("pole")) return Zone::ups((*this)["pole"] > 0 ? north : south);
    const int z = std::stoi(text("zone"));
    return Zone::utm(std::abs(z), z > 0 ? north : south);
  }
  [[nodiscard]] UtmUps grid() const { return {zone(), (*this)["easting"], (*this)["northing"]}; }

 private:
  std::map<std::string, std::string> cells_;
};

inline std::vector<Row> read_table(const std::string& name, std::size_t expected_rows) {
  std::ifstream file(UNIGRID_TEST_DATA "/" + name + ".tsv");
  std::string header;
  std::getline(file, header);
  std::vector<Row> rows;
  for (std::string line; std::getline(file, line);) {
    std::istringstream names(header);
    std::istringstream values(line);
    std::map<std::string, std::string> cells;
    for (std::string column; std::getline(names, column, '\t');) {
      std::getline(values, cells[column], '\t');
    }
    rows.emplace_back(cells);
  }
  REQUIRE(rows.size() == expected_rows);
  return rows;
}

/// A random generator that gives the same numbers with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double real(double low, double high) {
    // Stored, so that it is a double also where arithmetic keeps more bits.
    const volatile double value =
        low + (high - low) * (static_cast<double>(engine_() >> 11U) * 0x1p-53);
    return value;
  }
  int whole(int low, int high) {
    return low + static_cast<int>(engine_() % static_cast<unsigned>(high - low + 1));
  }
  LatLon point() { return {real(-90, 90), real(-180, 180)}; }

  /// On or near a border between grid zones, a central meridian, an axis of UPS, or a pole.
  LatLon near_border(double reach) {
    LatLon place = point();
    if (whole(0, 3) == 0) place = {real(55, 85), real(-1, 43)};
    const auto offset = [&] { return whole(0, 3) == 0 ? 0 : real(-reach, reach); };
    const int kind = whole(0, 9);
    if (kind < 5) place.lon = 3 * std::round(place.lon / 3) + offset();
    if (kind == 5 || kind == 6) place.lon = 90 * whole(-2, 2) + offset();
    if (kind >= 3 && kind != 6) place.lat = 8 * std::round(place.lat / 8) + offset();
    if (whole(0, 5) == 0) {
      place.lat =
          std::array{84, -80, 0, 90, -90}.at(static_cast<std::size_t>(whole(0, 4))) + offset();
    }
    return {std::clamp(place.lat, -90.0, 90.0), std::remainder(place.lon, 360)};
  }

 private:
  std::mt19937_64 engine_;
};

inline double gap(long double a, long double b) { return static_cast<double>(std::abs(a - b)); }
inline double angle_gap(long double a, long double b) {
  return static_cast<double>(std::abs(std::remainder(a - b, 360.0L)));
}
inline double length(long double x, long double y, long double z = 0) {
  return static_cast<double>(std::sqrt(x * x + y * y + z * z));
}

/// On the ground, between points that are close together.
inline double distance(LatLon a, LatLon b) {
  const long double turn = std::remainder(static_cast<long double>(a.lon) - b.lon, 360.0L);
  return length((a.lat - b.lat) * 111'694, turn * 111'694 * std::cos(b.lat * degree));
}
inline double distance(const UtmUps& a, const UtmUps& b) {
  return a.zone == b.zone ? length(a.easting - b.easting, a.northing - b.northing) : 1e300;
}
inline double distance(GridPoint a, GridPoint b) {
  return length(a.easting - b.easting, a.northing - b.northing);
}

template <class T>
std::optional<ErrorCode> code_of(const Result<T>& result) {
  return result ? std::nullopt : std::optional(result.error().code);
}

/// The text that `<<` writes for `value`. For a failed `Result`, that is its error.
template <class T>
std::string shown(const T& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

/// The greatest of many errors, for one assertion. NaN counts as the worst of all.
class Worst {
 public:
  void add(double error) { value_ = is_nan(error) ? 1e300 : std::max(value_, error); }
  [[nodiscard]] double value() const { return value_; }

 private:
  double value_ = 0;
};

inline std::vector<batch::InstructionSet> machine_sets() {
  using enum batch::InstructionSet;
  std::vector<batch::InstructionSet> sets{portable, neon, avx2, avx512};
  std::erase_if(sets, [](batch::InstructionSet set) { return batch::instruction_set(set) != set; });
  return sets;
}

}  // namespace test

using namespace test;  // NOLINT(*-using-namespace, *-names-in-headers)
