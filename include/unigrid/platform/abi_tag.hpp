// The linker keeps one copy of an inline function for the whole program. UNIGRID_FUNCTION puts the
// file's instruction set and floating-point mode into the function's symbol, so that a file built
// with -mavx2 or -ffast-math never lends its copy to a file built without. Types carry no tag, and
// pass freely between such files.
//
// Each part of the tag is worked out once, here. Working the parts out again for every function
// would add a fifteenth to the time that unigrid.hpp takes to compile.
#pragma once

#if defined(__GNUC__) && !defined(_MSC_VER)

// The tag starts with the highest instruction set that is enabled. That is enough, because each set
// in this list implies the later ones for the same kind of processor.
#if defined(__ARM_FEATURE_SVE2)
#define UNIGRID_TAG_LEVEL "sve2_"
#elif defined(__ARM_FEATURE_SVE)
#define UNIGRID_TAG_LEVEL "sve_"
#elif defined(__AVX512F__)
#define UNIGRID_TAG_LEVEL "avx512_"
#elif defined(__AVX2__)
#define UNIGRID_TAG_LEVEL "avx2_"
#elif defined(__AVX__)
#define UNIGRID_TAG_LEVEL "avx_"
#elif defined(__SSE4_2__)
#define UNIGRID_TAG_LEVEL "sse42_"
#elif defined(__SSE4_1__)
#define UNIGRID_TAG_LEVEL "sse41_"
#elif defined(__SSSE3__)
#define UNIGRID_TAG_LEVEL "ssse3_"
#elif defined(__SSE3__)
#define UNIGRID_TAG_LEVEL "sse3_"
#elif defined(__SSE2__)
#define UNIGRID_TAG_LEVEL "sse2_"
#else
#define UNIGRID_TAG_LEVEL "base_"
#endif

// The features below do not follow from that level, so each has its own digit in the tag.
#ifdef __SSE2_MATH__
#define UNIGRID_TAG_SSE2_MATH "1"
#else
#define UNIGRID_TAG_SSE2_MATH "0"
#endif
#ifdef __POPCNT__
#define UNIGRID_TAG_POPCNT "1"
#else
#define UNIGRID_TAG_POPCNT "0"
#endif
#ifdef __LZCNT__
#define UNIGRID_TAG_LZCNT "1"
#else
#define UNIGRID_TAG_LZCNT "0"
#endif
#ifdef __BMI__
#define UNIGRID_TAG_BMI "1"
#else
#define UNIGRID_TAG_BMI "0"
#endif
#ifdef __BMI2__
#define UNIGRID_TAG_BMI2 "1"
#else
#define UNIGRID_TAG_BMI2 "0"
#endif
#ifdef __FMA__
#define UNIGRID_TAG_FMA "1"
#else
#define UNIGRID_TAG_FMA "0"
#endif
#ifdef __AVX512VL__
#define UNIGRID_TAG_AVX512VL "1"
#else
#define UNIGRID_TAG_AVX512VL "0"
#endif
#ifdef __AVX512DQ__
#define UNIGRID_TAG_AVX512DQ "1"
#else
#define UNIGRID_TAG_AVX512DQ "0"
#endif
#ifdef __AVX512BW__
#define UNIGRID_TAG_AVX512BW "1"
#else
#define UNIGRID_TAG_AVX512BW "0"
#endif
#ifdef __AVX512VBMI__
#define UNIGRID_TAG_AVX512VBMI "1"
#else
#define UNIGRID_TAG_AVX512VBMI "0"
#endif
#ifdef __FAST_MATH__
#define UNIGRID_TAG_FAST_MATH "1"
#else
#define UNIGRID_TAG_FAST_MATH "0"
#endif
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
#define UNIGRID_TAG_FINITE_MATH_ONLY "1"
#else
#define UNIGRID_TAG_FINITE_MATH_ONLY "0"
#endif

// clang-format off
#define UNIGRID_FUNCTION __attribute__((abi_tag( \
    UNIGRID_TAG_LEVEL UNIGRID_TAG_SSE2_MATH UNIGRID_TAG_POPCNT UNIGRID_TAG_LZCNT \
    UNIGRID_TAG_BMI UNIGRID_TAG_BMI2 UNIGRID_TAG_FMA UNIGRID_TAG_AVX512VL \
    UNIGRID_TAG_AVX512DQ UNIGRID_TAG_AVX512BW UNIGRID_TAG_AVX512VBMI UNIGRID_TAG_FAST_MATH \
    UNIGRID_TAG_FINITE_MATH_ONLY)))
// clang-format on

#else
#define UNIGRID_FUNCTION
#endif
