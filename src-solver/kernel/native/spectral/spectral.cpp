#include "spectral.h"

#include "chirped.h"
#include "folded.h"
#include "separable.h"
#include "stacked.h"

Layout Spectral::layoutFor(const std::vector<size_t>& shape) {
  if (shape.size() == 1 && Stacked::suits(shape[0])) return Stacked::layoutFor(shape[0]);
  if (shape.size() == 1) return Chirped::suits(shape[0]) ? Chirped::layoutFor(shape[0]) : Fold::layoutFor(shape[0]);
  if (shape.size() == 2) return {shape[0] * shape[1], 1, shape[0], shape[1]};
  return {shape[0] * shape[1] * shape[2], shape[0], shape[1], shape[2]};
}

std::unique_ptr<Spectral> Spectral::create(Grid& grid, const std::vector<size_t>& shape) {
  if (shape.size() > 1) return std::make_unique<Separable>(grid, shape.size());
  if (Stacked::suits(shape[0])) return std::make_unique<Stacked>(grid);
  if (Chirped::suits(shape[0])) return std::make_unique<Chirped>(grid);
  return std::make_unique<Folded>(grid);
}
