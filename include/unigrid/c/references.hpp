// What the functions of c.h that write or read MGRS references share.
#pragma once

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>

#include "../mgrs/write.hpp"
#include "fields.hpp"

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

UNIGRID_INLINE Spacing spacing_in(std::uint32_t flags) noexcept {
  return (flags & UNIGRID_SPACED) != 0 ? Spacing::spaced : Spacing::compact;
}

UNIGRID_INLINE Anchor anchor_in(std::uint32_t flags) noexcept {
  return (flags & UNIGRID_CORNER) != 0 ? Anchor::corner : Anchor::centre;
}

}  // namespace unigrid::detail::c
