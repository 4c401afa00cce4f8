// Plain C++ for any processor. Compilers map its two lanes to their baseline vectors.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <utility>

constexpr size_t lanes = 2;

struct alignas(16) Vector {
  double low, high;
};

INLINE Vector splat(double a) { return {a, a}; }
INLINE Vector operator+(Vector a, Vector b) { return {a.low + b.low, a.high + b.high}; }
INLINE Vector operator-(Vector a, Vector b) { return {a.low - b.low, a.high - b.high}; }
INLINE Vector operator*(Vector a, Vector b) { return {a.low * b.low, a.high * b.high}; }
INLINE Vector operator/(Vector a, Vector b) { return {a.low / b.low, a.high / b.high}; }

/** c + a·b and c − a·b, fused where the path can. */
INLINE Vector addProduct(Vector c, Vector a, Vector b) { return c + a * b; }
INLINE Vector subtractProduct(Vector c, Vector a, Vector b) { return c - a * b; }

/** Holds a within the bounds, and keeps NaN. */
INLINE Vector clamp(Vector a, double least, double most) {
  const auto one = [=](double x) { return x > most ? most : x < least ? least : x; };
  return {one(a.low), one(a.high)};
}

/** The nearest whole number. Adding 2⁵² drops the fraction, and larger numbers have none. */
INLINE Vector nearest(Vector a) {
  const auto one = [](double x) {
    const double shift = std::fabs(x) < 0x1p52 ? std::copysign(0x1p52, x) : 0;
    return (x + shift) - shift;
  };
  return {one(a.low), one(a.high)};
}

/** Shifts the bits of each lane to the left. */
template <int count>
INLINE Vector shiftBits(Vector a) {
  std::uint64_t bits[lanes];
  std::memcpy(bits, &a, sizeof a);
  for (auto& lane : bits) lane <<= count;
  std::memcpy(&a, bits, sizeof a);
  return a;
}

INLINE Vector xorBits(Vector a, Vector b) {
  std::uint64_t left[lanes], right[lanes];
  std::memcpy(left, &a, sizeof a);
  std::memcpy(right, &b, sizeof b);
  for (size_t lane = 0; lane < lanes; lane++) left[lane] ^= right[lane];
  std::memcpy(&a, left, sizeof a);
  return a;
}

/** Lane j of vector i becomes lane i of vector j. */
INLINE void transpose(Vector (&rows)[lanes]) { std::swap(rows[0].high, rows[1].low); }
