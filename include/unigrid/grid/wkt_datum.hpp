// The ellipsoid, the prime meridian and the datum of a system's WKT.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "epsg_search.hpp"
#include "wkt_nodes.hpp"

namespace unigrid::detail {

/// What the geographic part of a WKT says.
struct WktBase {
  Ellipsoid ellipsoid = wgs84;
  double angle_unit = degree;        ///< in radians
  double meridian = 0;               ///< the prime one, in degrees east of Greenwich
  std::optional<Datum> own_datum{};  ///< if the text gives a shift
  const EpsgDatum* row = nullptr;    ///< if EPSG's table has the datum's name, on this ellipsoid
  std::string_view name{};           ///< of the datum
};

/// Without Esri's prefix, or the word "ensemble".
UNIGRID_CONSTEXPR std::string_view bare_datum_name(std::string_view name) noexcept {
  Scanner in(name);
  skip_esri_prefix(in);
  name = in.rest();
  constexpr std::string_view ensemble = " ensemble";
  if (name.ends_with(ensemble)) name.remove_suffix(ensemble.size());
  return name;
}

UNIGRID_CONSTEXPR Result<Ellipsoid> wkt_ellipsoid(const WktNode& datum) noexcept {
  const WktNode node = datum.child("SPHEROID ELLIPSOID");
  if (!node) return datum.fault("the WKT needs a datum with an ellipsoid", ErrorCode::syntax);
  const Result<double> a = node.number(1);
  const Result<double> inverse_flattening = node.number(2);
  const Result<double> unit = wkt_unit(node, 1.0);
  for (const Result<double>* const part : {&a, &inverse_flattening, &unit}) {
    if (!*part) return part->error();
  }
  const Result<Ellipsoid> found = ellipsoid_with(*a * *unit, *inverse_flattening);
  return found ? found : error_at(node.position(), found.error());
}

UNIGRID_CONSTEXPR Result<double> wkt_meridian(const WktNode& node, double angle_unit) noexcept {
  if (!node) return 0.0;
  const Result<double> angle = node.number(1);
  const Result<double> unit = wkt_unit(node, angle_unit);
  if (!angle || !unit) return angle ? unit : angle;
  // GDAL and Esri give Paris in degrees even where the system's unit is the grad.
  constexpr double paris = 2.33722917;
  return absolute(*angle - paris) < 1e-5 ? *angle : *angle * degrees_in_unit(*unit);
}

UNIGRID_CONSTEXPR Result<Datum> wkt_datum_with(const WktNode& node, const Ellipsoid& ellipsoid,
                                               const std::array<double, 7>& n,
                                               RotationConvention convention) noexcept {
  const Result<Datum> datum =
      Datum::from_helmert(ellipsoid, {n[0], n[1], n[2], n[3], n[4], n[5], n[6]}, convention);
  return datum ? datum : error_at(node.position(), datum.error());
}

/// The shift of a TOWGS84 node.
UNIGRID_CONSTEXPR Result<Datum> wkt_towgs84(const WktNode& node,
                                            const Ellipsoid& ellipsoid) noexcept {
  std::array<double, 7> numbers{};
  if (node.item(7)) return node.fault("TOWGS84 takes three or seven numbers", ErrorCode::syntax);
  for (int i = 0; i < (node.item(3) ? 7 : 3); ++i) {
    const Result<double> number = node.number(i);
    if (!number) return node.fault("TOWGS84 takes three or seven numbers", ErrorCode::syntax);
    numbers[static_cast<std::size_t>(i)] = *number;
  }
  return wkt_datum_with(node, ellipsoid, numbers, RotationConvention::position_vector);
}

/// The shift of a BOUNDCRS node, which is how the WKT of 2019 writes what older WKT calls TOWGS84.
UNIGRID_CONSTEXPR Result<Datum> wkt_bound_shift(const WktNode& bound,
                                                const Ellipsoid& ellipsoid) noexcept {
  constexpr std::array<std::string_view, 7> names{
      "X-axis translation", "Y-axis translation", "Z-axis translation", "X-axis rotation",
      "Y-axis rotation",    "Z-axis rotation",    "Scale difference"};
  const WktNode way = bound.child("ABRIDGEDTRANSFORMATION");
  Scanner method(way.child("METHOD").name());
  const bool is_frame = method.take("Coordinate Frame");
  if ((!is_frame && !method.take("Position Vector") && !method.take("Geocentric translations")) ||
      find_datum(bound.child("TARGETCRS").item(0).name())
          .transform([](const Datum& to) { return to != Datum(); })
          .value_or(true)) {
    return bound.fault(
        "a BOUNDCRS is supported only with a shift to WGS 84 by three or seven parameters");
  }
  std::array<double, 7> numbers{};
  for (WktNode node = way.child("PARAMETER"); node; node = node.next().onward_to("PARAMETER")) {
    std::size_t i = 0;
    while (i < names.size() && !same_name(names[i], node.name())) ++i;
    const Result<double> number = node.number(1);
    if (i == names.size() || !number)
      return node.fault("this parameter of the shift is not understood");
    numbers[i] = i < 6 ? *number : (*number - 1) * 1e6;  // the scale is a ratio here
  }
  return wkt_datum_with(
      way, ellipsoid, numbers,
      is_frame ? RotationConvention::coordinate_frame : RotationConvention::position_vector);
}

/// Reads the ellipsoid, the prime meridian and the datum of `system`, which is a geographic or
/// geocentric node. `bound` is the BOUNDCRS node around it, if there is one. If `system` is the
/// base of a projected system that gives an EPSG code, `grid` is that code's row; otherwise it is
/// null.
UNIGRID_CONSTEXPR Result<WktBase> wkt_base(const WktNode& system, const WktNode& bound,
                                           const EpsgGrid* grid) noexcept {
  constexpr std::string_view datums = "DATUM GEODETICDATUM TRF ENSEMBLE";
  if (const Maybe<Error> fault =
          system.unknown_child("DATUM GEODETICDATUM TRF ENSEMBLE DYNAMIC PRIMEM PRIMEMERIDIAN UNIT "
                               "ANGLEUNIT LENGTHUNIT LINUNIT CS AXIS")) {
    return *fault;
  }
  const WktNode datum = system.child(datums);
  if (const Maybe<Error> fault = datum.unknown_child(
          "SPHEROID ELLIPSOID TOWGS84 EXTENSION MEMBER ENSEMBLEACCURACY ANCHOR ANCHOREPOCH")) {
    return *fault;
  }
  const Result<Ellipsoid> ellipsoid = wkt_ellipsoid(datum ? datum : system);
  if (!ellipsoid) return ellipsoid.error();
  const Result<double> unit = wkt_unit(system, wkt_unit(system.child("AXIS"), degree));
  const Result<double> meridian =
      unit ? wkt_meridian(system.child("PRIMEM PRIMEMERIDIAN"), *unit) : unit;
  if (!meridian) return meridian.error();
  WktBase base{*ellipsoid, *unit, *meridian, {}, nullptr, bare_datum_name(datum.name())};
  if (const WktNode shift = datum.child("TOWGS84"); shift || bound) {
    const Result<Datum> own =
        shift ? wkt_towgs84(shift, *ellipsoid) : wkt_bound_shift(bound, *ellipsoid);
    if (!own) return own.error();
    base.own_datum = *own;
  }
  // The datum's name is trusted before the system's code or name. If several datums have that name,
  // the code chooses among them.
  const EpsgDatum* const coded =
      grid != nullptr ? &epsg_datums[grid->datum] : epsg_datum_of_system(system.epsg_code());
  const EpsgDatum* row = coded != nullptr && has_name(*coded, base.name)
                             ? coded
                             : epsg_datum_named(base.name, *ellipsoid);
  if (row == nullptr) row = coded;
  if (row == nullptr && !find_datum(base.name))
    row = epsg_datum_named(bare_datum_name(system.name()), *ellipsoid);
  if (row != nullptr && is_on(*row, *ellipsoid)) base.row = row;
  return base;
}

/// The datum of a system on `base`, if a shift for it is known. A shift that the text gives comes
/// first, then that of EPSG's `grid` if there is one, and then whatever the datum's name gives.
UNIGRID_CONSTEXPR std::optional<Datum> wkt_datum(const WktBase& base, const EpsgGrid* grid,
                                                 const Maybe<EpsgProjection>& projection) noexcept {
  std::optional<Datum> found;
  if (grid != nullptr) {
    found = epsg_datum(*grid);
  } else if (base.row != nullptr) {
    found = epsg_datum(*base.row);
  } else if (const Result<Datum> named = find_datum(base.name)) {
    if (are_alike(named->ellipsoid(), base.ellipsoid, ellipsoid_slack)) found = *named;
  } else if (Scanner(base.name).take("unknown") || Scanner(base.name).take("Not_specified")) {
    found = datum_of_bare_ellipsoid(base.ellipsoid, projection);
  }
  // The text's own shift wins, unless the datum that was looked up shifts by the same numbers. That
  // datum is then kept, because it also has an uncertainty.
  if (base.own_datum && found != base.own_datum) return base.own_datum;
  if (!found) return found;
  return DatumAccess::on_ellipsoid(*found, base.ellipsoid);
}

}  // namespace unigrid::detail
