// What the compiler offers, and the macros that introduce the library's functions.
//
// Every function starts with one of five macros. All of them keep apart the copies of a function
// that were built with different flags (see abi_tag.hpp). They differ in how it is inlined:
//
//   UNIGRID_FUNCTION      an ordinary function
//   UNIGRID_CONSTEXPR     an ordinary function that is constexpr; most are of this kind
//   UNIGRID_INLINE        a formula for doubles or vectors, or another step of a hot path
//   UNIGRID_INLINE_LATE   a whole formula for vectors, or a wrapper around one
//   UNIGRID_NO_INLINE     a rare case that must stay out of a hot path
#pragma once

// A compiler in an older mode stops here. GCC and Clang would go on after an #error, and bury it
// under thousands more, but a missing file ends the compilation.
#if defined(_MSVC_LANG)
#if _MSVC_LANG <= 201703L
#error "unigrid needs C++20: compile this file with /std:c++20"
#endif
#elif __cplusplus <= 201703L
#include "unigrid needs C++20: compile this file with -std=c++20"
#endif

#include "abi_tag.hpp"

// The vector types and built-in functions of GCC and Clang. Define UNIGRID_NO_VECTORS, in every
// file, to build the plain C++ that other compilers get.
#if defined(__GNUC__) && !defined(_MSC_VER) && !defined(UNIGRID_NO_VECTORS)
#define UNIGRID_GNU_VECTORS
#endif

#define UNIGRID_CONSTEXPR UNIGRID_FUNCTION constexpr

// Inlined code takes on the instruction set of the function that calls it. That is how one formula
// becomes AVX2 code in one place and AVX-512 code in another.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define UNIGRID_ALWAYS_INLINES
#define UNIGRID_INLINE UNIGRID_FUNCTION __attribute__((always_inline)) inline
#else
#define UNIGRID_INLINE UNIGRID_FUNCTION inline
#endif

// Vector code always runs inside an instruction set's `enter` (see vectors/x86.hpp), which inlines
// all that it calls. So GCC need not be forced to inline a large function there. If it were forced,
// it would first inline that function into each caller on the way, and optimise it again in every
// one. Code for one point has no `enter`, so there a UNIGRID_INLINE_LATE function may stay a real
// call.
#if defined(__GNUC__) && !defined(__clang__)
#define UNIGRID_INLINE_LATE UNIGRID_FUNCTION inline
#else
#define UNIGRID_INLINE_LATE UNIGRID_INLINE
#endif

#ifdef __GNUC__
#define UNIGRID_NO_INLINE UNIGRID_FUNCTION __attribute__((noinline))
#else
#define UNIGRID_NO_INLINE UNIGRID_FUNCTION
#endif

// Put this after a member function whose result points into the object. Clang then warns where the
// result would outlive the object.
#ifdef __clang__
#define UNIGRID_LIFETIME_BOUND [[clang::lifetimebound]]
#else
#define UNIGRID_LIFETIME_BOUND
#endif
