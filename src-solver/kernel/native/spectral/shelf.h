// A symmetric splitting has most of its stages twice in a step. On a small grid, their factors are kept in between.
#pragma once

#include <algorithm>
#include <vector>

#include "../grid/local.h"

class Shelf {
 public:
  /** Room for the factors of a stage, or null if they are not worth keeping, and whether it holds them already. */
  struct Place {
    Pack* factors;
    bool filled;
  };

  /** Factors that would not stay in cache are quicker to make anew. */
  explicit Shelf(size_t packs) {
    if (packs * sizeof(Pack) > mostBytes) return;
    for (size_t slot = 0; slot < mostSlots; slot++) slots_.push_back({Buffer<Pack>(packs), 0});
  }

  /**
   * Call this for the stages of a list in turn. If one is passed over, so must be all that equal it. Factors serve
   * again only after a multiple of `period` stages.
   */
  template <class Stage>
  Place placeFor(const std::vector<Stage>& stages, size_t index, size_t period = 1) {
    const size_t end = std::min(stages.size(), index + 2 * mostSlots);
    size_t next = index + period;
    while (next < end && !(stages[next] == stages[index])) next += period;
    if (next >= end) next = 0;
    const auto claim = [&](Slot& slot, bool filled) {
      slot.wantedAt = next;
      return Place{slot.factors.data(), filled};
    };
    for (Slot& slot : slots_) {
      if (index > 0 && slot.wantedAt == index) return claim(slot, true);
    }
    for (Slot& slot : slots_) {
      if (next > 0 && slot.wantedAt == 0) return claim(slot, false);
    }
    return {nullptr, false};
  }

 private:
  static constexpr size_t mostSlots = 8, mostBytes = 1'200'000;

  struct Slot {
    Buffer<Pack> factors;
    /** The stage that will use it next, or 0 if it is free, as every slot is by the end of a list. */
    size_t wantedAt;
  };

  std::vector<Slot> slots_;
};

/** The room for a local stage of a grid of one plane, by bundles in either direction. */
inline size_t roomForBundles(const Layout& layout) {
  return divideUp(layout.extents[acrossRows], lanes) * lanes * layout.extents[alongRow];
}

/** line ← exp(exponent)·line, by way of the shelf if the stage has a place there. */
inline void multiplyByExponential(const Layout& layout, const Local& exponent, const Bundle& bundle, Line line,
                                  Shelf::Place place) {
  if (!place.factors) return multiplyByExponential(layout, exponent, bundle, line);
  const size_t points = layout.lineLength(bundle.direction);
  Pack* factors = place.factors + bundle.start[acrossRows] * layout.extents[alongRow] + bundle.start[alongRow] * points;
  if (!place.filled) writeExponential(layout, exponent, bundle, factors);
  for (size_t k = 0; k < points; k++) line[k] = line[k] * factors[k];
}
