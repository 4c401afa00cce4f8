// The modes of one axis, in whatever order a transform leaves them, and the factors that a symbol gives them.
#pragma once

#include "../fft/passes.h"
#include "program.h"

/** Whether a stage stands for its exponential, or for the exponent itself. */
enum class Form { exponential, exponent };

class Modes {
 public:
  /** Factors are made this many vectors at a time, and their arrays must have room for that. */
  static constexpr size_t batch = 2;

  /** An axis of `points` points, held in `vectors` vectors. Factors include the 1/points of the inverse transform. */
  Modes(size_t points, size_t vectors);

  /** Scales the factors to undo a gain of 1 + excess. */
  void compensate(double excess) { scale_ -= scale_ * excess; }

  /** Puts a mode, from 0 to points − 1, at a position. */
  void place(size_t position, size_t mode);

  /** The factors of `count` vectors, from `first` on. */
  void factors(Symbol symbol, Form form, size_t first, size_t count, Vector* re, Vector* im) const;

  /** Makes a forward transform of a 1D grid unitary and puts it in order. With its modes negated, it is the inverse. */
  void sort(const Pack* spectrum, const Layout& layout, Pack* wave, bool negated) const;

 private:
  size_t points_;
  double scale_;
  /** m and m² at each position. Mode −points/2 has no partner, and so counts as 0 in the first. */
  Buffer<Vector> signed_, squares_;
  std::vector<size_t> positions_;
};
