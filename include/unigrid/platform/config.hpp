// What the compiler offers, and the macros that introduce the library's functions.
#pragma once

#include "abi_tag.hpp"

// The vector types and built-in functions of GCC and Clang. Define UNIGRID_NO_VECTORS, in every
// file, to build the plain C++ that other compilers get.
#if defined(__GNUC__) && !defined(_MSC_VER) && !defined(UNIGRID_NO_VECTORS)
#define UNIGRID_GNU_VECTORS
#endif

// UNIGRID_INLINE code takes on the instruction set of the function that calls it.
#if defined(__GNUC__) && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)
#define UNIGRID_ALWAYS_INLINES
#define UNIGRID_INLINE UNIGRID_TAG __attribute__((always_inline)) inline
#else
#define UNIGRID_INLINE UNIGRID_TAG inline
#endif

// A function that wraps a whole vector formula, and is called only below a set's `enter`. GCC would
// optimise the formula again in each such wrapper, so there it waits for `enter` to inline them
// all.
#if defined(__GNUC__) && !defined(__clang__)
#define UNIGRID_OUTER UNIGRID_TAG inline
#else
#define UNIGRID_OUTER UNIGRID_INLINE
#endif

#ifdef __GNUC__
#define UNIGRID_OUT_OF_LINE __attribute__((noinline))
#define UNIGRID_ENTRY __attribute__((flatten, noinline))
#else
#define UNIGRID_OUT_OF_LINE
#define UNIGRID_ENTRY
#endif

// The same for code that needs no instruction set of its own, and so can stay small where that is
// asked for.
#ifdef __OPTIMIZE_SIZE__
#define UNIGRID_PLAIN_ENTRY UNIGRID_OUT_OF_LINE
#else
#define UNIGRID_PLAIN_ENTRY UNIGRID_ENTRY
#endif

// After a member function whose result points into the object: Clang warns if that would dangle.
#ifdef __clang__
#define UNIGRID_LIFETIME_BOUND [[clang::lifetimebound]]
#else
#define UNIGRID_LIFETIME_BOUND
#endif

/// An ordinary function.
#define UNIGRID_CONSTEXPR UNIGRID_TAG constexpr
/// A formula over a lane type, or another step of a hot path.
#define UNIGRID_KERNEL UNIGRID_INLINE constexpr
