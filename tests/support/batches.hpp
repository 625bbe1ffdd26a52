// Compares a batch call with the call for one point, on good and bad points mixed.
#pragma once

#include <unigrid/batch.hpp>

#include "support.hpp"

namespace test {

using Set = batch::InstructionSet;
using Span = batch::Column<double>;

template <class Point>
using Fields = std::array<double, sizeof(Point) / sizeof(double)>;

template <class Point>
Fields<Point> fields_of(const Point& point) {
  return std::bit_cast<Fields<Point>>(point);
}

/// Usually returns `value`, but sometimes a far, polar, huge or invalid value instead.
inline double spoiled(Random& random, double value) {
  switch (random.whole(0, 40)) {
    case 0: return nan();
    case 1: return -endless();
    case 2: return value * 1e9;
    case 3: return value + 360;
    case 4: return 1e300;
    default: return value;
  }
}

inline LatLon mixed_point(Random& random) {
  const int kind = random.whole(0, 3);
  const LatLon point = kind == 0   ? random.near_border(1e-14)
                       : kind == 1 ? random.point()
                                   : LatLon{random.real(-90, 90), random.real(30, 36)};
  return {spoiled(random, point.lat), spoiled(random, point.lon)};
}

inline GridPoint mixed_plane(Random& random) {
  const double width = random.whole(0, 3) == 0 ? 12e6 : 3e5;
  return {spoiled(random, 5e5 + random.real(-width, width)),
          spoiled(random, random.real(-1e6, 11e6))};
}

template <class Point>
Point mixed_solid(Random& random) {
  const double size = random.whole(0, 5) == 0 ? 1e5 : 7e6;
  return {spoiled(random, random.real(-size, size)), spoiled(random, random.real(-size, size)),
          random.real(-size, size)};
}

inline Geodetic mixed_geodetic(Random& random) {
  const LatLon point = mixed_point(random);
  return {point.lat, point.lon, spoiled(random, random.real(-1e4, 1e4))};
}

/// `text` with one character changed, added or dropped.
inline std::string mistyped(Random& random, std::string text) {
  const auto place = static_cast<std::size_t>(random.whole(0, static_cast<int>(text.size())));
  const int kind = random.whole(0, 5);
  const int code = kind == 0 ? ' ' : kind < 3 ? random.whole(0, 255) : random.whole('0', 'Z');
  const int edit = random.whole(0, 5);
  return text.replace(place, edit == 0 ? 0 : 1, edit == 1 ? 0 : 1, static_cast<char>(code));
}

/// Whether `found` is `expected` to rounding, or NaN where that is an error.
template <class Point>
bool agrees(const Point& found, const Result<Point>& expected) {
  const Fields<Point> values = fields_of(found);
  if (!expected) {
    return is_nan(values[1]) && is_nan(values.back()) &&
           (std::same_as<Point, UtmUps> ? values[0] == 0 : is_nan(values[0]));
  }
  if (std::any_of(values.begin(), values.end(), [](const double& x) { return is_nan(x); })) {
    return false;
  }
  if constexpr (std::same_as<Point, LatLon>) {
    return distance(found, *expected) < 8 * nm && std::abs(found.lon) <= 180;
  } else if constexpr (std::same_as<Point, Geodetic>) {
    return distance(LatLon{found.lat, found.lon}, {expected->lat, expected->lon}) < 1e-6 &&
           gap(found.height, expected->height) < 8 * nm + 1e-15 * std::abs(found.height);
  } else if constexpr (std::same_as<Point, ScaleConvergence>) {
    return gap(found.scale / expected->scale, 1) < 1e-14 &&
           angle_gap(found.convergence, expected->convergence) < 1e-12;
  } else {
    const Fields<Point> wanted = fields_of(*expected);
    const double size = length(wanted[0], wanted[1], wanted.back());
    return length(values[0] - wanted[0], values[1] - wanted[1], values.back() - wanted.back()) <
           6 * nm + 2e-15 * size;
  }
}

template <class From, class One>
bool reports_as(const batch::Report& report, const std::vector<From>& points, One one) {
  const auto fails = [&](const From& point) { return !one(point); };
  const auto first = std::find_if(points.begin(), points.end(), fails);
  if (report.failed !=
      static_cast<std::size_t>(std::count_if(points.begin(), points.end(), fails))) {
    return false;
  }
  return report || (report.first_index == static_cast<std::size_t>(first - points.begin()) &&
                    report.first_error == one(*first).error());
}

/// The batch lengths to test: every length up to 40, and some around the sizes of the blocks and
/// tiles into which a batch call divides its points.
inline std::vector<std::size_t> lengths() {
  std::vector<std::size_t> all{63, 64, 65, 255, 256, 513, 1500};
  for (std::size_t size = 0; size <= 40; ++size) all.push_back(size);
  return all;
}

/// The fields of `points` as columns in `storage`, whose other values are -7.
template <class From>
std::array<Span, 3> laid_out(const std::vector<From>& points,
                             std::array<std::vector<double>, 3>& storage) {
  const std::size_t size = points.size();
  std::array<Span, 3> spans;
  for (std::size_t k = 0; k < 3; ++k) {
    const std::size_t stride = size % 2 == 0 ? 1 : 1 + (k + size / 2) % 3;
    storage[k].assign(size * stride + 2, -7);
    spans[k] = batch::column(&storage[k][1], size, stride);
    for (std::size_t i = 0; i < size && k < Fields<From>().size(); ++i) {
      spans[k][i] = fields_of(points[i])[k];
    }
  }
  return spans;
}

/// Checks two batch calls against `one`, the call for one point, on points from `make`. `structs`
/// converts arrays of structs. `columns` converts separate columns, in place and unaligned. The
/// columns are contiguous when their length is even, and otherwise each has its own stride.
template <class To, class Make, class One, class Structs, class Columns>
void compare(Make make, One one, Structs structs, Columns columns) {
  using From = std::invoke_result_t<Make, Random&>;
  Random random(13);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      INFO(set << ", " << size << " points");
      std::vector<From> points(size);
      std::generate(points.begin(), points.end(), [&] { return make(random); });
      std::vector<To> results(size);
      REQUIRE(reports_as(structs(points, results, set), points, one));

      std::array<std::vector<double>, 3> storage;
      const std::array<Span, 3> spans = laid_out(points, storage);
      REQUIRE(reports_as(columns(spans[0], spans[1], spans[2], set), points, one));
      for (std::size_t i = 0; i < size; ++i) {
        const Fields<To> wanted = fields_of(results[i]);
        bool same = true;
        for (std::size_t k = 0; k < wanted.size(); ++k) {
          same = same && std::bit_cast<std::uint64_t>(spans[k][i]) ==
                             std::bit_cast<std::uint64_t>(wanted[k]);
        }
        if (!same || !agrees(results[i], one(points[i]))) {
          FAIL(points[i] << " gives " << results[i] << ", not " << one(points[i]));
        }
        for (const Span& column : spans) column[i] = -7;
      }
      for (const std::vector<double>& column : storage) {
        REQUIRE(column == std::vector<double>(column.size(), -7));  // nothing else was written
      }
    }
  }
}

}  // namespace test
