// A 1D grid whose length folds well. One sweep of the columns ends a spectral stage, does a local one, and begins
// the next spectral one.
#pragma once

#include "fold.h"
#include "modes.h"
#include "shelf.h"
#include "single-axis.h"

class Folded : public SingleAxis {
 public:
  explicit Folded(Grid& grid);

  void run(Pack* wave, const Program& program) override;
  void apply(Pack* target, Pack* source, const Symbols& symbols, const Local& local) override;
  void fourier(Pack* wave, bool inverse) override;

 private:
  void filterRows(Pack* wave, Symbol symbol, Form form, Shelf::Place place = {});

  Fold fold_;
  Modes modes_;
  Shelf spectralShelf_, localShelf_;
  Buffer<Pack> spectrum_;
};
