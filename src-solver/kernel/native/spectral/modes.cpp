#include "modes.h"

#include <cmath>

#include "../vector/elementary.h"

Modes::Modes(size_t points, size_t vectors)
    : points_(points), scale_(1.0 / points), signed_(vectors + batch), squares_(vectors + batch), positions_(points) {}

void Modes::place(size_t position, size_t mode) {
  const double number = 2 * mode < points_ ? 1.0 * mode : -1.0 * (points_ - mode);
  numbers(signed_.data())[position] = 2 * mode == points_ ? 0 : number;
  numbers(squares_.data())[position] = number * number;
  positions_[mode] = position;
}

void Modes::factors(Symbol symbol, Form form, size_t first, size_t count, Vector* re, Vector* im) const {
  const double scale = scale_, unit = form == Form::exponential ? halfTurnsPerRadian : scale;
  const Vector quadratic = splat(unit * symbol.quadratic), linear = splat(unit * symbol.linear);
  const Vector *modes = &signed_[first], *squares = &squares_[first];
  const auto phaseAt = [&](size_t at) INLINED { return addProduct(linear * modes[at], quadratic, squares[at]); };
  if (form == Form::exponent) {
    std::fill_n(re, count, splat(0.0));
    for (size_t at = 0; at < count; at++) im[at] = phaseAt(at);
    return;
  }
  for (size_t at = 0; at < count; at += batch) {
    Vector halfTurns[batch];
    Pack factors[batch];
    UNROLL for (size_t i = 0; i < batch; i++) halfTurns[i] = phaseAt(at + i);
    phaseFactors(factors, halfTurns, scale);
    UNROLL for (size_t i = 0; i < batch; i++) {
      re[at + i] = factors[i].re;
      im[at + i] = factors[i].im;
    }
  }
}

void Modes::sort(const Pack* spectrum, const Layout& layout, Pack* wave, bool negated) const {
  const double scale = 1 / std::sqrt(points_);
  for (size_t row = 0, mode = 0; row < layout.extents[acrossRows]; row++, wave += layout.strides[acrossRows]) {
    for (size_t at = 0; at < layout.width; at++, mode++) {
      const Complex value = pointOf(spectrum, positions_[negated && mode > 0 ? points_ - mode : mode]);
      setPoint(wave, at, {scale * value.re, scale * value.im});
    }
  }
}
