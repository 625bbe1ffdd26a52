// The batch kernels to and from geocentric and local coordinates. `Kernel`, in vectors/job.hpp,
// explains kernels and their routes.
#pragma once

#include <cstddef>
#include <cstdint>

#include "../../cartesian/local.hpp"
#include "projections.hpp"

namespace unigrid::detail {

/// Used in place of a `LocalFrame` when the coordinates are to stay geocentric.
struct NoFrame {};

template <Lane T>
UNIGRID_INLINE Triple<T> local_forward(NoFrame /*none*/, const Triple<T>& xyz) noexcept {
  return xyz;
}

template <Lane T>
UNIGRID_INLINE Triple<T> local_inverse(NoFrame /*none*/, const Triple<T>& xyz) noexcept {
  return xyz;
}

template <class Frame>
struct FromGeodetic : FrameKernel<Frame, 1, 3> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    return both(is_in_range(in[0], in[1]), within(in[2], length_limit));
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Triple<T>& in) const noexcept {
    return local_forward(this->frame, geocentric_forward(*this->ellipsoid, in[0], in[1], in[2]));
  }

  UNIGRID_INLINE Result<Triple<double>> single(const Triple<double>& in) const noexcept {
    const Result<Geodetic> point = checked(Geodetic{in[0], in[1], in[2]});
    if (!point) return point.error();
    return convert<0, double>({point->lat, point->lon, point->height});
  }
};

template <class Frame>
struct ToGeodetic : FrameKernel<Frame, 1, 3> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    return both(is_in_range(in), is_shallow(*this->ellipsoid, local_inverse(this->frame, in)));
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Triple<T>& in) const noexcept {
    return geocentric_inverse_shallow(*this->ellipsoid, local_inverse(this->frame, in));
  }

  UNIGRID_INLINE Result<Triple<double>> single(const Triple<double>& in) const noexcept {
    if (!is_in_range(in)) return length_error(in[0], in[1], in[2]);
    const auto [x, y, z] = local_inverse(this->frame, in);
    return as_doubles(to_geodetic(Geocentric{x, y, z}, *this->ellipsoid));
  }
};

enum class Towards : std::uint8_t { local, geocentric };

/// Converts between geocentric and local coordinates, which needs only a rotation and a
/// translation.
template <Towards To>
struct LocalAndGeocentric : FrameKernel<LocalFrame, 1, 3> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Triple<T>& in) const noexcept {
    return is_in_range(in);
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Triple<T> convert(const Triple<T>& in) const noexcept {
    return To == Towards::local ? local_forward(frame, in) : local_inverse(frame, in);
  }

  UNIGRID_INLINE Result<Triple<double>> single(const Triple<double>& in) const noexcept {
    if (!is_in_range(in)) return length_error(in[0], in[1], in[2]);
    return convert<0>(in);
  }
};

}  // namespace unigrid::detail
