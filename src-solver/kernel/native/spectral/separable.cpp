#include "separable.h"

#include <cmath>
#include <functional>

#include "gain.h"

Separable::Axis::Axis(size_t points)
    : fft(points), vectors(divideUp(points, lanes)), modes(points, vectors), factors(4 * (vectors + Modes::batch)) {
  for (size_t position = 0; position < points; position++) modes.place(position, fft.modeAt(position));
  const auto roundTrip = [this](Pack* line) {
    fft.filter({line}, factorsOf({}, Form::exponential, 0), Buffer<Pack>(fft.workSize()).data());
  };
  modes.compensate(excessGain(points, points * lanes, [](size_t k) { return k; }, roundTrip));
}

Separable::Filter Separable::Axis::filter(Symbol symbol, Form form, size_t slot) {
  return symbol.isZero() ? Filter{} : factorsOf(symbol, form, slot);
}

Factors<double> Separable::Axis::factorsOf(Symbol symbol, Form form, size_t slot) {
  Vector* re = &factors[2 * slot * (vectors + Modes::batch)];
  Vector* im = re + vectors + Modes::batch;
  modes.factors(symbol, form, 0, vectors, re, im);
  return {numbers(re), numbers(im)};
}

Separable::Separable(Grid& grid, size_t rank) : grid_(grid) {
  size_t line = 0, work = 0;
  for (size_t direction = 3 - rank; direction < 3; direction++) {
    const Axis& axis = axes_.emplace_back(grid.layout.lineLength(Direction(direction)));
    line = std::max(line, axis.vectors * lanes);
    work = std::max(work, axis.fft.workSize());
  }
  for (size_t member = 0; member < grid.team.size(); member++) {
    scratch_.push_back({Buffer<Pack>(line), Buffer<Pack>(line), Buffer<Pack>(work)});
  }
  if (rank == 2) shelf_.emplace(roomForBundles(grid.layout));
}

/** A slab is a thread's task, and fits its cache: a plane or one row of every plane in 3D, and a bundle in 2D. */
size_t Separable::slabs(Direction outer) const {
  const size_t extent = grid_.layout.extents[outer];
  return axes_.size() == 2 && outer == acrossRows ? divideUp(extent, lanes) : extent;
}

/** What to fetch during the work on a bundle. Planes are fetched whole and in order, which memory does fastest. */
Ahead Separable::upcoming(const Pack* wave, const Bundle& bundle) const {
  const Layout& layout = grid_.layout;
  if (axes_.size() == 2 || bundle.direction == acrossPlanes) return bundleAfter(layout, wave, bundle);
  if (bundle.direction == acrossRows) return {};
  return {wave + offsetOf(bundle.start, layout.strides) + layout.strides[acrossPlanes]};
}

template <class Work>
void Separable::forEachBundle(Direction outer, size_t slab, Direction direction, Work work) const {
  const Direction beside = direction == alongRow ? acrossRows : alongRow;
  const size_t step = direction == alongRow ? lanes : 1;
  Bundle bundle{direction, {}};
  if (outer == beside) {
    bundle.start[beside] = slab * step;
    return work(bundle);
  }
  bundle.start[outer] = slab;
  for (size_t& at = bundle.start[beside]; at < grid_.layout.extents[beside]; at += step) work(bundle);
}

/** Calls `work(outer, slab, direction, member)` to cover each axis once. */
template <class Work>
void Separable::forEachSlabAndAxis(Work work) {
  const auto cover = [&](Direction outer, std::initializer_list<Direction> directions) {
    grid_.team.forEach(slabs(outer), [&](size_t slab, size_t member) {
      for (const Direction direction : directions) work(outer, slab, direction, member);
    });
  };
  if (axes_.size() == 2) {
    cover(acrossRows, {alongRow});
    cover(alongRow, {acrossRows});
  } else {
    cover(acrossPlanes, {alongRow, acrossRows});
    cover(acrossRows, {acrossPlanes});
  }
}

void Separable::sweep(Pack* wave, Direction outer, std::initializer_list<Visit> visits) {
  const Layout& layout = grid_.layout;
  grid_.team.forEach(slabs(outer), [&](size_t slab, size_t member) {
    const Scratch& scratch = scratch_[member];
    for (const Visit& visit : visits) {
      if (!visit.before.filter && !visit.local && !visit.after.filter) continue;
      const Fft& fft = axis(visit.direction).fft;
      const bool copied = visit.direction == alongRow;
      forEachBundle(outer, slab, visit.direction, [&](const Bundle& bundle) {
        const Line line = copied ? Line{scratch.line.data()} : stripOf(layout, wave, bundle);
        if (copied) loadBundle(layout, wave, bundle, line.start);
        const Ahead ahead = upcoming(wave, bundle);
        const auto fly = [&](const Flight& flight) {
          if (flight.tally) flight.tally->filter(line, *flight.filter, member, scratch.work.data(), ahead);
          else if (flight.filter) fft.filter(line, *flight.filter, scratch.work.data(), ahead);
        };
        fly(visit.before);
        if (visit.local) multiplyByExponential(layout, *visit.local, bundle, line, visit.place);
        fly(visit.after);
        if (copied) storeBundle(layout, wave, bundle, line.start);
      });
      for (Tally* tally : {visit.before.tally, visit.after.tally}) {
        if (tally) tally->endSlab(slab, member);
      }
    }
  });
}

