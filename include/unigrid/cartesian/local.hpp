// Cartesian coordinates about a point on or near the ellipsoid.
#pragma once

#include <array>
#include <cstdint>

#include "../core/result.hpp"
#include "../ellipsoid/choice.hpp"
#include "geocentric.hpp"

namespace unigrid {

/// Metres along the axes of a `LocalCartesian`.
struct Local {
  double x = 0;
  double y = 0;
  double z = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const Local&, const Local&) noexcept = default;
};

/// What X, Y and Z are when the orientation is 0.
enum class LocalAxes : std::uint8_t { east_north_up, north_east_down };

struct LocalCartesianParameters {
  Geodetic origin{};
  /// Degrees by which the axes are turned clockwise, seen from above: the bearing of the axis that
  /// would point north.
  double orientation = 0;
  LocalAxes axes = LocalAxes::east_north_up;
};

/// A matrix, indexed [row][column], that turns a vector v into R v. It turns a covariance C into
/// R C R', where R' is the transpose of R. R' undoes the turn.
using Rotation = std::array<std::array<double, 3>, 3>;

namespace detail {

/// The unit vectors east, north and up at a valid point, in geocentric coordinates.
UNIGRID_CONSTEXPR Rotation level_axes(const Geodetic& point) noexcept {
  const auto phi = sin_cos_latitude(point.lat);
  const auto lambda = sin_cos(reduced_longitude(point.lon));
  return {{{-lambda.sin, lambda.cos, 0},
           {-phi.sin * lambda.cos, -phi.sin * lambda.sin, phi.cos},
           {phi.cos * lambda.cos, phi.cos * lambda.sin, phi.sin}}};
}

struct LocalFrame {
  Triple<double> origin;
  Rotation axes;     ///< unit vectors, in geocentric coordinates
  Geodetic place{};  ///< the origin again, with its longitude in [-180, 180]
};

template <Lane T>
UNIGRID_INLINE constexpr T dot(const Triple<T>& v, double x, double y, double z) noexcept {
  return mul_add(v[0], x, mul_add(v[1], y, v[2] * z));
}

template <Lane T>
UNIGRID_INLINE constexpr Triple<T> turn_to_local(const LocalFrame& frame,
                                                 const Triple<T>& v) noexcept {
  const auto& [x, y, z] = frame.axes;
  return {dot(v, x[0], x[1], x[2]), dot(v, y[0], y[1], y[2]), dot(v, z[0], z[1], z[2])};
}

template <Lane T>
UNIGRID_INLINE constexpr Triple<T> turn_to_geocentric(const LocalFrame& frame,
                                                      const Triple<T>& v) noexcept {
  const auto& [x, y, z] = frame.axes;
  return {dot(v, x[0], y[0], z[0]), dot(v, x[1], y[1], z[1]), dot(v, x[2], y[2], z[2])};
}

template <Lane T>
UNIGRID_INLINE constexpr Triple<T> local_forward(const LocalFrame& frame,
                                                 const Triple<T>& xyz) noexcept {
  return turn_to_local<T>(frame, {settled(settled(xyz[0]) - frame.origin[0]),
                                  settled(settled(xyz[1]) - frame.origin[1]),
                                  settled(settled(xyz[2]) - frame.origin[2])});
}

template <Lane T>
UNIGRID_INLINE constexpr Triple<T> local_inverse(const LocalFrame& frame,
                                                 const Triple<T>& local) noexcept {
  const Triple<T> v = turn_to_geocentric(frame, local);
  return {settled(v[0]) + frame.origin[0], settled(v[1]) + frame.origin[1],
          settled(v[2]) + frame.origin[2]};
}

/// Whether a valid point is the frame's origin. The origin is set to (0, 0, 0) directly. The
/// formulas could give it an offset of 0.1 nm, because a batch rounds differently from the code
/// that made the frame.
UNIGRID_INLINE constexpr bool is_origin(const LocalFrame& frame, const Geodetic& point) noexcept {
  const Geodetic& origin = frame.place;
  return point.lat == origin.lat && point.height == origin.height &&
         east_of<double, double>({origin.lon, 0}, within_half_turn(point.lon)) == 0;
}

/// Applies `Map` to the coordinates of `from`, and returns the result as a `To`. Fails if a
/// coordinate is not finite or is beyond `length_limit`.
template <class To, Triple<double> (&Map)(const LocalFrame&, const Triple<double>&) noexcept,
          class From>
UNIGRID_INLINE constexpr Result<To> map_lengths(const LocalFrame& frame,
                                                const From& from) noexcept {
  const Triple<double> lengths{from.x, from.y, from.z};
  if (!is_in_range(lengths)) return length_error(from.x, from.y, from.z);
  const Triple<double> to = Map(frame, lengths);
  return To{to[0], to[1], to[2]};
}

}  // namespace detail

