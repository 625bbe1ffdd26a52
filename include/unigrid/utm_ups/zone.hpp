// The 120 zones of UTM and the two of UPS (NGA.SIG.0012, 7.1 and 10.1).
#pragma once

#include <compare>
#include <concepts>
#include <cstddef>

#include "../core/error.hpp"
#include "../core/hash.hpp"
#include "../core/points.hpp"
#include "../core/result.hpp"
#include "../math/lane.hpp"

namespace unigrid {
namespace detail {

struct ZoneAccess;

/// Inside the library a zone is one number, its "code". For UTM that is the standard's Z: the
/// zone's number, negated in the south. For UPS it is this constant, likewise negated. 0 means no
/// zone.
inline constexpr int polar_code = 61;

inline constexpr Error bad_zone{ErrorCode::bad_zone,
                                "no such zone: UTM zones are numbered from 1 to 60"};

}  // namespace detail

/// A UTM or UPS zone. `Zone{}`, and `Zone::utm` with a number outside 1 to 60, are no zone: every
/// conversion refuses them.
class Zone {
 public:
  UNIGRID_CONSTEXPR Zone() noexcept = default;

  [[nodiscard]] UNIGRID_INLINE static constexpr Zone utm(int number,
                                                         Hemisphere hemisphere) noexcept {
    return number >= 1 && number <= 60 ? Zone(number, hemisphere) : Zone();
  }

  [[nodiscard]] UNIGRID_INLINE static constexpr Zone ups(Hemisphere pole) noexcept {
    return {detail::polar_code, pole};
  }

  /// The zone with this EPSG code on WGS 84: 32601 to 32661, 32701 to 32761, 5041 or 5042.
  UNIGRID_CONSTEXPR static Result<Zone> from_epsg(int code) noexcept {
    if (code > 32600 && code <= 32661) return Zone(code - 32600, Hemisphere::north);
    if (code > 32700 && code <= 32761) return Zone(code - 32700, Hemisphere::south);
    if (code == 5041) return ups(Hemisphere::north);
    if (code == 5042) return ups(Hemisphere::south);
    return Error{ErrorCode::bad_zone, "this EPSG code is not a UTM or UPS zone on WGS 84"};
  }

  [[nodiscard]] UNIGRID_INLINE constexpr bool is_valid() const noexcept {
    return unsigned_code() != 0;
  }
  [[nodiscard]] UNIGRID_INLINE constexpr bool is_polar() const noexcept {
    return unsigned_code() == detail::polar_code;
  }
  /// 1 to 60; 0 for UPS and for no zone.
  [[nodiscard]] UNIGRID_INLINE constexpr int number() const noexcept {
    return is_polar() ? 0 : unsigned_code();
  }
  [[nodiscard]] UNIGRID_INLINE constexpr Hemisphere hemisphere() const noexcept {
    return code_ < 0 ? Hemisphere::south : Hemisphere::north;
  }
  /// The zone's EPSG code on WGS 84, or 0 for no zone. UPS gives 32661 and 32761, which EPSG
  /// defines with the northing first. To get the easting first from PROJ, give it 5041 or 5042
  /// instead.
  [[nodiscard]] UNIGRID_CONSTEXPR int epsg() const noexcept {
    if (!is_valid()) return 0;
    return (hemisphere() == Hemisphere::north ? 32600 : 32700) + unsigned_code();
  }

  friend UNIGRID_INLINE constexpr bool operator==(Zone a, Zone b) noexcept {
    return a.code_ == b.code_;
  }
  /// In the order of the EPSG codes.
  friend UNIGRID_CONSTEXPR std::strong_ordering operator<=>(Zone a, Zone b) noexcept {
    return a.epsg() <=> b.epsg();
  }

 private:
  friend struct detail::ZoneAccess;

  UNIGRID_INLINE constexpr Zone(int size, Hemisphere hemisphere) noexcept
      : code_(size * (hemisphere == Hemisphere::north ? 1 : -1)) {}

  [[nodiscard]] UNIGRID_INLINE constexpr int unsigned_code() const noexcept {
    return static_cast<int>(detail::absolute(code_));
  }

  // See `polar_code`. It is a double so that vectors can load it like an easting or a northing.
  double code_ = 0;
};

/// A position in a UTM or UPS zone, in metres.
struct UtmUps {
  Zone zone{};
  double easting = 0;
  double northing = 0;

  friend UNIGRID_CONSTEXPR bool operator==(const UtmUps&, const UtmUps&) noexcept = default;
};

namespace detail {

struct ZoneAccess {
  UNIGRID_INLINE static constexpr double code(Zone zone) noexcept { return zone.code_; }
  UNIGRID_INLINE static constexpr Zone zone(double code) noexcept {
    Zone result;
    result.code_ = code;
    return result;
  }
};

UNIGRID_INLINE constexpr double code_of(Zone zone) noexcept { return ZoneAccess::code(zone); }
UNIGRID_INLINE constexpr Zone zone_with(double code) noexcept { return ZoneAccess::zone(code); }

}  // namespace detail
}  // namespace unigrid

// This is a partial specialisation, so that a program's own `std::hash<Zone>` takes precedence.
// GCC 11 ignores its constraint unless it is written inside the namespace.
namespace std {
template <same_as<unigrid::Zone> Zone>
struct hash<Zone> {  // NOLINT(cert-dcl58-cpp): only for the library's type
  UNIGRID_CONSTEXPR std::size_t operator()(Zone zone) const noexcept {
    return static_cast<std::size_t>(unigrid::detail::hash_with(0, zone.epsg()));
  }
};
}  // namespace std
