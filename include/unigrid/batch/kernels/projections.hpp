// The batch kernels for each projection. Their template argument, `Frame`, picks the projection.
// `Kernel`, in vectors/job.hpp, explains kernels and their routes.
#pragma once

#include <cstddef>
#include <type_traits>

#include "../../projection/basic_polar_stereographic.hpp"
#include "../../projection/basic_transverse_mercator.hpp"
#include "../../vectors/job.hpp"

namespace unigrid::detail {

/// The base of the kernels that convert every point in the same frame, that is, with the same
/// projection constants or local axes. A point has `Width` coordinates.
template <class Frame, std::size_t Routes, std::size_t Width = 2>
struct FrameKernel {
  static constexpr std::size_t inputs = Width;
  static constexpr std::size_t outputs = Width;
  static constexpr std::size_t routes = Routes;

  const Ellipsoid* ellipsoid;
  Frame frame;
};

template <class Frame>
struct Forward;
template <class Frame>
struct Inverse;
template <class Frame>
struct Distortion;

/// Route 0 takes points in the strip around the central meridian. Route 1 takes points that are in
/// that strip once whole turns of 360 degrees are taken off their longitude. Route 2 takes the rest
/// of the domain.
template <>
struct Forward<TmFrame<double>> : FrameKernel<TmFrame<double>, 3> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE T lambda_of(const T& lon) const noexcept {
    if constexpr (R == 0) {
      return settled(lon - frame.meridian.whole) - frame.meridian.rest;
    } else {
      return east_of(frame.meridian, lon);
    }
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    const T lambda = lambda_of<R>(in[1]);
    if constexpr (R == 0) {
      return both(within(in[0], 90), within(lambda, tm_strip_half_width));
    } else {
      return both(is_in_range(in[0], in[1]),
                  R == 1 ? tm_in_strip(lambda) : tm_covers(in[0], lambda));
    }
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    using Form = std::conditional_t<R == 2, TmWide, TmStrip>;
    return TmForward<Form>::run(*ellipsoid, frame, in[0], lambda_of<R>(in[1]));
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(tm_forward(*ellipsoid, frame, {in[0], in[1]}));
  }
};

/// The form of the inverse formula that route `R` uses. Route 0 uses the form for the strip around
/// the central meridian, and any later route uses the form for the whole domain.
template <std::size_t R>
using TmRoute = std::conditional_t<R == 0, TmStrip, TmWide>;

/// A mask of the points that `TmRoute<R>` can convert. `Z` is `double` if all points share one
/// frame, and a vector if each point has its own zone.
template <std::size_t R, Lane T, Lane Z>
UNIGRID_INLINE MaskOf<T> tm_inverse_takes(const Ellipsoid& ellipsoid, const TmFrame<Z>& frame,
                                          const T& x, const T& y) noexcept {
  const TmInverseInput<T> plane = tm_from_metres(frame, x, y);
  return both(are_lengths(x, y), R == 0 ? tm_in_strip(plane) : tm_covers(ellipsoid, plane));
}

template <>
struct Inverse<TmFrame<double>> : FrameKernel<TmFrame<double>, 2> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    return tm_inverse_takes<R>(*ellipsoid, frame, in[0], in[1]);
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    return TmInverse<TmRoute<R>>::run(*ellipsoid, frame, in[0], in[1]);
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(tm_inverse(*ellipsoid, frame, in[0], in[1]));
  }
};

template <>
struct Distortion<TmFrame<double>> : FrameKernel<TmFrame<double>, 1> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    return both(is_in_range(in[0], in[1]), tm_covers(in[0], east_of(frame.meridian, in[1])));
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    return tm_scale_convergence(*ellipsoid, frame, in[0], in[1]);
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(tm_scale_convergence(*ellipsoid, frame, {in[0], in[1]}));
  }
};

/// What the two polar kernels that start from latitude and longitude share.
struct PsKernel : FrameKernel<PsFrame<double>, 1> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    return both(is_in_range(in[0], in[1]), ps_covers(frame, in[0]));
  }
};

template <>
struct Forward<PsFrame<double>> : PsKernel {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    return ps_to_metres(*ellipsoid, frame, in[0], in[1]);
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(ps_forward(*ellipsoid, frame, {in[0], in[1]}));
  }
};

template <>
struct Distortion<PsFrame<double>> : PsKernel {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    return ps_scale_convergence(*ellipsoid, frame, in[0], in[1]);
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(ps_scale_convergence(*ellipsoid, frame, {in[0], in[1]}));
  }
};

template <>
struct Inverse<PsFrame<double>> : FrameKernel<PsFrame<double>, 1> {
  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE MaskOf<T> takes(const Pair<T>& in) const noexcept {
    return are_lengths(in[0], in[1]);
  }

  template <std::size_t R, Lane T>
  [[nodiscard]] UNIGRID_INLINE_LATE Pair<T> convert(const Pair<T>& in) const noexcept {
    return ps_to_degrees(*ellipsoid, frame, in[0], in[1]);
  }

  UNIGRID_INLINE Result<Pair<double>> single(const Pair<double>& in) const noexcept {
    return as_doubles(ps_inverse(*ellipsoid, frame, in[0], in[1]));
  }
};

/// Makes the kernel for `Direction`, which is `Forward`, `Inverse` or `Distortion`. The type of
/// `frame` picks the projection.
template <template <class> class Direction, class Frame>
UNIGRID_INLINE Direction<Frame> kernel_for(const Ellipsoid& ellipsoid,
                                           const Frame& frame) noexcept {
  Direction<Frame> kernel{};
  kernel.ellipsoid = &ellipsoid;
  kernel.frame = frame;
  return kernel;
}

}  // namespace unigrid::detail
