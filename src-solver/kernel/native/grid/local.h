// Local stages, done on one bundle while it is in cache.
#pragma once

#include <vector>

#include "bundle.h"

struct Term {
  const Table* table;
  double weight;

  bool operator==(const Term& other) const { return weight == other.weight && table == other.table; }
};

/** The exponent i·(phase + Σ terms + Σ squares) − Σ dampings. A square is weight·table². */
struct Local {
  double phase = 0;
  std::vector<Term> terms, squares, dampings;

  bool operator==(const Local& other) const {
    return phase == other.phase && terms == other.terms && squares == other.squares && dampings == other.dampings;
  }
};

/** line ← exp(exponent)·line. */
void multiplyByExponential(const Layout& layout, const Local& exponent, const Bundle& bundle, Line line);

/** factors ← exp(exponent), as the line of a bundle lies. Along rows, they must have room for whole packs of a row. */
void writeExponential(const Layout& layout, const Local& exponent, const Bundle& bundle, Pack* factors);

/** factors ← exp(exponent), as a wave lies. This is for 1D grids, whose tables all lie so too. */
void writeExponential(const Layout& layout, const Local& exponent, Pack* factors);

/** target ← target + exponent·source, on a strip. */
void addExponent(const Layout& layout, const Local& exponent, const Bundle& bundle, Line target, Line source);