void Separable::run(Pack* wave, const Program& program, Tally* tallies) {
  const size_t stages = program.spectral.size();
  for (size_t stage = 0; stage <= stages; stage++) {
    const Local* local = stage > 0 && stage < stages ? &program.local[stage - 1] : nullptr;
    const Shelf::Place place = local && shelf_ ? shelf_->placeFor(program.local, stage - 1, 2) : Shelf::Place{};
    const auto visit = [&](Direction direction) {
      const size_t index = axisIndex(direction);
      const auto flight = [&](size_t at, size_t slot) {
        return Flight{axes_[index].filter(program.spectral[at][index], Form::exponential, slot),
                      tallies && at == stages - 1 ? &tallies[index] : nullptr};
      };
      return Visit{direction, stage > 0 ? flight(stage - 1, 0) : Flight{}, local,
                   stage < stages ? flight(stage, 1) : Flight{}, place};
    };
    if (stage % 2 == 1) {
      if (axes_.size() == 2) sweep(wave, alongRow, {visit(acrossRows)});
      else sweep(wave, acrossRows, {visit(acrossPlanes)});
    } else if (axes_.size() == 2) {
      sweep(wave, acrossRows, {visit(alongRow)});
    } else {
      const Visit middle = visit(acrossRows);
      sweep(wave, acrossPlanes,
            {{acrossRows, middle.before, nullptr, {}}, visit(alongRow), {acrossRows, {}, nullptr, middle.after}});
    }
  }
}

void Separable::apply(Pack* target, Pack* source, const Symbols& symbols, const Local& local) {
  const Layout& layout = grid_.layout;
  Filter filters[3];
  for (size_t index = 0; index < axes_.size(); index++)
    filters[index] = axes_[index].filter(symbols[index], Form::exponent, 0);

  forEachSlabAndAxis([&](Direction outer, size_t slab, Direction direction, size_t member) {
    const Scratch& scratch = scratch_[member];
    const Filter& filter = filters[axisIndex(direction)];
    const Axis& along = axis(direction);
    Pack* line = scratch.line.data();
    forEachBundle(outer, slab, direction, [&](const Bundle& bundle) {
      if (filter) {
        loadBundle(layout, source, bundle, line);
        along.fft.filter({line}, *filter, scratch.work.data(), upcoming(source, bundle));
      }
      if (direction == alongRow) {  // This axis comes first, and overwrites the target.
        if (!filter) std::fill_n(line, along.vectors * lanes, Pack{});
        return storeBundle(layout, target, bundle, line);
      }
      const Line sum = stripOf(layout, target, bundle);
      if (filter) {
        for (size_t k = 0; k < along.fft.points(); k++) sum[k] = sum[k] + line[k];
      }
      if (direction == acrossRows) addExponent(layout, local, bundle, sum, stripOf(layout, source, bundle));
    });
  });
}

/** The inverse transform is the forward one with its modes negated. */
void Separable::fourier(Pack* wave, bool inverse) {
  forEachSlabAndAxis([&](Direction outer, size_t slab, Direction direction, size_t member) {
    const Scratch& scratch = scratch_[member];
    const Axis& along = axis(direction);
    const size_t points = along.fft.points();
    const Vector scale = splat(1 / std::sqrt(points));
    Pack *line = scratch.line.data(), *sorted = scratch.other.data();
    std::fill(sorted + points, sorted + along.vectors * lanes, Pack{});
    forEachBundle(outer, slab, direction, [&](const Bundle& bundle) {
      loadBundle(grid_.layout, wave, bundle, line);
      along.fft.forward({line}, scratch.work.data(), upcoming(wave, bundle));
      for (size_t position = 0; position < points; position++) {
        const size_t mode = along.fft.modeAt(position);
        sorted[inverse && mode > 0 ? points - mode : mode] = scale * line[position];
      }
      storeBundle(grid_.layout, wave, bundle, sorted);
    });
  });
}

template <class Count>
void Separable::withTallies(const Marginals& result, Count count) {
  std::vector<Tally> tallies;
  for (size_t index = 0; index < axes_.size(); index++) {
    const Direction outer =
        axes_.size() == 2 ? (index == 0 ? alongRow : acrossRows) : (index == 0 ? acrossRows : acrossPlanes);
    tallies.emplace_back(axes_[index].fft, slabs(outer), grid_.team.size());
  }
  count(tallies.data());
  for (size_t index = 0; index < axes_.size(); index++) tallies[index].addTo(result.points[index], result.modes[index]);
}

void Separable::marginals(const Pack* wave, const Marginals& result) {
  withTallies(result, [&](Tally* tallies) {
    forEachSlabAndAxis([&](Direction outer, size_t slab, Direction direction, size_t member) {
      Tally& tally = tallies[axisIndex(direction)];
      const Scratch& scratch = scratch_[member];
      forEachBundle(outer, slab, direction, [&](const Bundle& bundle) {
        loadBundle(grid_.layout, wave, bundle, scratch.line.data());
        tally.count({scratch.line.data()}, member, scratch.work.data(), upcoming(wave, bundle));
      });
      tally.endSlab(slab, member);
    });
  });
}

void Separable::runToMarginals(Pack* wave, const Program& program, const Marginals& result) {
  const Symbols& last = program.spectral.back();
  const bool endsInFlight = std::none_of(last.begin(), last.begin() + axes_.size(), std::mem_fn(&Symbol::isZero));
  if (endsInFlight) withTallies(result, [&](Tally* tallies) { run(wave, program, tallies); });
  else Spectral::runToMarginals(wave, program, result);
}
