#include "kernel.h"

#include <numeric>
#include <stdexcept>
#include <string>

namespace {

void require(bool condition, const char* complaint) {
  if (!condition) throw std::invalid_argument(complaint);
}

void expectLength(size_t length, size_t expected, const char* what) {
  if (length == expected) return;
  throw std::invalid_argument(std::string("The length of ") + what + " must be " + std::to_string(expected) + ", not " +
                              std::to_string(length));
}

[[noreturn]] void outOfRange(const char* what) { throw std::invalid_argument(std::string("Out of range: ") + what); }

/** A whole number from `least` to `most`. */
INLINE std::uint64_t whole(double value, double least, double most, const char* what) {
  if (value >= least && value <= most && value == static_cast<std::int64_t>(value))
    return static_cast<std::int64_t>(value);
  outOfRange(what);
}

std::uint64_t keyOf(Handle handle) { return whole(handle, 0, 0x1p53, "a handle"); }

std::uint64_t newKey() {
  static std::atomic<std::uint64_t> last{0};
  return ++last;
}

std::vector<size_t> checkedShape(Span<const double> shape) {
  constexpr double mostPoints = 0x1p31 - 1;  // Flat indices are 32-bit integers.
  require(shape.size >= 1 && shape.size <= 3, "A grid has one to three axes");
  std::vector<size_t> result;
  double points = 1;
  for (size_t axis = 0; axis < shape.size; axis++) {
    result.push_back(whole(shape.data[axis], 1, mostPoints / points, "the number of points"));
    points *= result.back();
  }
  return result;
}

size_t usefulThreads(const std::vector<size_t>& shape, double asked) {
  constexpr size_t mostThreads = 1024;
  const size_t points = std::accumulate(shape.begin(), shape.end(), size_t{1}, std::multiplies<>());
  const size_t useful = std::clamp<size_t>(points / Team::pointsPerMember, 1, mostThreads);
  return std::min<std::uint64_t>(whole(asked, 1, 0x1p53, "the number of threads"), useful);
}

}  // namespace

Kernel::Kernel(Span<const double> shape, double threads)
    : shape_(checkedShape(shape)),
      grid_(Spectral::layoutFor(shape_), usefulThreads(shape_, threads)),
      spectral_(Spectral::create(grid_, shape_)) {}

Pack* Kernel::waveOf(Handle handle) const {
  const auto found = waves_.find(keyOf(handle));
  require(found != waves_.end(), "The kernel does not hold this wave");
  return found->second.data();
}

const Table& Kernel::tableOf(Handle handle) const {
  const auto found = tables_.find(keyOf(handle));
  require(found != tables_.end(), "The kernel does not hold this table");
  return found->second;
}

Handle Kernel::keep(Table table) { return tables_.emplace(newKey(), std::move(table)).first->first; }

Handle Kernel::table(Span<const double> values) {
  expectLength(values.size, grid_.layout.points, "a table");
  return keep(grid_.table(values.data));
}

Handle Kernel::profile(double axis, Span<const double> values) {
  const size_t rank = shape_.size(), index = whole(axis, 0, rank - 1, "the axis");
  expectLength(values.size, shape_[index], "a profile");
  return keep(rank == 1 ? grid_.table(values.data) : grid_.profile(Direction(index + 3 - rank), values.data));
}

Handle Kernel::wave() { return waves_.emplace(newKey(), grid_.layout.packs()).first->first; }

Handle Kernel::wave(Span<const double> values) {
  expectLength(values.size, 2 * grid_.layout.points, "a wave");
  const Handle handle = wave();
  grid_.write(waveOf(handle), values.data);
  return handle;
}

void Kernel::read(Handle wave, Span<double> result) {
  expectLength(result.size, 2 * grid_.layout.points, "the result");
  grid_.read(waveOf(wave), result.data);
}

void Kernel::gather(Handle wave, const std::vector<Span<const std::int32_t>>& indices, Span<double> result) {
  expectLength(indices.size(), shape_.size(), "the list of indices");
  double count = 2;
  for (const auto& list : indices) count *= list.size;
  require(count == result.size, "The result must have room for each combination of indices");
  const auto indexAt = [&](size_t axis, size_t at) {
    return whole(indices[axis].data[at], 0, shape_[axis] - 1, "an index");
  };

  const size_t last = shape_.size() - 1;
  std::vector<size_t> rows{0}, offsets;
  for (size_t at = 0; at < indices[last].size; at++) offsets.push_back(grid_.layout.place(indexAt(last, at)));
  for (size_t axis = 0; axis < last && count > 0; axis++) {
    std::vector<size_t> finer;
    for (const size_t row : rows) {
      for (size_t at = 0; at < indices[axis].size; at++) finer.push_back(row * shape_[axis] + indexAt(axis, at));
    }
    rows = std::move(finer);
  }
  for (size_t& row : rows) row = grid_.layout.rowStart(row);
  const Pack* values = waveOf(wave);
  if (count > 0) grid_.gather(values, rows, offsets, result.data);
}

