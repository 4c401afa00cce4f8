// Exponentials of vectors. Their arguments come in units in which range reduction is exact, however large they are.
// The polynomials are Chebyshev fits on [−½, ½], good to below the rounding error.
#pragma once

#include "pack.h"

constexpr double halfTurnsPerRadian = 0.318309886183790671538;  // 1/π
constexpr double doublingsPerNeper = 1.44269504088896340736;    // 1/ln 2

/** Added to a whole number, this leaves it in the lowest bits. */
constexpr double lowBits = 0x1.8p52;

/** Horner's rule on several vectors at once, so that none waits for its own last result. */
template <size_t terms, size_t count>
INLINE void polynomial(Vector (&result)[count], const double (&coefficients)[terms], const Vector (&x)[count]) {
  UNROLL for (size_t i = 0; i < count; i++) result[i] = splat(coefficients[terms - 1]);
  UNROLL for (size_t power = 2; power <= terms; power++) {
    UNROLL for (size_t i = 0; i < count; i++) result[i] = addProduct(splat(coefficients[terms - power]), result[i], x[i]);
  }
}

/**
 * scale·exp(iπ·halfTurns) = scale·(−1)ᵏ·(P + iQ)/(P − iQ), with k whole, |r| ≤ ½ and Q/P = tan(πr/2). This takes two
 * thirds of the products of a sine and a cosine, and the divider works beside the multipliers.
 */
template <size_t count>
INLINE void phaseFactors(Pack (&result)[count], const Vector* halfTurns, double scale = 1) {
  static constexpr double even[] = {1.0, -1.1389967949297037, 0.14212833189392257, -0.0031315358519897253};
  static constexpr double odd[] = {1.5707963267948966, -0.4972037866942548, 0.026834608213268753,
                                   -0.00017661492149771747};
  Vector rest[count], square[count], signedScale[count], p[count], qOverRest[count];
  UNROLL for (size_t i = 0; i < count; i++) {
    const Vector whole = nearest(halfTurns[i]);
    rest[i] = halfTurns[i] - whole;
    square[i] = rest[i] * rest[i];
    signedScale[i] = xorBits(splat(scale), shiftBits<63>(whole + splat(lowBits)));
  }
  polynomial(p, even, square);
  polynomial(qOverRest, odd, square);
  UNROLL for (size_t i = 0; i < count; i++) {
    const Vector q = rest[i] * qOverRest[i], ratio = signedScale[i] * (q + q) / addProduct(q * q, p[i], p[i]);
    result[i] = {subtractProduct(signedScale[i], q, ratio), p[i] * ratio};
  }
}

/** 2^doublings = 2ᵏ·2ʳ. It is zero below about 2⁻¹⁰²², and infinite above 2¹⁰²³. */
template <size_t count>
INLINE void powersOfTwo(Vector (&result)[count], const Vector* doublings) {
  static constexpr double series[] = {1.0,                    0.6931471805599453,     0.24022650695910158,
                                      0.0555041086648217,     0.009618129107587253,   0.001333355814639035,
                                      0.00015403530463727982, 1.5252733856295574e-05, 1.3215432534254118e-06,
                                      1.0178051192117847e-07, 7.074194562613105e-09,  4.456675463639861e-10};
  constexpr double exponentBias = 1023;
  Vector rest[count], scale[count];
  UNROLL for (size_t i = 0; i < count; i++) {
    const Vector held = clamp(doublings[i], -exponentBias, exponentBias + 1);
    const Vector whole = nearest(held);
    rest[i] = held - whole;
    scale[i] = shiftBits<52>(whole + splat(lowBits + exponentBias));
  }
  polynomial(result, series, rest);
  UNROLL for (size_t i = 0; i < count; i++) result[i] = result[i] * scale[i];
}
