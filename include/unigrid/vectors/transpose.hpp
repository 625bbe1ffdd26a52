// Loading and storing a block of points, in each of the ways that they can lie in memory.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <utility>

#include "columns.hpp"
#include "pack.hpp"

#ifdef UNIGRID_GNU_VECTORS

namespace unigrid::detail {

enum class Layout : std::uint8_t {
  arrays,     ///< each column is an array of doubles, which loads straight into registers
  structs,    ///< the columns alternate with no gaps, so whole registers load and are shuffled
  scattered,  ///< any other strides: each double is loaded alone
};

template <std::size_t Count, class Byte>
UNIGRID_INLINE Layout layout_of(const Columns<Count, Byte>& columns) noexcept {
  if (columns.is_packed()) return Layout::arrays;
  for (std::size_t k = 0; k < Count; ++k) {
    const auto offset = reinterpret_cast<std::uintptr_t>(columns.start[k]) -
                        reinterpret_cast<std::uintptr_t>(columns.start[0]);
    if (offset != k * sizeof(double) || columns.stride[k] != std::ptrdiff_t{Count} * packed_stride)
      return Layout::scattered;
  }
  return Layout::structs;
}

/// What a loop needs to know about its columns, in a form small enough to keep in registers. The
/// strides stay behind the pointer `columns`, because only the scattered layout needs them.
template <std::size_t Count, class Byte>
struct Access {
  std::array<Byte*, Count> start;
  Layout layout;
  const Columns<Count, Byte>* columns;
};

template <class Set, int... Lanes>
UNIGRID_INLINE void shuffle(typename Set::Reg& out, const typename Set::Reg& a,
                            const typename Set::Reg& b) noexcept {
#ifdef __clang__
  out = __builtin_shufflevector(a, b, Lanes...);
#else
  out = __builtin_shuffle(a, b, typename Set::Bits{Lanes...});
#endif
}

/// Sets lane j of `out` to element `Picks[j]` of `first`, `second` and `last`, counted as if they
/// were one array. `Count` is the number of registers; `last` is used only if it is 3.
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

/// Loads as many structs as a register has lanes, and separates their fields: field k of each
/// struct goes to register number `part` of `block[k]`.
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

/// The reverse of `load_structs`. Interleaves register number `part` of each column into structs,
/// which fill `Count` registers. Each call stores register `M` of those, then calls itself for the
/// next.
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

/// `Gather` copies `size` points from scattered columns into `block`, where the columns lie end to
/// end. `scatter`, below, copies the other way. Neither is inlined into a kernel: all kernels share
/// them, which keeps the kernels quick to compile.
template <class Set, std::size_t Count>
struct Gather {
  UNIGRID_INLINE_LATE static void run(double* const& block, const std::size_t& size,
                                      const Inputs<Count>& in, const std::size_t& first) noexcept {
    double* to = block;
    for (std::size_t k = 0; k < Count; ++k) {
      const std::byte* const from = in.at(k, first);
      std::ptrdiff_t offset = 0;
      const std::ptrdiff_t stride = in.stride[k];
      // Store whole registers. If the doubles were stored one by one, the later load of a whole
      // register would have to wait for those stores to finish.
      for (const double* const end = to + size; to != end; to += Set::width) {
        Pack<Set, 0>::gather(from + offset, stride, Set::width).store(to);
        offset += stride * std::ptrdiff_t{Set::width};
      }
    }
  }
};

template <std::size_t Count>
UNIGRID_NO_INLINE void scatter(const double* block, std::size_t size, const Outputs<Count>& out,
                               std::size_t first) noexcept {
  for (std::size_t k = 0; k < Count; ++k, block += size) {
    std::byte* const to = out.at(k, first);
    const std::ptrdiff_t stride = out.stride[k];
#pragma GCC unroll 4
    for (std::size_t i = 0; i < size; ++i) {
      std::memcpy(to + static_cast<std::ptrdiff_t>(i) * stride, block + i, sizeof(double));
    }
  }
}

template <std::size_t Count, class Set, std::size_t... N>
UNIGRID_INLINE void load(std::array<Pack<Set, N...>, Count>& block,
                         const Access<Count, const std::byte>& in, std::size_t first) noexcept {
  using P = Pack<Set, N...>;
  if (in.layout == Layout::arrays) {
    block[0] = P::load(in.start[0] + first * sizeof(double));
    block[1] = P::load(in.start[1] + first * sizeof(double));
    if constexpr (Count == 3) block[2] = P::load(in.start[2] + first * sizeof(double));
  } else if (in.layout == Layout::structs) {
    const std::byte* from = in.start[0] + first * Count * sizeof(double);
    (load_structs(block, N, from + N * Count * sizeof(typename Set::Reg),
                  std::make_index_sequence<Count>(), std::make_index_sequence<Set::width>()),
     ...);
  } else {
    // `Gather` is given local copies. If it were given the addresses of `block` and `first`, those
    // two could not stay in registers.
    // NOLINTNEXTLINE(*-member-init): written before it is read
    std::array<double, Count * P::size> gathered;
    double* const room = gathered.data();
    const std::size_t size = P::size;
    const std::size_t index = first;
    Set::template enter<Gather<Set, Count>>(room, size, *in.columns, index);
    block[0] = P::load(room);
    block[1] = P::load(room + size);
    if constexpr (Count == 3) block[2] = P::load(room + 2 * size);
  }
}

template <std::size_t Count, class Set, std::size_t... N>
UNIGRID_INLINE void store(const std::array<Pack<Set, N...>, Count>& block,
                          const Access<Count, std::byte>& out, std::size_t first) noexcept {
  using P = Pack<Set, N...>;
  if (out.layout == Layout::arrays) {
    block[0].store(out.start[0] + first * sizeof(double));
    block[1].store(out.start[1] + first * sizeof(double));
    if constexpr (Count == 3) block[2].store(out.start[2] + first * sizeof(double));
  } else if (out.layout == Layout::structs) {
    std::byte* to = out.start[0] + first * Count * sizeof(double);
    (store_structs<0>(block, N, to + N * Count * sizeof(typename Set::Reg),
                      std::make_index_sequence<Set::width>()),
     ...);
  } else {
    // NOLINTNEXTLINE(*-member-init): written before it is read
    std::array<double, Count * P::size> results;
    block[0].store(results.data());
    block[1].store(&results[P::size]);
    if constexpr (Count == 3) block[2].store(&results[2 * P::size]);
    scatter(results.data(), P::size, *out.columns, first);
  }
}

}  // namespace unigrid::detail

#endif
