// The batch kernels to and from geocentric and local coordinates. `Kernel`, in vectors/job.hpp,
// explains kernels and their routes.
//
// One kernel serves both geocentric and local coordinates, so that a file which uses both compiles
// the long formulas only once.
#pragma once

#include <cstddef>
#include <cstdint>

#include "../../cartesian/local.hpp"
#include "../../vectors/job.hpp"

namespace unigrid::detail {

/// The base of the kernels that convert three coordinates by one route.
struct SolidKernel {
  static constexpr std::size_t inputs = 3;
  static constexpr std::size_t outputs = 3;
  static constexpr std::size_t routes = 1;
};

/// Converts to the local coordinates of `frame`, or to geocentric coordinates if `frame` is null.
struct FromGeodetic : SolidKernel {
  const Ellipsoid* ellipsoid = nullptr;
  const LocalFrame* frame = nullptr;

  /// The route does not take a point with the origin's latitude and longitude. That point goes to
  /// `single`, which gives exact zeros if it is the origin.
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    MaskOf<T> taken = both(is_in_range(in[0], in[1]), within(in[2], length_limit));
    if (frame != nullptr && any(in[0] == frame->place.lat)) [[unlikely]] {
      const T east = east_of<T, double>({frame->place.lon, 0}, in[1]);
      taken = both(taken, absolute(in[0] - frame->place.lat) + absolute(east) > 0.0);
    }
    return taken;
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Triple<T>& in) const noexcept {
    static constexpr Triple<double> centre{};
    Triple<T> xyz = geocentric_forward(*ellipsoid, in[0], in[1], in[2],
                                       frame != nullptr ? frame->origin : centre);
    if (frame != nullptr) {
      // Assigning the whole array would make GCC write a loop, and take the vectors out of
      // registers.
      const Triple<T> turned = turn_to_local(*frame, xyz);
      xyz[0] = turned[0];
      xyz[1] = turned[1];
      xyz[2] = turned[2];
    }
    return xyz;
  }

  UNIGRID_INLINE Result<Triple<double>> single(const Triple<double>& in) const noexcept {
    const Result<Geodetic> point = checked(Geodetic{in[0], in[1], in[2]});
    if (!point) return point.error();
    if (frame != nullptr && is_origin(*frame, *point)) return Triple<double>{};
    return convert<0, double>({point->lat, point->lon, point->height});
  }
};

/// Converts from the local coordinates of `frame`, or from geocentric coordinates if `frame` is
/// null.
struct ToGeodetic : SolidKernel {
  const Ellipsoid* ellipsoid = nullptr;
  const LocalFrame* frame = nullptr;
  /// The Earth's centre, in the coordinates of the input.
  Triple<double> centre = frame == nullptr ? Triple<double>{} : local_forward<double>(*frame, {});

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    return both(is_in_range(in), is_shallow<T>(*ellipsoid, {in[0] - centre[0], in[1] - centre[1],
                                                            in[2] - centre[2]}));
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Triple<T>& in) const noexcept {
    return geocentric_inverse_shallow(*ellipsoid,
                                      frame == nullptr ? in : local_inverse(*frame, in));
  }

  UNIGRID_INLINE Result<Triple<double>> single(const Triple<double>& in) const noexcept {
    if (!is_in_range(in)) return length_error(in[0], in[1], in[2]);
    const auto [x, y, z] = frame == nullptr ? in : local_inverse(*frame, in);
    return as_doubles(to_geodetic(Geocentric{x, y, z}, *ellipsoid));
  }
};

enum class Towards : std::uint8_t { local, geocentric };

/// Converts between geocentric and local coordinates, which needs only a rotation and a
/// translation. That is so quick that choosing the direction at run time would slow it by a third.
template <Towards To>
struct LocalAndGeocentric : SolidKernel {
  LocalFrame frame;

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    return is_in_range(in);
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Triple<T>& in) const noexcept {
    if constexpr (To == Towards::local) {
      return local_forward(frame, in);
    } else {
      return local_inverse(frame, in);
    }
  }

  /// The route takes every point that is in range, so any other point is an error.
  UNIGRID_INLINE static Result<Triple<double>> single(const Triple<double>& in) noexcept {
    return length_error(in[0], in[1], in[2]);
  }
};

}  // namespace unigrid::detail
