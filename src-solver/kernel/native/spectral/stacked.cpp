#include "stacked.h"

#include <functional>

#include "../fft/butterfly.h"

/** A single line is work for one thread, so a grid that could use two is folded otherwise. */
bool Stacked::suits(size_t points) {
  return points % lanes == 0 && points < 2 * Team::pointsPerMember && Fft::isSmooth(points);
}

Stacked::Stacked(Grid& grid)
    : SingleAxis(grid),
      fft_(grid.layout.width),
      modes_(grid.layout.points, grid.layout.width),
      spectralShelf_(grid.layout.width + Modes::batch),
      localShelf_(grid.layout.packs()),
      line_(grid.layout.packs()),
      factors_(grid.layout.packs() + Modes::batch),
      twiddles_(grid.layout.extents[alongRow] * (lanes - 1)) {
  for (size_t column = 0; column < grid.layout.width; column++) {
    for (size_t k = 0; k < lanes; k++) {
      modes_.place(column * lanes + k, k + lanes * fft_.modeAt(column));
      const Complex twiddle = rootOfUnity(k * column, grid.layout.points);
      if (k > 0) setPoint(&twiddles_[column / lanes * (lanes - 1) + k - 1], column % lanes, twiddle);
    }
  }
  modes_.compensate(excessGainOf([this](Pack* wave) {
    enter(rowsOf(wave));
    filter({}, Form::exponential);
    leave<false>(rowsOf(wave));
  }));
}

void Stacked::enter(Rows rows) {
  const size_t packs = grid_.layout.extents[alongRow];
  Pack *line = line_.data(), *twiddles = twiddles_.data();
  for (size_t pack = 0; pack < packs; pack++, line += lanes, twiddles += lanes - 1) {
    Pack modes[lanes];
    transform<lanes>([&](size_t row) INLINED { return rows(row, pack); },
                     [&](size_t k, Pack x) INLINED { modes[k] = k > 0 ? x * twiddles[k - 1] : x; });
    transposePacks([&](size_t k) INLINED { return modes[k]; }, [&](size_t j, Pack x) INLINED { line[j] = x; });
  }
}

template <bool multiplied>
void Stacked::leave(Rows rows, Rows factors) const {
  const size_t packs = grid_.layout.extents[alongRow];
  const Pack *line = line_.data(), *twiddles = twiddles_.data();
  for (size_t pack = 0; pack < packs; pack++, line += lanes, twiddles += lanes - 1) {
    Pack modes[lanes];
    transposePacks([&](size_t j) INLINED { return line[j]; },
                   [&](size_t k, Pack x) INLINED { modes[k] = k > 0 ? timesConjugate(x, twiddles[k - 1]) : x; });
    const auto write = [&](size_t row, Pack x) INLINED {
      rows(row, pack) = multiplied ? swapped(x) * factors(row, pack) : swapped(x);
    };
    transform<lanes>([&](size_t k) INLINED { return swapped(modes[k]); }, write);
  }
}

void Stacked::filter(Symbol symbol, Form form, Shelf::Place place) {
  const size_t width = grid_.layout.width;
  Vector* re = reinterpret_cast<Vector*>(place.factors ? place.factors : factors_.data());
  Vector* im = re + width + Modes::batch;
  if (!place.filled) modes_.factors(symbol, form, 0, width, re, im);
  fft_.filter<Vector>({line_.data()}, {re, im}, nullptr);
}

Pack* Stacked::factorsOf(const Local& local, Shelf::Place place) {
  Pack* factors = place.factors ? place.factors : factors_.data();
  if (!place.filled) writeExponential(grid_.layout, local, factors);
  return factors;
}

void Stacked::run(Pack* wave, const Program& program) {
  const auto flies = [&](size_t stage) { return !program.spectral[stage][0].isZero(); };
  // Between two flights the wave waits in the line's own memory, which leaves more of the cache for the factors.
  const Rows home = rowsOf(wave), waiting{line_.data(), 1, lanes};
  const auto fly = [&](size_t stage) {
    enter(stage > 0 && flies(stage - 1) ? waiting : home);
    filter(program.spectral[stage][0], Form::exponential, spectralShelf_.placeFor(program.spectral, stage));
  };

  const size_t last = program.local.size();
  for (size_t stage = 0; stage < last; stage++) {
    if (flies(stage)) fly(stage);
    Pack* factors = factorsOf(program.local[stage], localShelf_.placeFor(program.local, stage));
    if (flies(stage)) leave<true>(flies(stage + 1) ? waiting : home, rowsOf(factors));
    else std::transform(wave, wave + grid_.layout.packs(), factors, wave, std::multiplies<>());
  }
  if (!flies(last)) return;
  fly(last);
  leave<false>(home);
}

void Stacked::apply(Pack* target, Pack* source, const Symbols& symbols, const Local& local) {
  const Layout& layout = grid_.layout;
  if (symbols[0].isZero()) {
    std::fill_n(target, layout.packs(), Pack{});
  } else {
    enter(rowsOf(source));
    filter(symbols[0], Form::exponent);
    leave<false>(rowsOf(target));
  }
  for (size_t row = 0, at = 0; row < lanes; row++, at += layout.strides[acrossRows]) {
    addExponent(layout, local, {alongRow, {0, row, 0}}, {target + at}, {source + at});
  }
}

void Stacked::fourier(Pack* wave, bool inverse) {
  enter(rowsOf(wave));
  fft_.forward({line_.data()}, nullptr);
  modes_.sort(line_.data(), grid_.layout, wave, inverse);
}
