// Which vector instructions the batch calls use.
#pragma once

#include <cstdint>
#include <string_view>

#include "config.hpp"

// GCC for Windows cannot align the stack for AVX registers.
#ifdef UNIGRID_GNU_VECTORS
#if defined(__x86_64__) && (defined(__clang__) || !(defined(_WIN32) || defined(__CYGWIN__)))
#define UNIGRID_X86_VECTORS
#elif defined(__aarch64__) && defined(__ARM_NEON)
#define UNIGRID_NEON_VECTORS
#endif
#if defined(__x86_64__) && defined(__SSE2_MATH__)
#define UNIGRID_SSE2_VECTORS
#endif
#endif

namespace unigrid::batch {

/// The sets of vector instructions, from the narrowest to the widest.
enum class InstructionSet : std::uint8_t {
  portable = 0,  ///< only what every processor of the target architecture has
  neon = 10,
  avx2 = 20,     ///< with FMA
  avx512 = 30,   ///< F and DQ
  widest = 255,  ///< as the `cap` of a batch call, this allows every set
};

/// The set that a batch call with this `cap` uses on this machine.
[[nodiscard]] UNIGRID_FUNCTION inline InstructionSet instruction_set(
    [[maybe_unused]] InstructionSet cap = InstructionSet::widest) noexcept {
#if defined(UNIGRID_X86_VECTORS)
  __builtin_cpu_init();  // does nothing, unless this runs before the program's constructors
  if (cap >= InstructionSet::avx2 && __builtin_cpu_supports("avx2") &&
      __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi") &&
      __builtin_cpu_supports("bmi2")) {
    const bool wide = cap >= InstructionSet::avx512 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512dq");
    return wide ? InstructionSet::avx512 : InstructionSet::avx2;
  }
#elif defined(UNIGRID_NEON_VECTORS)
  if (cap >= InstructionSet::neon) return InstructionSet::neon;
#endif
  return InstructionSet::portable;
}

[[nodiscard]] UNIGRID_CONSTEXPR std::string_view name_of(InstructionSet set) noexcept {
  switch (set) {
    case InstructionSet::portable: return "portable";
    case InstructionSet::neon: return "NEON";
    case InstructionSet::avx2: return "AVX2";
    case InstructionSet::avx512: return "AVX-512";
    case InstructionSet::widest: break;
  }
  return "widest";
}

}  // namespace unigrid::batch
