// Batches to and from MGRS text. The projection runs in vectors, a tile of points at a time.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <span>
#include <string_view>

#include "../mgrs/decode.hpp"
#include "../mgrs/read.hpp"
#include "../mgrs/write.hpp"
#include "dispatch.hpp"
#include "grid_kernels.hpp"

namespace unigrid {
namespace batch {

struct MgrsTextOptions {
  int digits = 5;  ///< an axis, 0 to 11
  Lettering lettering = Lettering::by_ellipsoid;
  Spacing spacing = Spacing::compact;
};

}  // namespace batch

namespace detail {

/// Grid positions on their way between the vector code and the text.
struct Tile {
  static constexpr std::size_t capacity = 512;

  std::array<double, capacity> codes;
  std::array<double, capacity> eastings;
  std::array<double, capacity> northings;

  template <class Number>
  UNIGRID_INLINE Columns<3, ByteOf<Number>> columns(std::size_t count) noexcept {
    return separate(std::span<Number>(codes.data(), count), std::span<Number>(eastings.data(), count),
                    std::span<Number>(northings.data(), count));
  }
};

template <std::same_as<MgrsText> Written>
UNIGRID_TAG batch::Report encode_all(const Inputs<2>& in, std::span<Written> texts,
                                     const batch::MgrsTextOptions& options,
                                     const Ellipsoid& ellipsoid, batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, texts.size(), texts.size());
  if (!report) return report;
  const Result<Cell> checked_blank = blank_cell({options.digits, options.lettering}, ellipsoid);
  if (!checked_blank) {
    for (MgrsText& text : texts) text = {};
    add_failures(report, 0, checked_blank.error(), texts.size());
    return report;
  }
  const Cell blank = *checked_blank;
  const Spacing spacing = options.spacing;
  Tile tile;  // NOLINT(*-member-init): written before it is read
  for (std::size_t first = 0; first < texts.size(); first += Tile::capacity) {
    const std::size_t count = texts.size() - first < Tile::capacity ? texts.size() - first : Tile::capacity;
    const Inputs<2> points = in.slice(first, count);
    const batch::Report part = run(GridForward(ellipsoid), points, tile.columns<double>(count), cap);
    add_failures(report, first + part.first_index, part.first_error, part.failed);
    for (std::size_t i = 0; i < count; ++i) {
      MgrsText& text = texts[first + i];
      text = {};
      const auto [lat, lon] = points.get(i);
      if (const Result<LatLon> point = checked(LatLon{lat, lon})) {
        const UtmUps grid{zone_with(tile.codes[i]), tile.eastings[i], tile.northings[i]};
        write_reference(text, cell_at(blank, *point, grid), spacing);
      }
    }
  }
  return report;
}

template <std::convertible_to<std::string_view> Written>
UNIGRID_TAG batch::Report decode_all(std::span<const Written> texts, const Outputs<2>& out,
                                     MgrsReading reading, Anchor anchor, const Ellipsoid& ellipsoid,
                                     batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(texts.size(), texts.size(), out.shortest, out.longest);
  if (!report) return report;
  Tile tile;  // NOLINT(*-member-init): written before it is read
  for (std::size_t first = 0; first < texts.size(); first += Tile::capacity) {
    const std::size_t count = texts.size() - first < Tile::capacity ? texts.size() - first : Tile::capacity;
    for (std::size_t i = 0; i < count; ++i) {
      const Result<Mgrs> reference = read_mgrs(texts[first + i], reading, ellipsoid);
      if (!reference) add_failures(report, first + i, reference.error());
      // No zone makes the projection write NaN; every cell that can be read, it can convert.
      const UtmUps grid = reference ? anchor_of(cell_of(*reference), anchor) : UtmUps{};
      tile.codes[i] = code_of(grid.zone);
      tile.eastings[i] = grid.easting;
      tile.northings[i] = grid.northing;
    }
    run(GridInverse(ellipsoid), tile.columns<const double>(count), out.slice(first, count), cap);
  }
  return report;
}

}  // namespace detail

namespace batch {

/// A bad point gives empty text.
template <const Ellipsoid& E = wgs84>
UNIGRID_TAG Report to_mgrs_text(std::span<const double> lats, std::span<const double> lons,
                                std::span<MgrsText> texts, const MgrsTextOptions& options = {},
                                const Ellipsoid& ellipsoid = E,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::encode_all(detail::separate(lats, lons), texts, options, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_TAG Report to_mgrs_text(std::span<const LatLon> points, std::span<MgrsText> texts,
                                const MgrsTextOptions& options = {}, const Ellipsoid& ellipsoid = E,
                                InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::encode_all(detail::fields(points), texts, options, ellipsoid, cap);
}

/// Reads all that `parse_mgrs` does.
template <const Ellipsoid& E = wgs84>
UNIGRID_TAG Report mgrs_to_lat_lon(std::span<const std::string_view> texts, std::span<double> lats,
                                   std::span<double> lons, MgrsReading reading = {},
                                   Anchor anchor = Anchor::centre, const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::decode_all(texts, detail::separate(lats, lons), reading, anchor, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_TAG Report mgrs_to_lat_lon(std::span<const std::string_view> texts,
                                   std::span<LatLon> results, MgrsReading reading = {},
                                   Anchor anchor = Anchor::centre, const Ellipsoid& ellipsoid = E,
                                   InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::decode_all(texts, detail::fields(results), reading, anchor, ellipsoid, cap);
}

}  // namespace batch
}  // namespace unigrid
