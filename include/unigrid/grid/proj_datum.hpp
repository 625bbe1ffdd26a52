// The ellipsoid and the datum of a PROJ string. Where PROJ would let one key override another, the
// two must agree.
#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "../datum/find.hpp"
#include "proj_words.hpp"

namespace unigrid::detail {

UNIGRID_CONSTEXPR Result<Ellipsoid> ellipsoid_of(const ProjEllipsoid& row) noexcept {
  return row.rf != 0 ? Ellipsoid::from_inverse_flattening(row.a, row.rf)
                     : Ellipsoid::from_axes(row.a, row.b);
}

/// The ellipsoid that `R`, or `a` with `rf`, `f` or `b`, gives. With none of those three it is a
/// sphere.
UNIGRID_CONSTEXPR Result<Ellipsoid> measured_ellipsoid(ProjWords& words) noexcept {
  const double a = words.number(words.has(ProjKey::a) ? ProjKey::a : ProjKey::radius, 0);
  if (!words.has(ProjKey::a)) return Ellipsoid::sphere(a);
  if (words.has(ProjKey::rf))
    return Ellipsoid::from_inverse_flattening(a, words.number(ProjKey::rf, 0));
  if (words.has(ProjKey::f)) return Ellipsoid::from_flattening(a, words.number(ProjKey::f, 0));
  return Ellipsoid::from_axes(a, words.number(ProjKey::b, a));
}

/// The ellipsoid that the keys `datum`, `ellps`, `a` and `R` give; nothing if the string has none
/// of them. Keys that give different ellipsoids are a fault.
UNIGRID_CONSTEXPR Maybe<Ellipsoid> proj_ellipsoid(ProjWords& words) noexcept {
  Maybe<Ellipsoid> found;
  const auto take = [&](ProjKey key, const Result<Ellipsoid>& given) {
    if (!given) return words.fail(key, given.error().message, given.error().code);
    // The tolerance is 1 mm, so GRS 80 and WGS 84, which differ by 0.1 mm, count as the same.
    if (found &&
        (absolute(found->a() - given->a()) > 1e-3 || absolute(found->b() - given->b()) > 1e-3)) {
      words.fail(key, "this key gives another ellipsoid than the rest of the string",
                 ErrorCode::ambiguous);
    }
    if (!found) found = *given;
  };
  if (const ProjDatum* const datum = row_named(proj_datums, words.text(ProjKey::datum))) {
    take(ProjKey::datum, ellipsoid_of(*row_named(proj_ellipsoids, datum->ellipsoid)));
  } else if (words.has(ProjKey::datum)) {
    words.fail(ProjKey::datum, "PROJ has no datum of this name");
  }
  if (const ProjEllipsoid* const row = row_named(proj_ellipsoids, words.text(ProjKey::ellps))) {
    take(ProjKey::ellps, ellipsoid_of(*row));
  } else if (words.has(ProjKey::ellps)) {
    words.fail(ProjKey::ellps, "PROJ has no ellipsoid of this name", ErrorCode::bad_ellipsoid);
  }
  if (words.has(ProjKey::a) || words.has(ProjKey::radius)) {
    take(words.has(ProjKey::a) ? ProjKey::a : ProjKey::radius, measured_ellipsoid(words));
  }
  for (const ProjKey key : {ProjKey::b, ProjKey::rf, ProjKey::f, ProjKey::radius}) {
    if (words.is_unused(key))
      words.fail(key, "an ellipsoid is R alone, or a with one of b, rf and f",
                 ErrorCode::ambiguous);
  }
  return found;
}

/// The three or seven numbers of `towgs84`.
UNIGRID_CONSTEXPR Helmert proj_shift(ProjWords& words) noexcept {
  std::array<double, 7> values{};
  std::size_t count = 0;
  Scanner in(words.text(ProjKey::towgs84));
  bool good = true;
  for (; good && count < values.size() && (count == 0 || in.take(',')); ++count) {
    const Result<Number> number = take_number(in);
    good = number.has_value();
    if (good) values[count] = number->value();
  }
  if (!good || !in.done() || (count != 3 && count != 7)) {
    words.fail(ProjKey::towgs84, "towgs84 takes three or seven numbers, with commas between",
               ErrorCode::syntax);
  }
  return {values[0], values[1], values[2], values[3], values[4], values[5], values[6]};
}

/// The datum that `towgs84` or `datum` gives, if either is there.
UNIGRID_CONSTEXPR Maybe<Datum> proj_datum(ProjWords& words, const Ellipsoid& ellipsoid) noexcept {
  const ProjDatum* const named = row_named(proj_datums, words.text(ProjKey::datum));
  if (!words.has(ProjKey::towgs84)) {
    if (named == nullptr) return std::nullopt;
    if (named->shift == Helmert{}) return *find_datum(named->name);
    return DatumAccess::renamed(
        *Datum::from_helmert(ellipsoid, named->shift, RotationConvention::position_vector),
        named->name);
  }
  const Result<Datum> own =
      Datum::from_helmert(ellipsoid, proj_shift(words), RotationConvention::position_vector);
  if (own) return *own;
  words.fail(ProjKey::towgs84, own.error().message);
  return std::nullopt;
}

/// What a string's coordinates are measured on.
struct ProjGround {
  Ellipsoid ellipsoid;
  std::optional<Datum> datum;
};

UNIGRID_CONSTEXPR ProjGround proj_ground(ProjWords& words) noexcept {
  const Maybe<Ellipsoid> ellipsoid = proj_ellipsoid(words);
  const Maybe<Datum> datum = proj_datum(words, ellipsoid.value_or(grs80));
  // The grid file "null" shifts by nothing.
  if (const std::string_view file = words.text(ProjKey::nadgrids); words.has(ProjKey::nadgrids)) {
    if (file != "@null" && file != "null") {
      words.fail(ProjKey::nadgrids,
                 "the key nadgrids names a grid file, which is not supported; PROJ converts it");
    } else if (datum && *datum != Datum()) {
      words.fail(ProjKey::nadgrids,
                 "this key says not to shift, but the datum or towgs84 gives a shift",
                 ErrorCode::ambiguous);
    }
  }
  if (ellipsoid && !datum) return {*ellipsoid, std::nullopt};
  const Datum found = datum.value_or(Datum());
  return {found.ellipsoid(), found};
}

}  // namespace unigrid::detail
