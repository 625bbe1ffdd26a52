// The table of forms. The first reader that knows a text's shape gives the verdict, and that is
// final: a broken reference is never read as something else.
#pragma once

#include <array>
#include <cstdint>

#include "machine/geo_uri.hpp"
#include "machine/iso6709_wkt.hpp"
#include "machine/json.hpp"
#include "machine/link.hpp"
#include "machine/nmea.hpp"
#include "typed/lat_lon.hpp"
#include "typed/lettered.hpp"
#include "typed/short_mgrs.hpp"
#include "typed/utm.hpp"

namespace unigrid::detail {

using Reader = Verdict (*)(const Request&) noexcept;

/// What the texts of a form can start with. Most texts start with a digit, and `read_form` then
/// skips every reader that is marked `no_digit`.
enum class Start : std::uint8_t { any, no_digit };

struct FormReader {
  Family family;
  Start start;
  Reader read;
};

/// The readers of one family, in the order in which they are asked; the other rows are blank. The
/// table is made by a function and is not a global variable, so that a program links only the
/// readers that it can reach, and so that files built with different flags do not share it.
UNIGRID_CONSTEXPR std::array<FormReader, 13> form_readers(Family wanted) noexcept {
  std::array<FormReader, 13> readers{{
      {Family::angles, Start::no_digit, read_nmea},
      {Family::angles, Start::no_digit, read_map_link},
      {Family::angles, Start::no_digit, read_geo_uri},
      {Family::angles, Start::no_digit, read_json},
      {Family::angles, Start::no_digit, read_wkt},
      {Family::angles, Start::no_digit, read_iso6709},
      {Family::mgrs, Start::any, read_short},
      {Family::mgrs, Start::any, read_lettered},
      {Family::gars, Start::any, read_named_gars},
      {Family::georef, Start::any, read_named_georef},
      {Family::grid, Start::any, read_utm},
      {Family::angles, Start::any, read_angles_and_height},
      {Family::angles, Start::any, read_angles},
  }};
  for (FormReader& reader : readers) {
    if (wanted != Family::any && reader.family != wanted) {
      reader = {Family::any, Start::any, nullptr};
    }
  }
  return readers;
}

/// Reads a text that is a coordinate and nothing else, with the readers of the family `Wanted`. If
/// that is `Family::any`, `request.family` may narrow the choice at run time.
template <Family Wanted>
UNIGRID_CONSTEXPR Result<Coordinate> read_form(const Request& request) noexcept {
  constexpr std::array readers = form_readers(Wanted);
  const bool digit_first = is_digit(start_of(request.text).peek());
  for (const FormReader& reader : readers) {
    if (digit_first && reader.start == Start::no_digit) continue;
    if (reader.family == Family::any ||
        (request.family != Family::any && request.family != reader.family)) {
      continue;
    }
    if (const Verdict verdict = reader.read(request)) return *verdict;
  }
  return syntax_error("this is not a coordinate in any known form", 0);
}

}  // namespace unigrid::detail
