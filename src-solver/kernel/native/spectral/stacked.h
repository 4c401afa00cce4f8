// A short 1D grid, folded as in fold.h into as many rows as there are lanes. Its columns then take one butterfly each,
// which is done in registers along with the transpose, and its rows make a single line.
#pragma once

#include "../fft/fft.h"
#include "modes.h"
#include "shelf.h"
#include "single-axis.h"

class Stacked : public SingleAxis {
 public:
  static bool suits(size_t points);
  static Layout layoutFor(size_t points) { return {points, 1, lanes, points / lanes}; }

  explicit Stacked(Grid& grid);

  void run(Pack* wave, const Program& program) override;
  void apply(Pack* target, Pack* source, const Symbols& symbols, const Local& local) override;
  void fourier(Pack* wave, bool inverse) override;

 private:
  /** Where the packs of the rows lie. */
  struct Rows {
    Pack* start;
    size_t pitch, step;

    INLINE Pack& operator()(size_t row, size_t pack) const { return start[row * pitch + pack * step]; }
  };

  Rows rowsOf(Pack* wave) const { return {wave, grid_.layout.strides[acrossRows], 1}; }
  /** Begins a forward transform, from the rows to the line. */
  void enter(Rows rows);
  /** Ends an inverse transform, from the line to the rows, and may multiply them by factors. */
  template <bool multiplied>
  void leave(Rows rows, Rows factors = {}) const;
  void filter(Symbol symbol, Form form, Shelf::Place place = {});
  Pack* factorsOf(const Local& local, Shelf::Place place);

  Fft fft_;
  Modes modes_;
  Shelf spectralShelf_, localShelf_;
  /** Lane k₁ of the line is the row that holds modes k₁ + lanes·k₂. */
  Buffer<Pack> line_, factors_;
  /** exp(−2πi·k₁·j₂/N) for each pack of columns j₂, and in it for 0 < k₁ < lanes. */
  Buffer<Pack> twiddles_;
};
