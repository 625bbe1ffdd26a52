// Loading and storing a block of points, with the shuffles that an array of structs needs.
#pragma once

#include <array>
#include <cstddef>
#include <cstring>
#include <utility>

#include "columns.hpp"
#include "pack.hpp"

#ifdef UNIGRID_GNU_VECTORS

namespace unigrid::detail {

template <class Set, int... Lanes>
UNIGRID_INLINE void shuffle(typename Set::Reg& out, const typename Set::Reg& a,
                            const typename Set::Reg& b) noexcept {
#ifdef __clang__
  out = __builtin_shufflevector(a, b, Lanes...);
#else
  out = __builtin_shuffle(a, b, typename Set::Bits{Lanes...});
#endif
}

/// Lane j of `out` is element `Picks[j]` of `Count` registers laid end to end.
template <class Set, std::size_t Count, std::size_t... Picks, std::size_t... J>
UNIGRID_INLINE void pick(typename Set::Reg& out, const typename Set::Reg& first,
                         const typename Set::Reg& second, const typename Set::Reg& last,
                         std::index_sequence<J...> /*lanes*/) noexcept {
  constexpr std::size_t two = 2 * Set::width;
  shuffle<Set, static_cast<int>(Picks < two ? Picks : J)...>(out, first, second);
  if constexpr (Count == 3) {
    shuffle<Set, static_cast<int>(Picks < two ? J : Picks - Set::width)...>(out, out, last);
  }
}

/// Moves one register's worth of points between memory and part `part` of each column of a block.
template <class P, std::size_t... K, std::size_t... J>
UNIGRID_INLINE void load_structs(std::array<P, sizeof...(K)>& block, std::size_t part,
                                 const std::byte* from, std::index_sequence<K...> /*columns*/,
                                 std::index_sequence<J...> lanes) noexcept {
  using Set = typename P::InstructionSet;
  constexpr std::size_t count = sizeof...(K);
  Pack<Set, K...> raw;
  (std::memcpy(&raw.part[K], from + K * sizeof(raw.part[0]), sizeof(raw.part[0])), ...);
  pick<Set, count, (J * count)...>(block[0].part[part], raw.part[0], raw.part[1],
                                   raw.part[count - 1], lanes);
  pick<Set, count, (J * count + 1)...>(block[1].part[part], raw.part[0], raw.part[1],
                                       raw.part[count - 1], lanes);
  if constexpr (count == 3) {
    pick<Set, count, (J * count + 2)...>(block[2].part[part], raw.part[0], raw.part[1], raw.part[2],
                                         lanes);
  }
}

/// Writes register number `M` of those that hold one part's structs.
template <std::size_t M, class P, std::size_t Count, std::size_t... J>
UNIGRID_INLINE void store_structs(const std::array<P, Count>& block, std::size_t part,
                                  std::byte* to, std::index_sequence<J...> lanes) noexcept {
  using Set = typename P::InstructionSet;
  constexpr std::size_t width = Set::width;
  Pack<Set, 0> raw;
  pick<Set, Count, ((M * width + J) % Count * width + (M * width + J) / Count)...>(
      raw.part[0], block[0].part[part], block[1].part[part], block[Count - 1].part[part], lanes);
  std::memcpy(to + M * sizeof raw, &raw.part[0], sizeof raw);
  if constexpr (M + 1 < Count) store_structs<M + 1>(block, part, to, lanes);
}

template <std::size_t Count, class Set, std::size_t... N>
UNIGRID_INLINE void load(std::array<Pack<Set, N...>, Count>& block, const Inputs<Count>& in,
                         std::size_t first) noexcept {
  if (in.stride == sizeof(double)) {
    block[0] = Pack<Set, N...>::load(in.at(0, first));
    block[1] = Pack<Set, N...>::load(in.at(1, first));
    if constexpr (Count == 3) block[2] = Pack<Set, N...>::load(in.at(2, first));
  } else {
    const std::byte* from = in.at(0, first);
    (load_structs(block, N, from + N * Count * sizeof(typename Set::Reg),
                  std::make_index_sequence<Count>(), std::make_index_sequence<Set::width>()),
     ...);
  }
}

template <std::size_t Count, class Set, std::size_t... N>
UNIGRID_INLINE void store(const std::array<Pack<Set, N...>, Count>& block,
                          const Outputs<Count>& out, std::size_t first) noexcept {
  if (out.stride == sizeof(double)) {
    block[0].store(out.at(0, first));
    block[1].store(out.at(1, first));
    if constexpr (Count == 3) block[2].store(out.at(2, first));
  } else {
    std::byte* to = out.at(0, first);
    (store_structs<0>(block, N, to + N * Count * sizeof(typename Set::Reg),
                      std::make_index_sequence<Set::width>()),
     ...);
  }
}

}  // namespace unigrid::detail

#endif