void Kernel::release(Handle array) {
  require(waves_.erase(keyOf(array)) + tables_.erase(keyOf(array)) > 0, "The kernel does not hold this array");
}

Program Kernel::unpack(Span<const double> stages, bool summed) const {
  size_t at = 0;
  const auto next = [&] {
    require(at < stages.size, "The list of stages is cut short");
    return stages.data[at++];
  };
  const auto readTerms = [&](std::vector<Term>& terms) {
    const size_t count = whole(next(), 0, stages.size, "the number of terms");
    if (terms.empty()) terms.reserve(count);
    for (size_t term = 0; term < count; term++) {
      const Table& table = tableOf(next());
      terms.push_back({&table, next()});
    }
  };

  Program program;
  bool afterLocal = false;
  while (at < stages.size) {
    const bool local = whole(next(), 0, 1, "the kind of a stage") == 1;
    if (local) {
      if (program.local.empty() || !(afterLocal || summed)) {
        program.local.emplace_back();
        if (!summed) program.spectral.emplace_back();
      }
      program.local.back().phase += next();
      readTerms(program.local.back().terms);
      readTerms(program.local.back().squares);
      readTerms(program.local.back().dampings);
    } else {
      for (size_t axis = 0; axis < shape_.size(); axis++) {
        program.spectral.back()[axis].quadratic += next();
        program.spectral.back()[axis].linear += next();
      }
    }
    afterLocal = local;
  }
  return program;
}

void Kernel::run(Handle wave, Span<const double> stages) { spectral_->run(waveOf(wave), unpack(stages, false)); }

void Kernel::apply(Handle target, Handle source, Span<const double> stages) {
  require(waveOf(target) != waveOf(source), "The target and the source must differ");
  Program sum = unpack(stages, true);
  sum.local.resize(1);
  spectral_->apply(waveOf(target), waveOf(source), sum.spectral[0], sum.local[0]);
}

void Kernel::combine(Handle target, Span<const double> summands) {
  require(summands.size % 3 == 0, "The list of summands is cut short");
  std::vector<Summand> list;
  for (const double* at = summands.data; at != summands.data + summands.size; at += 3) {
    list.push_back({waveOf(at[0]), {at[1], at[2]}});
  }
  grid_.combine(waveOf(target), list);
}

void Kernel::fourier(Handle wave, bool inverse) { spectral_->fourier(waveOf(wave), inverse); }

Complex Kernel::inner(Handle left, Handle right, Handle table) {
  return grid_.inner(waveOf(left), waveOf(right), table == 0 ? nullptr : &tableOf(table));
}

double Kernel::weight(Handle wave, Span<const std::int32_t> runs) {
  require(runs.size % 2 == 0, "Out of range: the length of a run");
  const Pack* values = waveOf(wave);
  double sum = 0;
  for (size_t at = 0; at < runs.size; at += 2) {
    const size_t first = whole(runs.data[at], 0, grid_.layout.points - 1, "the start of a run");
    const size_t count = whole(runs.data[at + 1], 0, shape_.back() - first % shape_.back(), "the length of a run");
    sum += grid_.weight(values, first, count);
  }
  return sum;
}

size_t Kernel::pointsOfAxes() const { return std::accumulate(shape_.begin(), shape_.end(), size_t{0}); }

Complex Kernel::innerWithProduct(Span<const double> factors, Handle wave) {
  expectLength(factors.size, 2 * pointsOfAxes(), "the factors");
  if (shape_.size() > 1) return grid_.innerWithProduct(factors.data, shape_.size(), waveOf(wave));
  const Buffer<Pack> left(grid_.layout.packs());
  grid_.write(left.data(), factors.data);
  return grid_.inner(left.data(), waveOf(wave), nullptr);
}

Marginals Kernel::clearMarginals(Span<double> result) const {
  expectLength(result.size, 2 * pointsOfAxes(), "the result");
  std::fill_n(result.data, result.size, 0.0);
  Marginals parts{};
  for (size_t axis = 0; axis < shape_.size(); result.data += 2 * shape_[axis++]) {
    parts.points[axis] = result.data;
    parts.modes[axis] = result.data + shape_[axis];
  }
  return parts;
}

void Kernel::marginals(Handle wave, Span<double> result) { spectral_->marginals(waveOf(wave), clearMarginals(result)); }

void Kernel::runToMarginals(Handle wave, Span<const double> stages, Span<double> result) {
  const Program program = unpack(stages, false);
  spectral_->runToMarginals(waveOf(wave), program, clearMarginals(result));
}
