// The functions of c.h for MGRS references, their keys and typed text.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "fields.hpp"
#include "messages.hpp"

namespace unigrid::detail::c {

/// Fills `fields` with MGRS references. `write(first, texts)` must fill `texts` with the references
/// of the points from index `first` on. If there is only one point, `find()` is called instead to
/// give its cell, since a batch of one would be slower.
template <std::invocable<> Find, std::invocable<std::size_t, Column<MgrsText>> Write>
UNIGRID_INLINE batch::Report put_references(const Fields<char>& fields, Spacing spacing,
                                            const Find& find, const Write& write) noexcept {
  if (fields.starts.size() == 1) {
    const Result<Mgrs> cell = find();
    batch::Report report = cell ? batch::Report() : all_failed(1, cell.error());
    put_text(fields, 0, cell ? to_text(*cell, spacing) : MgrsText(), report);
    return report;
  }
  constexpr std::size_t piece = 512;  // texts are large, and must stay in the cache
  std::array<MgrsText, piece> texts;
  return by_pieces<piece>(fields.starts.size(), [&](std::size_t first, std::size_t size) {
    batch::Report part = write(first, Column<MgrsText>(texts.data(), size));
    const Fields<char> own{fields.starts.subspan(first, size), fields.width};
    for (std::size_t i = 0; i < size; ++i) put_text(own, i, texts[i], part);
    return part;
  });
}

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

UNIGRID_INLINE Spacing spacing_in(std::uint32_t flags) noexcept {
  return (flags & UNIGRID_SPACED) != 0 ? Spacing::spaced : Spacing::compact;
}

UNIGRID_INLINE Anchor anchor_in(std::uint32_t flags) noexcept {
  return (flags & UNIGRID_CORNER) != 0 ? Anchor::corner : Anchor::centre;
}

UNIGRID_INLINE ReadOptions read_options_in(std::uint32_t flags) noexcept {
  ReadOptions options;
  if ((flags & UNIGRID_LON_FIRST) != 0) options.order = AxisOrder::lon_first;
  if ((flags & UNIGRID_BAND_LETTER) != 0) options.utm_letter = UtmLetter::band;
  if ((flags & UNIGRID_HEMISPHERE_LETTER) != 0) options.utm_letter = UtmLetter::hemisphere;
  return options;
}

/// The position and the height that field `i` gives, in any form. `flags` are those of
/// `unigrid_parse`, and `options` are what `read_options_in` makes of them.
UNIGRID_FUNCTION inline Result<Geodetic> read_field(const Fields<const char>& fields, std::size_t i,
                                                    const ReadOptions& options,
                                                    std::uint32_t flags) noexcept {
  if (is_wide_text(fields, i)) return wide_text;
  std::string_view text = text_at(fields, i);
  while (text.ends_with(' ')) text.remove_suffix(1);  // a database pads its fields with spaces
  const auto place_of = [&](Form form, const auto& value, double height) -> Result<Geodetic> {
    const Coordinate found{form, value};
    if ((flags & UNIGRID_CHECK_AREA) != 0) {
      if (const Result<Coordinate> checked = check_plausible(found); !checked)
        return checked.error();
    }
    const Result<LatLon> point = to_lat_lon(found, anchor_in(flags));
    if (!point) return point.error();
    return Geodetic{point->lat, point->lon, height};
  };
  return read_coordinate<Geodetic>(text, options, wgs84, place_of);
}

}  // namespace unigrid::detail::c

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
      return worded_for_c(put_each(lats, lons, point_of), fields);
    }
    return worded_for_c(
        batch::mgrs_to_lat_lon(FieldTexts{fields}, lats, lons, {}, anchor_in(flags)), fields);
  };
  return call_with(count, report, work, fields_at(texts, count, texts_stride, width),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride));
}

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
    return worded_for_c(put_keys(keys, [&](size_t i) { return parse_mgrs(text_at(fields, i)); }),
                        fields);
  };
  return call_with(count, report, work, fields_at(texts, count, texts_stride, width),
                   column_at(key, count, key_stride));
}

int32_t unigrid_parse(size_t count, const char* texts, ptrdiff_t texts_stride, size_t width,
                      uint32_t flags, double* lat, ptrdiff_t lat_stride, double* lon,
                      ptrdiff_t lon_stride, double* height, ptrdiff_t height_stride,
                      unigrid_report* report) {
  using namespace unigrid;
  using namespace unigrid::detail::c;
  constexpr uint32_t letters = UNIGRID_BAND_LETTER | UNIGRID_HEMISPHERE_LETTER;
  if (has_other(flags, UNIGRID_CORNER | UNIGRID_LON_FIRST | UNIGRID_CHECK_AREA | letters))
    return tell(all_failed(count, unknown_flag), report);
  if ((flags & letters) == letters)
    return tell(
        all_failed(count, {ErrorCode::bad_parameter,
                           "pass UNIGRID_BAND_LETTER or UNIGRID_HEMISPHERE_LETTER, but not both"}),
        report);
  const ReadOptions options = read_options_in(flags);
  const auto work = [&](Fields<const char> fields, Column<double> lats, Column<double> lons,
                        Column<double> heights) {
    const auto point_of = [&](size_t i) {
      const Result<Geodetic> point = read_field(fields, i, options, flags);
      if (heights.size() != 0) point ? put_at(heights, i, point->height) : put_nan_at(heights, i);
      return point.transform(&Geodetic::lat_lon);
    };
    return worded_for_c(put_each(lats, lons, point_of), fields);
  };
  return call_with(count, report, work, fields_at(texts, count, texts_stride, width),
                   column_at(lat, count, lat_stride), column_at(lon, count, lon_stride),
                   unless_null(column_at(height, count, height_stride)));
}
// NOLINTEND(misc-definitions-in-headers)
