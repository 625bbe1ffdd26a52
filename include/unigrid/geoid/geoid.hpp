// A geoid: the height of mean sea level above the ellipsoid, from a grid of samples.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

#include "../core/checks.hpp"
#include "formats.hpp"

namespace unigrid {
namespace detail {

enum class GeoidFault : std::uint8_t { none, bad_point, off_grid, missing_value };

struct GeoidSample {
  double metres;
  GeoidFault fault;
};

/// Stands for a missing sample, which GTX writes as -88.8888 or as a number that no geoid
/// reaches, such as -999 or 9999.
inline constexpr double missing_sample = 1e200;

/// Sample number `index`: in metres for a float, and still to be scaled for a whole number.
template <std::size_t SampleSize>
UNIGRID_INLINE constexpr double sample_at(const std::byte* samples, std::size_t index) noexcept {
  if constexpr (SampleSize == 2) {
    return big_endian_16(samples + 2 * index);
  } else {
    // A sample is missing if it is -88.8888, beyond 500 m either way, or a NaN. Without the sign
    // bit, the bits of floats sort as their sizes do, with infinity and NaN last. The bits are
    // compared because under -ffast-math a comparison of floats may miss a NaN.
    const std::uint32_t bits = big_endian_32(samples + 4 * index);
    if (bits == std::bit_cast<std::uint32_t>(-88.8888F) ||
        (bits & 0x7FFF'FFFFU) > std::bit_cast<std::uint32_t>(500.0F)) [[unlikely]] {
      return missing_sample;
    }
    return static_cast<double>(std::bit_cast<float>(bits));
  }
}

/// Interpolates between the four samples around a point, first along their rows and then between
/// them.
template <std::size_t SampleSize>
UNIGRID_INLINE constexpr GeoidSample interpolate(const GeoidLayout& grid, double lat,
                                                 double lon) noexcept {
  if (!is_point(lat, lon)) [[unlikely]]
    return {0, GeoidFault::bad_point};
  // A point may be this many steps outside the grid, so that rounding does not put a point on the
  // grid's edge outside it.
  constexpr double slack = 1e-6;
  const double last_row = grid.rows - 1;
  const std::int32_t cells = grid.columns_in_turn != 0 ? grid.columns_in_turn : grid.columns - 1;
  const double east = within_half_turn(lon) - grid.first_lon;
  const double turn = 360 * grid.columns_per_degree;
  const double y = (lat - grid.first_lat) * grid.rows_per_degree;
  const double shifted = east * grid.columns_per_degree;
  const double x =
      shifted + select(shifted < -slack, turn, 0) - (shifted >= turn - slack ? turn : 0);
  if (y < -slack || y > last_row + slack || (grid.columns_in_turn == 0 && x > cells + slack))
      [[unlikely]]
    return {0, GeoidFault::off_grid};

  const auto row = static_cast<std::int32_t>(lesser(y, last_row - 1));
  const auto column = static_cast<std::int32_t>(lesser(x, cells - 1.0));
  const double up = lesser(absolute(y - row), 1);
  const double across = lesser(absolute(x - column), 1);
  const std::size_t start = static_cast<std::size_t>(row) * static_cast<std::size_t>(grid.columns);
  const std::size_t left = start + static_cast<std::size_t>(column);
  const std::size_t right = column + 1 == grid.columns ? start : left + 1;
  const auto along = [&](std::size_t shift) {
    return sample_at<SampleSize>(grid.samples.data(), left + shift) * settled(1 - across) +
           sample_at<SampleSize>(grid.samples.data(), right + shift) * across;
  };
  // A missing sample makes the sum huge, unless its weight is 0.
  const double value =
      along(0) * settled(1 - up) + along(static_cast<std::size_t>(grid.columns)) * up;
  if (value > 1e6) [[unlikely]]
    return {0, GeoidFault::missing_value};
  return {grid.offset + grid.scale * value, GeoidFault::none};
}

UNIGRID_CONSTEXPR Error geoid_error(GeoidFault fault, LatLon point) noexcept {
  if (fault == GeoidFault::bad_point) return point_error(point.lat, point.lon);
  return {ErrorCode::outside_domain, fault == GeoidFault::off_grid
                                         ? "the point is outside the geoid's grid"
                                         : "the geoid's grid has no value at this point"};
}

struct GeoidAccess;

}  // namespace detail

/// A model of mean sea level, such as EGM96. It is a view of a file's bytes, which the caller has
/// read or mapped and must keep for as long as it is used. It copies nothing, and threads can share
/// it.
///
///   Result<Geoid> egm96 = Geoid::from_bytes(std::as_bytes(std::span(file)));
///   Result<Geodetic> point = egm96->from_sea_level({47.4, 8.5}, 480);   // its height is 527.4
///
/// Points are on the geoid's own datum, which for the EGM models is WGS 84. Each call interpolates
/// bilinearly. It fails outside a regional grid, and where it would need a missing sample.
class Geoid {
 public:
  /// Reads the header of PROJ's GTX or of GeographicLib's PGM, whichever the bytes are. Fails for
  /// any other file, and for one that is shorter or longer than its header says.
  UNIGRID_CONSTEXPR static Result<Geoid> from_bytes(std::span<const std::byte> file) noexcept {
    return detail::read_geoid(file).transform(
        [](const detail::GeoidLayout& layout) { return Geoid(layout); });
  }

  /// How far sea level is above the ellipsoid at `point`, in metres.
  UNIGRID_CONSTEXPR Result<double> height_at(LatLon point) const noexcept {
    const detail::GeoidSample found = layout_.sample_size == 2
                                          ? detail::interpolate<2>(layout_, point.lat, point.lon)
                                          : detail::interpolate<4>(layout_, point.lat, point.lon);
    if (found.fault != detail::GeoidFault::none) return detail::geoid_error(found.fault, point);
    return found.metres;
  }

  /// The point that is `height` metres above sea level, with its height above the ellipsoid.
  UNIGRID_CONSTEXPR Result<Geodetic> from_sea_level(LatLon point, double height) const noexcept {
    if (!detail::within(height, detail::length_limit)) return detail::length_error(height);
    return height_at(point).transform([&](double sea) {
      return Geodetic{point.lat, detail::within_half_turn(point.lon), height + sea};
    });
  }

  /// The height of `point` above sea level.
  UNIGRID_CONSTEXPR Result<double> to_sea_level(const Geodetic& point) const noexcept {
    if (!detail::within(point.height, detail::length_limit))
      return detail::length_error(point.height);
    return height_at(point.lat_lon()).transform([&](double sea) { return point.height - sea; });
  }

 private:
  friend struct detail::GeoidAccess;

  UNIGRID_CONSTEXPR explicit Geoid(const detail::GeoidLayout& layout) noexcept : layout_(layout) {}

  detail::GeoidLayout layout_;
};

namespace detail {

struct GeoidAccess {
  UNIGRID_INLINE static constexpr const GeoidLayout& layout(const Geoid& geoid) noexcept {
    return geoid.layout_;
  }
};

}  // namespace detail
}  // namespace unigrid
