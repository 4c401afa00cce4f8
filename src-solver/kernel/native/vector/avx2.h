#pragma once

#include <immintrin.h>

constexpr size_t lanes = 4;

using Register = __m256d;
#include "wide.h"

INLINE Vector splat(double a) { return {_mm256_set1_pd(a)}; }
INLINE Vector operator+(Vector a, Vector b) { return {_mm256_add_pd(a.v, b.v)}; }
INLINE Vector operator-(Vector a, Vector b) { return {_mm256_sub_pd(a.v, b.v)}; }
INLINE Vector operator*(Vector a, Vector b) { return {_mm256_mul_pd(a.v, b.v)}; }
INLINE Vector operator/(Vector a, Vector b) { return {_mm256_div_pd(a.v, b.v)}; }
INLINE Vector addProduct(Vector c, Vector a, Vector b) { return {_mm256_fmadd_pd(a.v, b.v, c.v)}; }
INLINE Vector subtractProduct(Vector c, Vector a, Vector b) { return {_mm256_fnmadd_pd(a.v, b.v, c.v)}; }
INLINE Vector nearest(Vector a) { return {_mm256_round_pd(a.v, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC)}; }
INLINE Vector xorBits(Vector a, Vector b) { return {_mm256_xor_pd(a.v, b.v)}; }

INLINE Vector clamp(Vector a, double least, double most) {
  return {_mm256_min_pd(splat(most).v, _mm256_max_pd(splat(least).v, a.v))};
}

template <int count>
INLINE Vector shiftBits(Vector a) {
  return {_mm256_castsi256_pd(_mm256_slli_epi64(_mm256_castpd_si256(a.v), count))};
}

INLINE void transpose(Vector (&rows)[lanes]) {
  __m256d pairs[lanes];
  UNROLL for (size_t i = 0; i < lanes; i += 2) {
    pairs[i] = _mm256_unpacklo_pd(rows[i].v, rows[i + 1].v);
    pairs[i + 1] = _mm256_unpackhi_pd(rows[i].v, rows[i + 1].v);
  }
  UNROLL for (size_t i = 0; i < 2; i++) {
    rows[i].v = _mm256_permute2f128_pd(pairs[i], pairs[i + 2], 0x20);
    rows[i + 2].v = _mm256_permute2f128_pd(pairs[i], pairs[i + 2], 0x31);
  }
}
