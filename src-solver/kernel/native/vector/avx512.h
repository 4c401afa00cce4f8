#pragma once

#include <immintrin.h>

constexpr size_t lanes = 8;

using Register = __m512d;
#include "wide.h"

INLINE Vector splat(double a) { return {_mm512_set1_pd(a)}; }
INLINE Vector operator+(Vector a, Vector b) { return {_mm512_add_pd(a.v, b.v)}; }
INLINE Vector operator-(Vector a, Vector b) { return {_mm512_sub_pd(a.v, b.v)}; }
INLINE Vector operator*(Vector a, Vector b) { return {_mm512_mul_pd(a.v, b.v)}; }
INLINE Vector operator/(Vector a, Vector b) { return {_mm512_div_pd(a.v, b.v)}; }
INLINE Vector addProduct(Vector c, Vector a, Vector b) { return {_mm512_fmadd_pd(a.v, b.v, c.v)}; }
INLINE Vector subtractProduct(Vector c, Vector a, Vector b) { return {_mm512_fnmadd_pd(a.v, b.v, c.v)}; }
INLINE Vector nearest(Vector a) { return {_mm512_roundscale_pd(a.v, _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC)}; }
INLINE Vector xorBits(Vector a, Vector b) { return {_mm512_xor_pd(a.v, b.v)}; }

INLINE Vector clamp(Vector a, double least, double most) {
  return {_mm512_min_pd(splat(most).v, _mm512_max_pd(splat(least).v, a.v))};
}

template <int count>
INLINE Vector shiftBits(Vector a) {
  return {_mm512_castsi512_pd(_mm512_slli_epi64(_mm512_castpd_si512(a.v), count))};
}

INLINE void transpose(Vector (&rows)[lanes]) {
  __m512d pairs[lanes], quads[lanes];
  UNROLL for (size_t i = 0; i < lanes; i += 2) {
    pairs[i] = _mm512_unpacklo_pd(rows[i].v, rows[i + 1].v);
    pairs[i + 1] = _mm512_unpackhi_pd(rows[i].v, rows[i + 1].v);
  }
  UNROLL for (size_t k = 0; k < 4; k++) {
    const size_t i = k / 2 * 4 + k % 2;
    quads[i] = _mm512_shuffle_f64x2(pairs[i], pairs[i + 2], 0x88);
    quads[i + 2] = _mm512_shuffle_f64x2(pairs[i], pairs[i + 2], 0xdd);
  }
  UNROLL for (size_t i = 0; i < 4; i++) {
    rows[i].v = _mm512_shuffle_f64x2(quads[i], quads[i + 4], 0x88);
    rows[i + 4].v = _mm512_shuffle_f64x2(quads[i], quads[i + 4], 0xdd);
  }
}