/// Axes in metres around a place, such as a robot's start: by default X is east, Y north and Z up.
/// The X-Y plane is level at the origin, and does not follow the Earth's curve.
///
///   auto frame = LocalCartesian<>::make({.origin = {.lat = 48, .lon = 11, .height = 500}});
///   Result<Local> offset = frame->forward({.lat = 48.001, .lon = 11.002, .height = 510});
///
/// Each call fails if a value is not finite or a latitude is out of range, and is within 10 nm up
/// to 1000 km from the origin.
template <const auto& E = wgs84>
  requires EllipsoidChoice<decltype(E)>
class LocalCartesian {
 public:
  /// Takes an `Ellipsoid` only where `E` is `dynamic_ellipsoid`.
  UNIGRID_CONSTEXPR static Result<LocalCartesian> make(
      const LocalCartesianParameters& parameters,
      const detail::ChosenEllipsoid<E>& chosen = {}) noexcept {
    const Result<Geocentric> origin = unigrid::to_geocentric(parameters.origin, chosen.get());
    if (!origin) return origin.error();
    if (!detail::is_finite(parameters.orientation)) {
      return Error{ErrorCode::bad_parameter, "the orientation is not a finite number"};
    }
    using Direction = detail::Triple<double>;
    const auto turn = detail::sin_cos(detail::reduced_longitude(parameters.orientation));
    const Frame level{{}, detail::level_axes(parameters.origin)};
    const Direction up = level.axes[2];
    const Direction right = detail::turn_to_geocentric<double>(level, {turn.cos, -turn.sin, 0});
    const Direction ahead = detail::turn_to_geocentric<double>(level, {turn.sin, turn.cos, 0});
    Frame frame{
        {origin->x, origin->y, origin->z}, {right, ahead, up}, *detail::checked(parameters.origin)};
    if (parameters.axes == LocalAxes::north_east_down) {
      frame.axes = {ahead, right, Direction{-up[0], -up[1], -up[2]}};
    }
    return LocalCartesian(chosen, frame, parameters);
  }

  /// The origin gives exactly (0, 0, 0), here and in a batch.
  UNIGRID_CONSTEXPR Result<Local> forward(const Geodetic& point) const noexcept {
    const Result<Geocentric> xyz = unigrid::to_geocentric(point, ellipsoid());
    if (!xyz) return xyz.error();
    return detail::is_origin(frame_, point) ? Local{} : from_geocentric(*xyz);
  }

  UNIGRID_CONSTEXPR Result<Geodetic> inverse(const Local& point) const noexcept {
    const Result<Geocentric> xyz = to_geocentric(point);
    if (!xyz) return xyz.error();
    return to_geodetic(*xyz, ellipsoid());
  }

  UNIGRID_CONSTEXPR Result<Local> from_geocentric(const Geocentric& point) const noexcept {
    return detail::map_lengths<Local, detail::local_forward<double>>(frame_, point);
  }

  UNIGRID_CONSTEXPR Result<Geocentric> to_geocentric(const Local& point) const noexcept {
    return detail::map_lengths<Geocentric, detail::local_inverse<double>>(frame_, point);
  }

  /// Turns a vector, such as a velocity, without moving it by the origin.
  UNIGRID_CONSTEXPR Result<Local> rotate_to_local(const Geocentric& vector) const noexcept {
    return detail::map_lengths<Local, detail::turn_to_local<double>>(frame_, vector);
  }

  UNIGRID_CONSTEXPR Result<Geocentric> rotate_to_geocentric(const Local& vector) const noexcept {
    return detail::map_lengths<Geocentric, detail::turn_to_geocentric<double>>(frame_, vector);
  }

  /// The matrix that takes east, north and up at `point` to this frame's axes. Use it for what a
  /// sensor at that point measures: a velocity, an attitude or a covariance.
  UNIGRID_CONSTEXPR Result<Rotation> rotation_from(const Geodetic& point) const noexcept {
    const Result<Geocentric> valid = unigrid::to_geocentric(point, ellipsoid());
    if (!valid) return valid.error();
    const Frame level{{}, detail::level_axes(point)};
    const auto& [x, y, z] = frame_.axes;
    return Rotation{detail::turn_to_local(level, x), detail::turn_to_local(level, y),
                    detail::turn_to_local(level, z)};
  }

  /// The matrix that takes geocentric axes to this frame's axes. `rotate_to_local` applies it.
  [[nodiscard]] UNIGRID_CONSTEXPR Rotation rotation_from_geocentric() const noexcept {
    return frame_.axes;
  }

  /// The parameters that were given to `make`.
  [[nodiscard]] UNIGRID_CONSTEXPR LocalCartesianParameters parameters() const noexcept {
    return parameters_;
  }
  [[nodiscard]] UNIGRID_INLINE constexpr const Ellipsoid& ellipsoid() const noexcept {
    return chosen_.get();
  }

 private:
  friend struct detail::FrameAccess;
  using Frame = detail::LocalFrame;

  UNIGRID_CONSTEXPR LocalCartesian(const detail::ChosenEllipsoid<E>& chosen, const Frame& frame,
                                   const LocalCartesianParameters& parameters) noexcept
      : chosen_(chosen), frame_(frame), parameters_(parameters) {}

  detail::ChosenEllipsoid<E> chosen_;
  Frame frame_;
  LocalCartesianParameters parameters_;
};

}  // namespace unigrid
