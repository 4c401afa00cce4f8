#include "bundle.h"

namespace {

/** Rows past `count` are zero. */
template <bool twiddled>
INLINE void loadRows(const Layout& layout, const Pack* rows, size_t count, Pack* line, const Pack* twiddles) {
  const size_t end = layout.extents[alongRow] * lanes, pitch = layout.strides[acrossRows];
  for (size_t at = 0; at < end; at += lanes, rows++) {
    transposePacks([&](size_t i) INLINED { return i < count ? rows[i * pitch] : Pack{}; },
                   [&](size_t i, Pack x) INLINED { line[at + i] = twiddled ? x * twiddles[at + i] : x; });
  }
}

template <bool twiddled>
INLINE void storeRows(const Layout& layout, Pack* rows, size_t count, const Pack* line, const Pack* twiddles) {
  const size_t end = layout.extents[alongRow] * lanes, pitch = layout.strides[acrossRows];
  for (size_t at = 0; at < end; at += lanes, rows++) {
    const auto read = [&](size_t i) INLINED {
      return twiddled ? timesConjugate(line[at + i], twiddles[at + i]) : line[at + i];
    };
    transposePacks(read, [&](size_t i, Pack x) INLINED {
      if (i < count) rows[i * pitch] = x;
    });
  }
}

}  // namespace

void loadBundle(const Layout& layout, const Pack* wave, const Bundle& bundle, Pack* line, const Pack* twiddles) {
  const Pack* first = wave + offsetOf(bundle.start, layout.strides);
  const size_t rowsLeft = layout.extents[acrossRows] - bundle.start[acrossRows];
  if (bundle.direction != alongRow) {
    const size_t points = layout.extents[bundle.direction], stride = layout.strides[bundle.direction];
    for (size_t k = 0; k < points; k++) line[k] = first[k * stride];
  } else if (twiddles) {
    loadRows<true>(layout, first, rowsLeft, line, twiddles);
  } else {
    loadRows<false>(layout, first, rowsLeft, line, nullptr);
  }
}

void storeBundle(const Layout& layout, Pack* wave, const Bundle& bundle, const Pack* line, const Pack* twiddles) {
  Pack* first = wave + offsetOf(bundle.start, layout.strides);
  const size_t rowsLeft = layout.extents[acrossRows] - bundle.start[acrossRows];
  if (bundle.direction != alongRow) {
    const size_t points = layout.extents[bundle.direction], stride = layout.strides[bundle.direction];
    for (size_t k = 0; k < points; k++) first[k * stride] = line[k];
  } else if (twiddles) {
    storeRows<true>(layout, first, rowsLeft, line, twiddles);
  } else {
    storeRows<false>(layout, first, rowsLeft, line, nullptr);
  }
}
