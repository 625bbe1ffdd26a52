// Batches to and from MGRS text.
#pragma once

#include <concepts>
#include <cstddef>
#include <string_view>

#include "reading/mgrs.hpp"
#include "reading/text_range.hpp"
#include "writing/mgrs.hpp"

namespace unigrid {
namespace batch {

struct MgrsTextOptions {
  int digits = 5;  ///< for each of the easting and the northing, 0 to 11
  Lettering lettering = Lettering::by_ellipsoid;
  Spacing spacing = Spacing::compact;
};

}  // namespace batch

namespace detail {

template <std::same_as<MgrsText> Written>
UNIGRID_FUNCTION batch::Report encode_all(const Inputs<2>& in, batch::Column<Written> texts,
                                          const batch::MgrsTextOptions& options,
                                          const Ellipsoid& ellipsoid,
                                          batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, texts.size(), texts.size());
  if (!report) return report;
  if (!can_encode({options.digits}, ellipsoid)) return refuse_all(encoding_error(ellipsoid), texts);
  write_references(in, texts, encoding_options({options.digits, options.lettering}, ellipsoid),
                   options.spacing, ellipsoid, batch::instruction_set(cap), report);
  return report;
}

template <TextSource Texts>
UNIGRID_FUNCTION batch::Report decode_all(const Texts& texts, const Outputs<2>& out,
                                          MgrsReading reading, Anchor anchor,
                                          const Ellipsoid& ellipsoid,
                                          batch::InstructionSet cap) noexcept {
  const auto size = static_cast<std::size_t>(std::size(texts));
  batch::Report report = check_lengths(size, size, out.shortest, out.longest);
  if (!report) return report;
  const batch::InstructionSet set = batch::instruction_set(cap);
  TileReader reader(reading, anchor, ellipsoid, report);
  auto next = begin_of(texts);
  for (std::size_t first = 0; first < size; first += Tile::capacity) {
    const std::size_t count = Tile::count(first, size);
    reader.take(next, first, count);
    unproject(reader.read(first, count, set), out.slice(first, count), ellipsoid, set);
  }
  return report;
}

}  // namespace detail

namespace batch {

/// The reference of each point, as `to_mgrs` and `to_text` give it. A bad point gives empty text.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_mgrs_text(const Column<const double>& lats,
                                     const Column<const double>& lons,
                                     const Column<MgrsText>& texts,
                                     const MgrsTextOptions& options = {},
                                     const Ellipsoid& ellipsoid = E,
                                     InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::encode_all(detail::columns_of(lats, lons), texts, options, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_mgrs_text(const Column<const LatLon>& points,
                                     const Column<MgrsText>& texts,
                                     const MgrsTextOptions& options = {},
                                     const Ellipsoid& ellipsoid = E,
                                     InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::encode_all(detail::columns_of(points), texts, options, ellipsoid, cap);
}

/// The centre or corner of each reference, in any spelling that `parse_mgrs` reads.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report mgrs_to_lat_lon(const Column<const std::string_view>& texts,
                                        const Column<double>& lats, const Column<double>& lons,
                                        MgrsReading reading = {}, Anchor anchor = Anchor::centre,
                                        const Ellipsoid& ellipsoid = E,
                                        InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::decode_all(texts, detail::columns_of(lats, lons), reading, anchor, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report mgrs_to_lat_lon(const Column<const std::string_view>& texts,
                                        const Column<LatLon>& results, MgrsReading reading = {},
                                        Anchor anchor = Anchor::centre,
                                        const Ellipsoid& ellipsoid = E,
                                        InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::decode_all(texts, detail::columns_of(results), reading, anchor, ellipsoid, cap);
}

/// The two calls above for any other sized range of texts, such as `std::string` or `MgrsText`.
template <const Ellipsoid& E = wgs84, detail::OtherTextSource Texts>
UNIGRID_FUNCTION Report mgrs_to_lat_lon(const Texts& texts, const Column<double>& lats,
                                        const Column<double>& lons, MgrsReading reading = {},
                                        Anchor anchor = Anchor::centre,
                                        const Ellipsoid& ellipsoid = E,
                                        InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::decode_all(texts, detail::columns_of(lats, lons), reading, anchor, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84, detail::OtherTextSource Texts>
UNIGRID_FUNCTION Report mgrs_to_lat_lon(const Texts& texts, const Column<LatLon>& results,
                                        MgrsReading reading = {}, Anchor anchor = Anchor::centre,
                                        const Ellipsoid& ellipsoid = E,
                                        InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::decode_all(texts, detail::columns_of(results), reading, anchor, ellipsoid, cap);
}

}  // namespace batch
}  // namespace unigrid
