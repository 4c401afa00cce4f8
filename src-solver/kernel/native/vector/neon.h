#pragma once

#include <arm_neon.h>

constexpr size_t lanes = 2;

struct Vector {
  float64x2_t v;
};

INLINE Vector splat(double a) { return {vdupq_n_f64(a)}; }
INLINE Vector operator+(Vector a, Vector b) { return {vaddq_f64(a.v, b.v)}; }
INLINE Vector operator-(Vector a, Vector b) { return {vsubq_f64(a.v, b.v)}; }
INLINE Vector operator*(Vector a, Vector b) { return {vmulq_f64(a.v, b.v)}; }
INLINE Vector operator/(Vector a, Vector b) { return {vdivq_f64(a.v, b.v)}; }
INLINE Vector addProduct(Vector c, Vector a, Vector b) { return {vfmaq_f64(c.v, a.v, b.v)}; }
INLINE Vector subtractProduct(Vector c, Vector a, Vector b) { return {vfmsq_f64(c.v, a.v, b.v)}; }
INLINE Vector nearest(Vector a) { return {vrndnq_f64(a.v)}; }
INLINE Vector clamp(Vector a, double least, double most) {
  return {vminq_f64(splat(most).v, vmaxq_f64(splat(least).v, a.v))};
}

INLINE Vector xorBits(Vector a, Vector b) {
  return {vreinterpretq_f64_u64(veorq_u64(vreinterpretq_u64_f64(a.v), vreinterpretq_u64_f64(b.v)))};
}

template <int count>
INLINE Vector shiftBits(Vector a) {
  return {vreinterpretq_f64_u64(vshlq_n_u64(vreinterpretq_u64_f64(a.v), count))};
}

INLINE void transpose(Vector (&rows)[lanes]) {
  const float64x2_t low = vzip1q_f64(rows[0].v, rows[1].v);
  rows[1].v = vzip2q_f64(rows[0].v, rows[1].v);
  rows[0].v = low;
}
