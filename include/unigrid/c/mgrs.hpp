// The functions of c.h for MGRS references.
#pragma once

#include "../batch/mgrs.hpp"
#include "references.hpp"

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_to_mgrs(size_t count, const double* lat, ptrdiff_t lat_stride, const double* lon,
                        ptrdiff_t lon_stride, int32_t digits, uint32_t flags, char* texts,
                        ptrdiff_t texts_stride, size_t width, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_SPACED)) return tell(all_failed(count, unknown_flag), report);
  if (digits < 0 || digits > Mgrs::max_digits)
    return tell(all_failed(count, detail::bad_digits), report);
  const auto work = [&](Numbers lats, Numbers lons, Fields<char> fields) {
    return put_references(
        fields, spacing_in(flags), [&] { return to_mgrs(point_at(lats, lons), digits); },
        [&](size_t first, Column<MgrsText> piece) {
          return batch::to_mgrs_text(lats.subspan(first, piece.size()),
                                     lons.subspan(first, piece.size()), piece,
                                     {.digits = digits, .spacing = spacing_in(flags)});
        });
  };
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), fields_at(texts, count, texts_stride, width));
}

int32_t unigrid_from_mgrs(size_t count, const char* texts, ptrdiff_t texts_stride, size_t width,
                          uint32_t flags, double* lat, ptrdiff_t lat_stride, double* lon,
                          ptrdiff_t lon_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_CORNER)) return tell(all_failed(count, unknown_flag), report);
  const auto work = [&](Fields<const char> fields, Column<double> lats, Column<double> lons) {
    if (count == 1) {
      const auto point_of = [&](size_t i) {
        return parse_mgrs(text_at(fields, i)).and_then([&](const Mgrs& cell) {
          return to_lat_lon(cell, anchor_in(flags));
        });
      };
      return with_field_fault(put_each(lats, lons, point_of), fields);
    }
    return with_field_fault(
        batch::mgrs_to_lat_lon(FieldTexts{fields}, lats, lons, {}, anchor_in(flags)), fields);
  };
  return call_with(count, report, work, fields_at(texts, count, texts_stride, width),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride));
}
// NOLINTEND(misc-definitions-in-headers)
