// Batches to and from the keys of MGRS cells.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

#include "../mgrs/decode.hpp"
#include "reading/keys.hpp"
#include "writing/key_text.hpp"
#include "writing/keys.hpp"

namespace unigrid {
namespace detail {

template <std::same_as<std::uint64_t> Key>
UNIGRID_FUNCTION batch::Report make_keys(const Inputs<2>& in, batch::Column<Key> keys,
                                         MgrsOptions options, const Ellipsoid& ellipsoid,
                                         batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(in.shortest, in.longest, keys.size(), keys.size());
  if (!report) return report;
  if (!can_encode(options, ellipsoid) || options.digits > max_key_digits) {
    return refuse_all(is_earth_sized(ellipsoid) ? too_fine_for_key : not_earth_sized, keys);
  }
  const batch::InstructionSet set = batch::instruction_set(cap);
  const EncodingOptions encoding = encoding_options(options, ellipsoid);
  ProjectedTile tile;  // NOLINT(*-member-init): written before it is read
  Tile::Words room;    // NOLINT(*-member-init)
  KeyMaker maker(tile, encoding);
  for (std::size_t first = 0; first < keys.size(); first += Tile::capacity) {
    const std::size_t count = Tile::count(first, keys.size());
    const Inputs<2> points = in.slice(first, count);
    tile.project(points, first, ellipsoid, set, report);
    // Vectors write whole blocks of keys with no gaps. They can write straight to the caller's
    // column only for a full tile of aligned keys with no gaps. Otherwise they write to `room`.
    const bool in_place =
        count == Tile::capacity && ColumnAccess::stride(keys) == packed_stride &&
        reinterpret_cast<std::uintptr_t>(ColumnAccess::address(keys, 0)) % alignof(Key) == 0;
    Key* const made = in_place ? &keys[first] : room.data();
    if (!maker.make(made, count, set)) {
      for (std::size_t i = 0; i < count; ++i) {
        if (made[i] == maker.no_key()) made[i] = to_key(tile.cell(points, i, encoding)).value_or(0);
      }
    }
    for (std::size_t i = 0; i < count && !in_place; ++i) {
      std::memcpy(ColumnAccess::address(keys, first + i), &made[i], sizeof(Key));
    }
  }
  return report;
}

/// The position of a key, by the calls for one point.
UNIGRID_FUNCTION inline Result<UtmUps> open_key(std::uint64_t key, Anchor anchor,
                                                const Ellipsoid& ellipsoid) noexcept {
  const Result<Mgrs> cell = mgrs_from_key(key);
  if (!cell) return cell.error();
  if (!can_decode(cell_of(*cell), ellipsoid)) return decoding_error(cell_of(*cell), ellipsoid);
  return anchor_of(cell_of(*cell), anchor);
}

template <std::same_as<std::uint64_t> Key>
UNIGRID_FUNCTION batch::Report open_keys(batch::Column<const Key> keys, const Outputs<2>& out,
                                         Anchor anchor, const Ellipsoid& ellipsoid,
                                         batch::InstructionSet cap) noexcept {
  batch::Report report = check_lengths(keys.size(), keys.size(), out.shortest, out.longest);
  if (!report) return report;
  const batch::InstructionSet set = batch::instruction_set(cap);
  const bool in_vectors = is_earth_sized(ellipsoid);
  Tile tile;         // NOLINT(*-member-init): written before it is read
  Tile::Words room;  // NOLINT(*-member-init)
  KeyDigitOpener digits{.tile = &tile, .offset = anchor == Anchor::centre ? 0.5 : 0};
  KeySquareOpener squares{
      .tile = &tile,
      .first_square = 1.0 * squares_in_scheme * key_scheme(Lettering::aa, lettering_of(ellipsoid))};
  for (std::size_t first = 0; first < keys.size(); first += Tile::capacity) {
    const std::size_t count = Tile::count(first, keys.size());
    digits.keys = packed_keys(keys.subspan(first, count), room);
    squares.all_opened = in_vectors;
    for_each_block(set, count, digits);
    for_each_block(set, count, squares);
    for (std::size_t i = 0; i < count && !squares.all_opened; ++i) {
      if (in_vectors && !within(tile.codes[i], 0)) continue;
      const Result<UtmUps> point = open_key(key_at(digits.keys, i), anchor, ellipsoid);
      if (!point) add_failures(report, first + i, point.error());
      tile.put(i, point.value_or({}));
    }
    unproject(tile, out.slice(first, count), ellipsoid, set);
  }
  return report;
}

template <std::same_as<MgrsText> Written>
UNIGRID_FUNCTION batch::Report spell_keys(batch::Column<const std::uint64_t> keys,
                                          batch::Column<Written> all_texts, Spacing spacing,
                                          batch::InstructionSet cap) noexcept {
  batch::Report report =
      check_lengths(keys.size(), keys.size(), all_texts.size(), all_texts.size());
  if (!report) return report;
  const batch::InstructionSet set = batch::instruction_set(cap);
  Tile::Words room;       // NOLINT(*-member-init): written before it is read
  KeySquares squares;     // NOLINT(*-member-init)
  References references;  // NOLINT(*-member-init)
  KeyDigitSpeller digits{nullptr, &squares, &references, spacing == Spacing::spaced ? 1.0 : 0.0};
  const KeyLetterSpeller letters{&squares, &references};
  for (std::size_t first = 0; first < keys.size(); first += Tile::capacity) {
    const std::size_t count = Tile::count(first, keys.size());
    const batch::Column<Written> texts = all_texts.subspan(first, count);
    digits.keys = packed_keys(keys.subspan(first, count), room);
    for_each_block(set, count, digits);
    for_each_block(set, count, letters);
    for (std::size_t i = 0; i < count; ++i) {
      if (has_text_words) i = references.write(texts, i, spacing);
      if (i == count) break;
      const Result<Mgrs> cell = mgrs_from_key(key_at(digits.keys, i));
      if (!cell) add_failures(report, first + i, cell.error());
      texts[i] = to_text(cell.value_or({}), spacing);
    }
  }
  return report;
}

}  // namespace detail

namespace batch {

/// The key of each point's cell, as `to_mgrs` and `to_key` give it. A bad point gives 0.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_mgrs_keys(const Column<const double>& lats,
                                     const Column<const double>& lons,
                                     const Column<std::uint64_t>& keys, MgrsOptions options = {},
                                     const Ellipsoid& ellipsoid = E,
                                     InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::make_keys(detail::columns_of(lats, lons), keys, options, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report to_mgrs_keys(const Column<const LatLon>& points,
                                     const Column<std::uint64_t>& keys, MgrsOptions options = {},
                                     const Ellipsoid& ellipsoid = E,
                                     InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::make_keys(detail::columns_of(points), keys, options, ellipsoid, cap);
}

/// The centre or corner of each key's cell. Give the ellipsoid that the keys were made for.
template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report mgrs_keys_to_lat_lon(const Column<const std::uint64_t>& keys,
                                             const Column<double>& lats, const Column<double>& lons,
                                             Anchor anchor = Anchor::centre,
                                             const Ellipsoid& ellipsoid = E,
                                             InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::open_keys(keys, detail::columns_of(lats, lons), anchor, ellipsoid, cap);
}

template <const Ellipsoid& E = wgs84>
UNIGRID_FUNCTION Report mgrs_keys_to_lat_lon(const Column<const std::uint64_t>& keys,
                                             const Column<LatLon>& results,
                                             Anchor anchor = Anchor::centre,
                                             const Ellipsoid& ellipsoid = E,
                                             InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::open_keys(keys, detail::columns_of(results), anchor, ellipsoid, cap);
}

/// The reference of each key's cell. A number that is no key gives empty text.
template <std::same_as<MgrsText> Written = MgrsText>
UNIGRID_FUNCTION Report mgrs_keys_to_text(const Column<const std::uint64_t>& keys,
                                          const Column<std::type_identity_t<Written>>& texts,
                                          Spacing spacing = Spacing::compact,
                                          InstructionSet cap = InstructionSet::widest) noexcept {
  return detail::spell_keys(keys, texts, spacing, cap);
}

}  // namespace batch
}  // namespace unigrid
