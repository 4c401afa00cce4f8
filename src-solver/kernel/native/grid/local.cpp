#include "local.h"

#include "../vector/elementary.h"

namespace {

/** Terms are summed a tile at a time: one pack from each of `count` neighbouring rows or planes. */
struct Tile {
  Index start;
  Direction direction;
  size_t count;
};

/** Adds scale·Σ terms to the sums. Past the tile's count, its last pack is repeated. */
template <bool rows, bool fetching, bool squared = false, size_t size>
INLINE void addTerms(Vector (&sums)[size], const Tile& tile, const std::vector<Term>& terms, double scale) {
  for (const Term& term : terms) {
    const Vector weight = splat(scale * term.weight);
    const Vector* values = term.table->at(tile.start);
    const size_t stride = term.table->strides[tile.direction];
    [[maybe_unused]] const size_t ahead = rows ? lanes * stride : 1;  // The same place in the next bundle.
    UNROLL for (size_t i = 0; i < size; i++) {
      sums[i] = addProduct(sums[i], squared ? weight * *values : weight, *values);
      if constexpr (fetching) prefetch(values + ahead);
      if (i + 1 < tile.count) values += stride;
    }
  }
}

/** The imaginary part of the exponent on a tile, times `scale`. */
template <bool rows, bool fetching, size_t size>
INLINE void sumPhases(Vector (&sums)[size], const Tile& tile, const Local& exponent, double scale) {
  UNROLL for (size_t i = 0; i < size; i++) sums[i] = splat(scale * exponent.phase);
  addTerms<rows, fetching>(sums, tile, exponent.terms, scale);
  addTerms<rows, fetching, true>(sums, tile, exponent.squares, scale);
}

/** Likewise its real part. */
template <bool rows, bool fetching, size_t size>
INLINE void sumRates(Vector (&sums)[size], const Tile& tile, const Local& exponent, double scale) {
  UNROLL for (size_t i = 0; i < size; i++) sums[i] = splat(0.0);
  addTerms<rows, fetching>(sums, tile, exponent.dampings, -scale);
}

/** What to do with a pack and its factor, and whether to fetch the next bundle's part of the tables meanwhile. */
struct Multiply {
  static constexpr bool fetching = true;
  INLINE static void use(Pack& pack, Pack factor) { pack = pack * factor; }
};

template <bool fetches>
struct Overwrite {
  static constexpr bool fetching = fetches;
  INLINE static void use(Pack& pack, Pack factor) { pack = factor; }
};

/** Uses the exponential on one tile for the first `count` packs of a line. */
template <class Action, size_t size, bool rows, bool damped>
INLINE void doTile(const Local& exponent, const Tile& tile, Line line, size_t count) {
  constexpr size_t batch = std::min<size_t>(size, 4);
  Vector halfTurns[size], doublings[size];
  sumPhases<rows, Action::fetching>(halfTurns, tile, exponent, halfTurnsPerRadian);
  if constexpr (rows) transpose(halfTurns);
  if constexpr (damped) sumRates<rows, Action::fetching>(doublings, tile, exponent, doublingsPerNeper);
  if constexpr (damped && rows) transpose(doublings);

  UNROLL for (size_t first = 0; first < size; first += batch) {
    if (first >= count) break;
    Pack factors[batch];
    phaseFactors(factors, halfTurns + first);
    if constexpr (damped) {
      Vector moduli[batch];
      powersOfTwo(moduli, doublings + first);
      UNROLL for (size_t i = 0; i < batch; i++) factors[i] = moduli[i] * factors[i];
    }
    UNROLL for (size_t i = 0; i < batch; i++) {
      if (first + i < count) Action::use(line[first + i], factors[i]);
    }
  }
}

constexpr size_t stripTile = 8;

template <class Action, bool damped>
void doStrip(const Local& exponent, const Bundle& bundle, size_t points, Line line) {
  const Direction direction = bundle.direction;
  Index start = bundle.start;
  size_t first = 0;
  for (; first + stripTile <= points; start[direction] = first += stripTile) {
    doTile<Action, stripTile, false, damped>(exponent, {start, direction, stripTile}, line.from(first), stripTile);
  }
  if (const size_t rest = points - first) {
    doTile<Action, stripTile, false, damped>(exponent, {start, direction, rest}, line.from(first), rest);
  }
}

template <class Action, bool damped>
INLINE void doRows(const Layout& layout, const Local& exponent, Tile tile, Line line) {
  for (size_t& pack = tile.start[alongRow]; pack < layout.extents[alongRow]; pack++) {
    doTile<Action, lanes, true, damped>(exponent, tile, line.from(pack * lanes), lanes);
  }
}

template <class Action, bool damped>
void doBundle(const Layout& layout, const Local& exponent, const Bundle& bundle, Line line) {
  const size_t rowsLeft = layout.extents[acrossRows] - bundle.start[acrossRows];
  if (bundle.direction != alongRow) doStrip<Action, damped>(exponent, bundle, layout.extents[bundle.direction], line);
  else if (rowsLeft >= lanes) doRows<Action, damped>(layout, exponent, {bundle.start, acrossRows, lanes}, line);
  else doRows<Action, damped>(layout, exponent, {bundle.start, acrossRows, rowsLeft}, line);
}

}  // namespace

void multiplyByExponential(const Layout& layout, const Local& exponent, const Bundle& bundle, Line line) {
  if (exponent.dampings.empty()) doBundle<Multiply, false>(layout, exponent, bundle, line);
  else doBundle<Multiply, true>(layout, exponent, bundle, line);
}

void writeExponential(const Layout& layout, const Local& exponent, const Bundle& bundle, Pack* factors) {
  if (exponent.dampings.empty()) doBundle<Overwrite<true>, false>(layout, exponent, bundle, {factors});
  else doBundle<Overwrite<true>, true>(layout, exponent, bundle, {factors});
}

void writeExponential(const Layout& layout, const Local& exponent, Pack* factors) {
  const Bundle all{alongRow, {}};
  if (exponent.dampings.empty()) doStrip<Overwrite<false>, false>(exponent, all, layout.packs(), {factors});
  else doStrip<Overwrite<false>, true>(exponent, all, layout.packs(), {factors});
}

void addExponent(const Layout& layout, const Local& exponent, const Bundle& bundle, Line target, Line source) {
  const size_t points = layout.extents[bundle.direction];
  Tile tile{bundle.start, bundle.direction, 0};
  for (size_t first = 0; first < points; first += stripTile) {
    tile.start[tile.direction] = first;
    tile.count = std::min(stripTile, points - first);
    Vector re[stripTile], im[stripTile];
    sumRates<false, true>(re, tile, exponent, 1);
    sumPhases<false, true>(im, tile, exponent, 1);
    UNROLL for (size_t i = 0; i < stripTile; i++) {
      if (i < tile.count) target[first + i] = target[first + i] + Pack{re[i], im[i]} * source[first + i];
    }
  }
}
