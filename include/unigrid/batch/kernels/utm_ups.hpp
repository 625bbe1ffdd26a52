// The batch kernels for UTM and UPS where each point has its own zone. `Kernel`, in
// vectors/job.hpp, explains kernels and their routes. A `code` is a zone as a number; see
// `polar_code`.
#pragma once

#include <cstddef>

#include "../../utm_ups/administrative.hpp"
#include "projections.hpp"

namespace unigrid::detail {

template <Lane T>
UNIGRID_INLINE MaskOf<T> is_utm_code(const T& code) noexcept {
  return both(absolute(code) > 0.0, absolute(code) < static_cast<double>(polar_code));
}

template <Lane T>
UNIGRID_INLINE MaskOf<T> is_ups_code(const T& code) noexcept {
  return absolute(code) >= static_cast<double>(polar_code);
}

/// The negation of `has_regular_zone`. It is rearranged to need fewer masks, because the processor
/// has few registers for masks.
template <Lane T>
UNIGRID_INLINE MaskOf<T> may_have_irregular_zone(const T& lat, const T& lon) noexcept {
  const T limit = select(lon >= norway.east, svalbard.south, norway.south);
  return either(both(lat >= limit, absolute(lon - exceptions_middle) <= exceptions_reach),
                absolute(lon) >= 180.0);
}

/// Projects each point in the zone that owns it. Route 0 is UTM and route 1 is UPS. The routes call
/// the projection formulas directly, because every function between a vector formula and its loop
/// adds to the compile time.
struct GridForward {
  static constexpr std::size_t inputs = 2;
  static constexpr std::size_t outputs = 3;
  static constexpr std::size_t routes = 2;

  const Ellipsoid* ellipsoid;

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    const auto& [lat, lon] = in;
    if constexpr (R == 0) {
      return both(is_in_range(lat, lon), is_utm_latitude(lat));
    } else {
      return is_in_range(lat, lon);
    }
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Pair<T>& in) const noexcept {
    const auto& [lat, lon] = in;
    if constexpr (R == 0) {
      T turned = lon;
      T number = regular_utm_number(lon);
      if (any(may_have_irregular_zone(lat, lon))) [[unlikely]] {
        turned = from_antimeridian(lon);
        number = utm_number(lat, turned);
      }
      const UtmPlacement<T> zone{number, hemisphere_sign(lat)};
      const T lambda = settled(turned - settled(utm_central_meridian(number)));
      const Pair<T> xy = tm_to_metres(zone.frame_on(*ellipsoid),
                                      basic_tm_forward(TmStrip{}, *ellipsoid, lat, lambda));
      return {flip_sign(number, zone.side), xy[0], xy[1]};
    } else {
      const T code = flip_sign(polar_code, lat);
      const Pair<T> xy = ps_to_metres(*ellipsoid, ups_frame(code), lat, lon);
      return {code, xy[0], xy[1]};
    }
  }

  UNIGRID_INLINE static Result<Pair<double>> reduced(const Pair<double>& in) noexcept {
    return as_doubles(checked(LatLon{in[0], in[1]}));
  }
};

/// Converts each point from its own zone to latitude and longitude. Route 0 is UTM near the central
/// meridian, route 1 is UPS, and route 2 is the rest of UTM.
struct GridInverse {
  static constexpr std::size_t inputs = 3;
  static constexpr std::size_t outputs = 2;
  static constexpr std::size_t routes = 3;

  const Ellipsoid* ellipsoid;

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    const auto& [code, x, y] = in;
    if constexpr (R == 1) {
      return both(is_ups_code(code), are_lengths(x, y));
    } else {
      return both(is_utm_code(code),
                  tm_inverse_takes<R>(*ellipsoid, utm_placement(code).frame_on(*ellipsoid), x, y));
    }
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Triple<T>& in) const noexcept {
    const auto& [code, x, y] = in;
    if constexpr (R == 1) {
      return ps_to_degrees(*ellipsoid, ups_frame(code), x, y);
    } else {
      return TmInverse<TmRoute<R>>::run(*ellipsoid, utm_placement(code), x, y);
    }
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Triple<double>& in) const noexcept {
    return as_doubles(to_lat_lon(UtmUps{zone_with(in[0]), in[1], in[2]}, *ellipsoid));
  }
};

/// Scale and convergence in the zone that owns each point. Route 0 is UTM and route 1 is UPS.
struct GridDistortion {
  static constexpr std::size_t inputs = 2;
  static constexpr std::size_t outputs = 2;
  static constexpr std::size_t routes = 2;

  const Ellipsoid* ellipsoid;

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    return GridForward{ellipsoid}.takes<R>(in);
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    const auto& [lat, lon] = in;
    if constexpr (R == 0) {
      return tm_scale_convergence(
          *ellipsoid, utm_placement(utm_number(lat, from_antimeridian(lon))).frame_on(*ellipsoid),
          lat, lon);
    } else {
      return ps_scale_convergence(*ellipsoid, ups_frame(lat), lat, lon);
    }
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(scale_convergence(LatLon{in[0], in[1]}, *ellipsoid));
  }
};

}  // namespace unigrid::detail
