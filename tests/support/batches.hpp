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

/// A value beyond `limit` or its negative, by one double or by a little more.
inline double just_past(Random& random, double limit) {
  const std::array sizes{just_above(limit), limit * (1 + 1e-6), limit * 1.1};
  const double size = sizes.at(static_cast<std::size_t>(random.whole(0, 2)));
  return random.whole(0, 1) == 0 ? size : -size;
}

/// Usually returns `value`, but sometimes a far, polar, huge or invalid value instead, or one
/// just past `limit`. The default is the limit of a length.
inline double spoiled(Random& random, double value, double limit = 1e30) {
  switch (random.whole(0, 40)) {
    case 0: return nan();
    case 1: return -endless();
    case 2: return value * 1e9;
    case 3: return value + 360;
    case 4: return 1e300;
    case 5:
    case 6: return just_past(random, limit);
    default: return value;
  }
}

/// Moves one coordinate of `point`, up or down, to just past where `one` begins to refuse it. This
/// finds the limits that depend on the call, such as a projection's domain or a datum's area.
template <class Point, class One>
Point just_refused(Random& random, Point point, const One& one) {
  Fields<Point> fields = fields_of(point);
  const int first = std::same_as<Point, UtmUps> ? 1 : 0;  // a zone is not a number
  const auto k = static_cast<std::size_t>(random.whole(first, static_cast<int>(fields.size()) - 1));
  const auto with = [&](double value) {
    fields[k] = value;
    return std::bit_cast<Point>(fields);
  };
  if (!one(point)) return point;
  double inside = fields[k];
  double step = random.whole(0, 1) == 0 ? 1 : -1;
  while (one(with(inside + step))) {
    if (std::abs(step) > 1e31) return point;  // this coordinate has no limit
    inside += step;
    step *= 4;
  }
  for (int round = 0; round < 30; ++round) {
    step /= 2;
    if (one(with(inside + step))) inside += step;
  }
  // The limit is within one step. A second step keeps the point clear of the limit's own rounding.
  return with(inside + 2 * step);
}

inline LatLon mixed_point(Random& random) {
  const int kind = random.whole(0, 3);
  const LatLon point = kind == 0   ? random.near_border(1e-14)
                       : kind == 1 ? random.point()
                                   : LatLon{random.real(-90, 90), random.real(30, 36)};
  // Any finite longitude is valid, but the vector formulas take only those up to 180, 360 or 720.
  const double lon_limit = std::ldexp(180, random.whole(0, 2));
  return {spoiled(random, point.lat, 90), spoiled(random, point.lon, lon_limit)};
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
          spoiled(random, random.real(-size, size))};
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

/// Checks two batch calls against `one`, the call for one point, on points from `make` and
/// points just past the limits of `one`. `structs` converts arrays of structs. `columns` converts
/// separate columns, in place and unaligned. The columns are contiguous when their length is even,
/// and otherwise each has its own stride.
template <class To, class Make, class One, class Structs, class Columns>
void compare(Make make, One one, Structs structs, Columns columns) {
  using From = std::invoke_result_t<Make, Random&>;
  Random random(13);
  for (const Set set : machine_sets()) {
    for (const std::size_t size : lengths()) {
      INFO(set << ", " << size << " points");
      std::vector<From> points(size);
      std::generate(points.begin(), points.end(), [&] { return make(random); });
      for (std::size_t i = 7; i < size; i += 24) points[i] = just_refused(random, points[i], one);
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
