// Complex numbers, one for each lane, with real and imaginary parts apart.
#pragma once

#include "vector.h"

struct Complex {
  double re, im;
};

struct Pack {
  Vector re, im;
};

INLINE Pack splat(Complex a) { return {splat(a.re), splat(a.im)}; }
INLINE Pack operator+(Pack a, Pack b) { return {a.re + b.re, a.im + b.im}; }
INLINE Pack operator-(Pack a, Pack b) { return {a.re - b.re, a.im - b.im}; }
INLINE Pack operator*(Vector a, Pack b) { return {a * b.re, a * b.im}; }

INLINE Pack operator*(Pack a, Pack b) {
  return {subtractProduct(a.re * b.re, a.im, b.im), addProduct(a.re * b.im, a.im, b.re)};
}

INLINE Pack timesConjugate(Pack a, Pack b) {
  return {addProduct(a.re * b.re, a.im, b.im), subtractProduct(a.im * b.re, a.re, b.im)};
}

INLINE Pack addProduct(Pack c, Vector a, Pack b) { return {addProduct(c.re, a, b.re), addProduct(c.im, a, b.im)}; }
INLINE Pack subtractProduct(Pack c, Vector a, Pack b) {
  return {subtractProduct(c.re, a, b.re), subtractProduct(c.im, a, b.im)};
}
INLINE Vector addSquare(Vector sum, Pack a) { return addProduct(addProduct(sum, a.re, a.re), a.im, a.im); }

/** i·conj(a), which costs nothing. Swapping before and after a forward transform makes it the inverse. */
INLINE Pack swapped(Pack a) { return {a.im, a.re}; }

/** Transposes a square of packs: `read(i)` gives those that go in, and `write(i, pack)` takes those that come out. */
template <class Read, class Write>
INLINE void transposePacks(Read read, Write write) {
  Vector re[lanes], im[lanes];
  UNROLL for (size_t i = 0; i < lanes; i++) {
    const Pack pack = read(i);
    re[i] = pack.re;
    im[i] = pack.im;
  }
  transpose(re);
  transpose(im);
  UNROLL for (size_t i = 0; i < lanes; i++) write(i, Pack{re[i], im[i]});
}

/** Point `at` of an array of packs. */
INLINE Complex pointOf(const Pack* packs, size_t at) {
  return {numbers(&packs[at / lanes].re)[at % lanes], numbers(&packs[at / lanes].im)[at % lanes]};
}

INLINE void setPoint(Pack* packs, size_t at, Complex value) {
  numbers(&packs[at / lanes].re)[at % lanes] = value.re;
  numbers(&packs[at / lanes].im)[at % lanes] = value.im;
}

/** Neighbouring lines of a grid, one in each lane. */
struct Line {
  Pack* start;
  size_t stride = 1;

  INLINE Pack& operator[](size_t at) const { return start[at * stride]; }
  INLINE Line from(size_t at) const { return {start + at * stride, stride}; }
};

/** A line that will be needed next, to be fetched a little at a time while the arithmetic goes on. By default, none. */
struct Ahead {
  const Pack* next = nullptr;
  size_t stride = 1;

  INLINE Ahead from(size_t at) const { return {next ? next + at * stride : nullptr, stride}; }

  template <size_t count>
  INLINE void fetch() {
    if (!next) return;
    UNROLL for (size_t k = 0; k < count; k++, next += stride) {
      prefetch(&next->re);
      if constexpr (sizeof(Pack) > 64) prefetch(&next->im);
    }
  }
};
