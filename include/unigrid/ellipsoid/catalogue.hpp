// The ellipsoids of NGA.SIG.0012, section 4.
#pragma once

#include <array>
#include <string_view>

#include "../characters/ascii.hpp"
#include "../core/error.hpp"
#include "../core/result.hpp"
#include "ellipsoid.hpp"

namespace unigrid {

inline constexpr Ellipsoid everest1830 =
    detail::EllipsoidAccess::named("EA", "Everest (India 1830)", 6377276.345, 1 / 300.8017);
inline constexpr Ellipsoid everest_brunei = detail::EllipsoidAccess::named(
    "EB", "Everest (E. Malaysia, Brunei)", 6377298.556, 1 / 300.8017);
inline constexpr Ellipsoid everest1956 =
    detail::EllipsoidAccess::named("EC", "Everest 1956 (India)", 6377301.243, 1 / 300.8017);
inline constexpr Ellipsoid everest1969 =
    detail::EllipsoidAccess::named("ED", "Everest 1969 (West Malaysia)", 6377295.664, 1 / 300.8017);
inline constexpr Ellipsoid everest1948 = detail::EllipsoidAccess::named(
    "EE", "Everest 1948 (W. Malaysia, Singapore)", 6377304.063, 1 / 300.8017);
inline constexpr Ellipsoid everest_pakistan =
    detail::EllipsoidAccess::named("EF", "Everest (Pakistan)", 6377309.613, 1 / 300.8017);
inline constexpr Ellipsoid airy1830 =
    detail::EllipsoidAccess::named("AA", "Airy 1830", 6377563.396, 1 / 299.3249646);
inline constexpr Ellipsoid airy_modified =
    detail::EllipsoidAccess::named("AM", "Modified Airy", 6377340.189, 1 / 299.3249646);
inline constexpr Ellipsoid bessel1841 = detail::EllipsoidAccess::named(
    "BR", "Bessel 1841 (Ethiopia, Asia)", 6377397.155, 1 / 299.1528128);
inline constexpr Ellipsoid bessel1841_namibia =
    detail::EllipsoidAccess::named("BN", "Bessel 1841 (Namibia)", 6377483.865, 1 / 299.1528128);
inline constexpr Ellipsoid krassovsky1940 =
    detail::EllipsoidAccess::named("KA", "Krassovsky 1940", 6378245, 1 / 298.3);
inline constexpr Ellipsoid helmert1906 =
    detail::EllipsoidAccess::named("HE", "Helmert 1906", 6378200, 1 / 298.3);
inline constexpr Ellipsoid fischer1960_modified =
    detail::EllipsoidAccess::named("FA", "Modified Fischer 1960", 6378155, 1 / 298.3);
/// Defined by b = 6356750.5 (4.10), not by 1/f = 298.26.
inline constexpr Ellipsoid wgs72 =
    detail::EllipsoidAccess::named("WD", "WGS 72", 6378135, (6378135 - 6356750.5) / 6378135);
inline constexpr Ellipsoid wgs84 =
    detail::EllipsoidAccess::named("WE", "WGS 84", 6378137, 1 / 298.257223563);
inline constexpr Ellipsoid grs80 =
    detail::EllipsoidAccess::named("RF", "GRS 80", 6378137, 1 / 298.257222101);
inline constexpr Ellipsoid south_american1969 =
    detail::EllipsoidAccess::named("SA", "South American 1969", 6378160, 1 / 298.25);
inline constexpr Ellipsoid australian1966 =
    detail::EllipsoidAccess::named("AN", "Australian National 1966", 6378160, 1 / 298.25);
inline constexpr Ellipsoid indonesian1974 =
    detail::EllipsoidAccess::named("ID", "Indonesian 1974", 6378160, 1 / 298.247);
inline constexpr Ellipsoid international1924 =
    detail::EllipsoidAccess::named("IN", "International 1924", 6378388, 1 / 297.0);
inline constexpr Ellipsoid hough1960 =
    detail::EllipsoidAccess::named("HO", "Hough 1960", 6378270, 1 / 297.0);
inline constexpr Ellipsoid war_office1924 =
    detail::EllipsoidAccess::named("WO", "War Office 1924", 6378300.58, 1 / 296.0);
/// Defined by b = 6356583.8 (4.19). The flattening is worked out in decimetres, in which both axes
/// are whole numbers and their difference is exact.
inline constexpr Ellipsoid clarke1866 = detail::EllipsoidAccess::named(
    "CC", "Clarke 1866", 6378206.4, (63782064.0 - 63565838) / 63782064);
inline constexpr Ellipsoid clarke1880_ign =
    detail::EllipsoidAccess::named("CG", "Clarke 1880 (IGN)", 6378249.2, 1 / 293.4660208);
inline constexpr Ellipsoid clarke1880 =
    detail::EllipsoidAccess::named("CD", "Clarke 1880", 6378249.145, 1 / 293.465);

/// The sphere (4.23) whose radius is the mean of WGS 84's three semi-axes. It has no NGA code.
inline constexpr Ellipsoid mean_sphere =
    detail::EllipsoidAccess::named("", "Sphere", (2 * wgs84.a() + wgs84.b()) / 3, 0);

/// The 25 ellipsoids of section 4, in order of flattening.
inline constexpr std::array<const Ellipsoid*, 25> standard_ellipsoids{&everest1830,
                                                                      &everest_brunei,
                                                                      &everest1956,
                                                                      &everest1969,
                                                                      &everest1948,
                                                                      &everest_pakistan,
                                                                      &airy1830,
                                                                      &airy_modified,
                                                                      &bessel1841,
                                                                      &bessel1841_namibia,
                                                                      &krassovsky1940,
                                                                      &helmert1906,
                                                                      &fischer1960_modified,
                                                                      &wgs72,
                                                                      &wgs84,
                                                                      &grs80,
                                                                      &south_american1969,
                                                                      &australian1966,
                                                                      &indonesian1974,
                                                                      &international1924,
                                                                      &hough1960,
                                                                      &war_office1924,
                                                                      &clarke1866,
                                                                      &clarke1880_ign,
                                                                      &clarke1880};

namespace detail {

/// Compares letters and digits only, in either case.
UNIGRID_CONSTEXPR bool same_name(std::string_view a, std::string_view b) noexcept {
  for (;;) {
    while (!a.empty() && !is_letter(a[0]) && !is_digit(a[0])) a.remove_prefix(1);
    while (!b.empty() && !is_letter(b[0]) && !is_digit(b[0])) b.remove_prefix(1);
    if (a.empty() || b.empty()) return a.empty() && b.empty();
    if (upper(a[0]) != upper(b[0])) return false;
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
}

/// Other names for ellipsoids, each with its NGA code. They are names in common use that section 4
/// spells differently, and the names of the C++ constants above.
inline constexpr std::array<std::array<std::string_view, 2>, 13> ellipsoid_aliases{
    {{"Everest 1830", "EA"},
     {"Everest Brunei", "EB"},
     {"Everest 1956", "EC"},
     {"Everest 1969", "ED"},
     {"Everest 1948", "EE"},
     {"Airy Modified", "AM"},
     {"Bessel 1841", "BR"},
     {"Fischer 1960 Modified", "FA"},
     {"Australian 1966", "AN"},
     {"GRS 1980", "RF"},
     {"WGS 1984", "WE"},
     {"WGS 1972", "WD"},
     {"Hayford", "IN"}}};

}  // namespace detail

/// The ellipsoid with this NGA code or name. Case, spaces and punctuation do not matter.
UNIGRID_CONSTEXPR Result<Ellipsoid> find_ellipsoid(std::string_view code_or_name) noexcept {
  for (const auto& [alias, code] : detail::ellipsoid_aliases) {
    if (detail::same_name(code_or_name, alias)) code_or_name = code;
  }
  for (const Ellipsoid* ellipsoid : standard_ellipsoids) {
    if (detail::same_name(code_or_name, ellipsoid->code()) ||
        detail::same_name(code_or_name, ellipsoid->name())) {
      return *ellipsoid;
    }
  }
  if (detail::same_name(code_or_name, mean_sphere.name())) return mean_sphere;
  return Error{ErrorCode::bad_ellipsoid, "no ellipsoid has this code or name"};
}

}  // namespace unigrid
