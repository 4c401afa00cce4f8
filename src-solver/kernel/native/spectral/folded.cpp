#include "folded.h"

Folded::Folded(Grid& grid)
    : SingleAxis(grid),
      fold_(grid.layout, grid.team),
      modes_(grid.layout.points, fold_.spectrumPacks()),
      spectralShelf_(fold_.spectrumPacks() / grid.layout.width * (grid.layout.width + Modes::batch)),
      localShelf_(roomForBundles(grid.layout)),
      spectrum_(fold_.spectrumPacks()) {
  fold_.forEachMode([this](size_t position, size_t mode) { modes_.place(position, mode); });
  modes_.compensate(excessGainOf([this](Pack* wave) {
    fold_.sweepColumns(wave, false, true);
    filterRows(wave, {}, Form::exponential);
    fold_.sweepColumns(wave, true, false);
  }));
}

void Folded::filterRows(Pack* wave, Symbol symbol, Form form, Shelf::Place place) {
  const size_t width = grid_.layout.width, room = width + Modes::batch;
  fold_.filterRows(wave, [&](size_t group, Pack* scratch) {
    Vector* re = reinterpret_cast<Vector*>(place.factors ? place.factors + group * room : scratch);
    if (!place.filled) modes_.factors(symbol, form, group * width, width, re, re + room);
    return Factors<Vector>{re, re + room};
  });
}

void Folded::run(Pack* wave, const Program& program) {
  const size_t stages = program.spectral.size();
  bool transformed = false;
  for (size_t stage = 0; stage <= stages; stage++) {
    const Local* local = stage > 0 && stage < stages ? &program.local[stage - 1] : nullptr;
    const Shelf::Place place = local ? localShelf_.placeFor(program.local, stage - 1) : Shelf::Place{};
    const Symbol symbol = stage < stages ? program.spectral[stage][0] : Symbol{};
    fold_.sweepColumns(wave, transformed, !symbol.isZero(), [&](const Bundle& bundle, Line strip) {
      if (local) multiplyByExponential(grid_.layout, *local, bundle, strip, place);
    });
    transformed = !symbol.isZero();
    if (transformed) filterRows(wave, symbol, Form::exponential, spectralShelf_.placeFor(program.spectral, stage));
  }
}

void Folded::apply(Pack* target, Pack* source, const Symbols& symbols, const Local& local) {
  const Layout& layout = grid_.layout;
  const bool spectral = !symbols[0].isZero();
  fold_.sweepColumns(target, false, spectral, [&](const Bundle& bundle, Line strip) {
    const Line from = stripOf(layout, source, bundle);
    for (size_t row = 0; row < layout.extents[acrossRows]; row++) strip[row] = spectral ? from[row] : Pack{};
  });
  if (spectral) filterRows(target, symbols[0], Form::exponent);
  fold_.sweepColumns(target, spectral, false, [&](const Bundle& bundle, Line strip) {
    addExponent(layout, local, bundle, strip, stripOf(layout, source, bundle));
  });
}

void Folded::fourier(Pack* wave, bool inverse) {
  fold_.transform(wave, spectrum_.data());
  modes_.sort(spectrum_.data(), grid_.layout, wave, inverse);
}
