// 2D and 3D grids. A spectral stage is a product over axes, so each line is transformed, multiplied and transformed
// back while it is in cache. Axes commute, so one sweep over memory can end a spectral stage, do a local one, and
// begin the next spectral one.
#pragma once

#include <optional>

#include "../fft/fft.h"
#include "modes.h"
#include "shelf.h"
#include "spectral.h"
#include "tally.h"

class Separable : public Spectral {
 public:
  Separable(Grid& grid, size_t rank);

  void run(Pack* wave, const Program& program) override { run(wave, program, nullptr); }
  void apply(Pack* target, Pack* source, const Symbols& symbols, const Local& local) override;
  void fourier(Pack* wave, bool inverse) override;
  void marginals(const Pack* wave, const Marginals& result) override;
  void runToMarginals(Pack* wave, const Program& program, const Marginals& result) override;

 private:
  using Filter = std::optional<Factors<double>>;

  struct Axis {
    Axis(size_t points);

    /** The factors of a symbol, or none for zero. They stay valid until their slot, 0 or 1, is used again. */
    Filter filter(Symbol symbol, Form form, size_t slot);
    Factors<double> factorsOf(Symbol symbol, Form form, size_t slot);

    Fft fft;
    size_t vectors;
    Modes modes;
    Buffer<Vector> factors;
  };

  struct Scratch {
    Buffer<Pack> line, other, work;
  };

  /** One axis of a spectral stage, and where to count what comes of it. */
  struct Flight {
    Filter filter;
    Tally* tally = nullptr;
  };

  /** What a sweep does to each bundle in one direction. Any of the three may be missing. */
  struct Visit {
    Direction direction;
    Flight before;
    const Local* local;
    Flight after;
    Shelf::Place place{};
  };

  size_t axisIndex(Direction direction) const { return direction + axes_.size() - 3; }
  Axis& axis(Direction direction) { return axes_[axisIndex(direction)]; }

  size_t slabs(Direction outer) const;
  Ahead upcoming(const Pack* wave, const Bundle& bundle) const;
  template <class Work>
  void forEachBundle(Direction outer, size_t slab, Direction direction, Work work) const;
  template <class Work>
  void forEachSlabAndAxis(Work work);
  void sweep(Pack* wave, Direction outer, std::initializer_list<Visit> visits);
  /** The last spectral stage is counted, if there are tallies: one for each axis. */
  void run(Pack* wave, const Program& program, Tally* tallies);
  template <class Count>
  void withTallies(const Marginals& result, Count count);

  Grid& grid_;
  std::vector<Axis> axes_;
  std::vector<Scratch> scratch_;
  /** For 2D. Sweeps alternate in direction, and so does the order of the factors. */
  std::optional<Shelf> shelf_;
};
