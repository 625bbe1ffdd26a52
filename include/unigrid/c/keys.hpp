// The functions of c.h for the keys of MGRS cells.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>

#include "../batch/keys.hpp"
#include "../mgrs/read.hpp"
#include "references.hpp"

namespace unigrid::detail::c {

/// Writes the key of the cell that `find(i)` gives for each index, or 0 where it fails.
template <std::invocable<std::size_t> Find>
UNIGRID_INLINE batch::Report put_keys(const Column<std::uint64_t>& keys,
                                      const Find& find) noexcept {
  batch::Report report;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    const Result<std::uint64_t> key = find(i).and_then(to_key);
    if (!key) add_failures(report, i, key.error());
    put_at(keys, i, key.value_or(0));
  }
  return report;
}

}  // namespace unigrid::detail::c

// NOLINTBEGIN(misc-definitions-in-headers): one file of a program includes this
int32_t unigrid_to_keys(size_t count, const double* lat, ptrdiff_t lat_stride, const double* lon,
                        ptrdiff_t lon_stride, int32_t digits, uint64_t* key, ptrdiff_t key_stride,
                        unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (digits < 0 || digits > detail::max_key_digits)
    return tell(all_failed(count, detail::too_fine_for_key), report);
  const auto work = [&](Numbers lats, Numbers lons, Column<uint64_t> keys) {
    if (count != 1) return batch::to_mgrs_keys(lats, lons, keys, {.digits = digits});
    return put_keys(keys, [&](size_t i) { return to_mgrs(point_at(lats, lons, i), digits); });
  };
  return call_with(count, report, work, column_at(lat, count, lat_stride),
                   column_at(lon, count, lon_stride), column_at(key, count, key_stride));
}

int32_t unigrid_from_keys(size_t count, const uint64_t* key, ptrdiff_t key_stride, uint32_t flags,
                          double* lat, ptrdiff_t lat_stride, double* lon, ptrdiff_t lon_stride,
                          unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_CORNER)) return tell(all_failed(count, unknown_flag), report);
  const auto work = [&](Column<const uint64_t> keys, Column<double> lats, Column<double> lons) {
    if (count != 1) return batch::mgrs_keys_to_lat_lon(keys, lats, lons, anchor_in(flags));
    return put_each(lats, lons, [&](size_t i) {
      return mgrs_from_key(value_at(keys, i)).and_then([&](const Mgrs& cell) {
        return to_lat_lon(cell, anchor_in(flags));
      });
    });
  };
  return call_with(count, report, work, column_at(key, count, key_stride),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride));
}

int32_t unigrid_keys_to_mgrs(size_t count, const uint64_t* key, ptrdiff_t key_stride,
                             uint32_t flags, char* texts, ptrdiff_t texts_stride, size_t width,
                             unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  if (has_other(flags, UNIGRID_SPACED)) return tell(all_failed(count, unknown_flag), report);
  const auto work = [&](Column<const uint64_t> keys, Fields<char> fields) {
    return put_references(
        fields, spacing_in(flags), [&] { return mgrs_from_key(value_at(keys, 0)); },
        [&](size_t first, Column<MgrsText> piece) {
          return batch::mgrs_keys_to_text(keys.subspan(first, piece.size()), piece,
                                          spacing_in(flags));
        });
  };
  return call_with(count, report, work, column_at(key, count, key_stride),
                   fields_at(texts, count, texts_stride, width));
}

int32_t unigrid_mgrs_to_keys(size_t count, const char* texts, ptrdiff_t texts_stride, size_t width,
                             uint64_t* key, ptrdiff_t key_stride, unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  const auto work = [](Fields<const char> fields, Column<uint64_t> keys) {
    return with_field_fault(
        put_keys(keys, [&](size_t i) { return parse_mgrs(text_at(fields, i)); }), fields);
  };
  return call_with(count, report, work, fields_at(texts, count, texts_stride, width),
                   column_at(key, count, key_stride));
}
// NOLINTEND(misc-definitions-in-headers)
