// What every kernel must do, against direct sums and closed forms.
import { describe, expect, test } from 'vitest';
import { randomSource, randomStages, relativeDistance, sizeOf, VARIANTS, withKernel } from './helpers.ts';

const SMALL_SHAPES = [[2], [30], [64], [77], [101], [6, 17], [4, 5, 6]].map((shape) => [shape]);

function indicesOf(shape, point) {
  return shape.map((points, axis) => Math.floor(point / sizeOf(shape.slice(axis + 1))) % points);
}

/** An interleaved array from a function of the indices that gives [re, im]. */
function sample(shape, value) {
  const points = Array.from({ length: sizeOf(shape) }, (_, point) => value(indicesOf(shape, point), point));
  return Float64Array.from(points.flat());
}

const sum = (values) => values.reduce((total, value) => total + value, 0);
const polar = (modulus, angle) => [modulus * Math.cos(angle), modulus * Math.sin(angle)];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const at = (values, point) => [values[2 * point], values[2 * point + 1]];
const angleOf = (shape, modes, indices) =>
  2 * Math.PI * sum(shape.map((points, axis) => ((modes[axis] * indices[axis]) % points) / points));

function directTransform(shape, values) {
  const size = sizeOf(shape);
  return sample(shape, (modes) => {
    const terms = sample(shape, (indices, point) =>
      times(at(values, point), polar(size ** -0.5, -angleOf(shape, modes, indices))),
    );
    return [0, 1].map((part) => sum(terms.filter((_, k) => k % 2 === part)));
  });
}

function squaresByAxis(shape, values) {
  const sums = shape.map((points) => new Float64Array(points));
  for (let point = 0; point < sizeOf(shape); point++) {
    indicesOf(shape, point).forEach((index, axis) => (sums[axis][index] += Math.hypot(...at(values, point)) ** 2));
  }
  return sums;
}

const expectClose = (actual, expected, bound = 1e-13) => expect(relativeDistance(actual, expected)).toBeLessThan(bound);

describe.each(VARIANTS)('%s', (_, options) => {
  test.each(SMALL_SHAPES)('transforms and marginals match direct sums on %j', (shape) => {
    withKernel(shape, options, (kernel) => {
      const values = randomSource(1).array(2 * sizeOf(shape));
      const spectrum = directTransform(shape, values);
      const wave = kernel.wave(values);
      const { points, modes } = kernel.marginals(wave);
      squaresByAxis(shape, values).forEach((sums, axis) => expectClose(points[axis], sums));
      squaresByAxis(shape, spectrum).forEach((sums, axis) => expectClose(modes[axis], sums));
      kernel.fourier(wave, 'forward');
      expectClose(kernel.read(wave), spectrum);
      kernel.fourier(wave, 'inverse');
      expectClose(kernel.read(wave), values);
    });
  });

  test.each(SMALL_SHAPES)('the inner product with a product of factors matches a direct sum on %j', (shape) => {
    withKernel(shape, options, (kernel) => {
      const random = randomSource(2);
      const values = random.array(2 * sizeOf(shape));
      const factors = shape.map((points) => random.array(2 * points));
      const terms = sample(shape, (indices, point) => {
        const [re, im] = indices.map((index, axis) => at(factors[axis], index)).reduce(times);
        return times([re, -im], at(values, point));
      });
      const inLine = Float64Array.from(factors.flatMap((factor) => [...factor]));
      const { re, im } = kernel.innerWithProduct(inLine, kernel.wave(values));
      expectClose(
        [re, im],
        [0, 1].map((part) => sum(terms.filter((_, k) => k % 2 === part))),
      );
    });
  });

  test.each([
    [[12], [5], [5]],
    [[12], [-6], [0]],
    [[15], [-7], [-7]],
    [[202], [-101], [0]],
    [[1000], [-500], [0]],
    [[1009], [504], [504]],
    [
      [8, 9],
      [-4, 4],
      [0, 4],
    ],
    [
      [5, 6, 10],
      [-2, 1, -5],
      [-2, 1, 0],
    ],
  ])('on %j, mode %j has its symbol, with %j in the linear part', (shape, modes, linearModes) => {
    withKernel(shape, options, (kernel) => {
      const quadratic = shape.map((points, axis) => (axis + 3) / points ** 2);
      const linear = shape.map((points, axis) => (axis - 2.5) / points);
      const symbol = sum(modes.map((mode, axis) => quadratic[axis] * mode ** 2 + linear[axis] * linearModes[axis]));
      const planeWave = (modulus, angle) => sample(shape, (j) => polar(modulus, angle + angleOf(shape, modes, j)));
      const [wave, target] = [kernel.wave(planeWave(1, 0)), kernel.wave()];
      kernel.apply(target, wave, [{ kind: 'spectral', quadratic, linear }]);
      expectClose(kernel.read(target), planeWave(symbol, Math.PI / 2));
      kernel.run(wave, [{ kind: 'spectral', quadratic, linear }]);
      expectClose(kernel.read(wave), planeWave(1, symbol));
    });
  });

  test.each(SMALL_SHAPES)('local stages and sums act point by point on %j', (shape) => {
    withKernel(shape, options, (kernel) => {
      const random = randomSource(2);
      const [values, full] = [random.array(2 * sizeOf(shape)), random.array(sizeOf(shape))];
      const profiles = shape.map((points) => random.array(points));
      const table = kernel.table(full);
      const terms = profiles.map((profile, axis) => ({ table: kernel.profile(axis, profile), weight: axis + 2 }));
      const ofTable = [
        { table, weight: -7 },
        { table, weight: 5, squared: true },
      ];
      const stage = { kind: 'local', phase: 0.3, terms: [...terms, ...ofTable], damping: terms[0] };
      const multiplied = (factor) =>
        sample(shape, (j, point) => {
          const phase =
            0.3 -
            7 * full[point] +
            5 * full[point] ** 2 +
            sum(profiles.map((profile, axis) => (axis + 2) * profile[j[axis]]));
          return times(at(values, point), factor(-2 * profiles[0][j[0]], phase));
        });

      const [wave, target] = [kernel.wave(values), kernel.wave()];
      kernel.apply(target, wave, [stage]);
      const product = multiplied((re, im) => [re, im]);
      expectClose(kernel.read(target), product);

      const overlap = sample(shape, (j, point) =>
        times([values[2 * point], -values[2 * point + 1]], at(product, point)),
      );
      const expected = [0, 1].map((part) => sum(full.map((weight, point) => weight * overlap[2 * point + part])));
      expectClose(Object.values(kernel.inner(wave, target, table)), expected);

      kernel.run(wave, [stage]);
      expectClose(
        kernel.read(wave),
        multiplied((re, im) => polar(Math.exp(re), im)),
      );
    });
  });

  test('gathers, weighs and combines the points that are named', () => {
    withKernel([3, 4, 11], options, (kernel) => {
      const wave = kernel.wave(sample([3, 4, 11], (j, point) => [point, 1]));
      const indices = [Int32Array.of(2), Int32Array.of(3, 0), Int32Array.of(10, 1)];
      expect([...kernel.gather(wave, indices)]).toEqual([131, 1, 122, 1, 98, 1, 89, 1]);
      expect(kernel.gather(wave, [indices[0], Int32Array.of(), indices[2]])).toHaveLength(0);
      expect(kernel.weight(wave, Int32Array.of(18, 3, 131, 1, 5, 0))).toBe(18 ** 2 + 19 ** 2 + 20 ** 2 + 131 ** 2 + 4);
      kernel.combine(
        wave,
        [wave, kernel.wave(), wave],
        [
          { re: 0, im: 1 },
          { re: 5, im: 5 },
          { re: 2, im: 0 },
        ],
      );
      expect(kernel.read(wave)).toEqual(sample([3, 4, 11], (j, point) => [2 * point - 1, point + 2]));
    });
  });

  function exponentials(phases, rates = phases.map(() => 0)) {
    return withKernel([phases.length], options, (kernel) => {
      const wave = kernel.wave(sample([phases.length], () => [1, 0]));
      const [term, damping] = [phases, rates].map((list) => ({
        table: kernel.table(Float64Array.from(list)),
        weight: 1,
      }));
      kernel.run(wave, [{ kind: 'local', phase: 0, terms: [term], damping }]);
      const values = kernel.read(wave);
      return phases.map((phase, point) => at(values, point));
    });
  }

  test('a phase is right to its own rounding while that is below a radian, and any phase keeps the modulus', () => {
    const random = randomSource(3);
    const phases = Array.from({ length: 3000 }, (_, k) => random.next() * 10 ** (k < 2700 ? k / 100 - 3 : k - 2700));
    const wrong = exponentials(phases).filter(([re, im], k) => {
      const error = Math.hypot(re - Math.cos(phases[k]), im - Math.sin(phases[k]));
      const rounding = Number.EPSILON * Math.abs(phases[k]);
      return !((error < 6e-16 + rounding || rounding > 1) && Math.abs(Math.hypot(re, im) - 1) < 6e-16);
    });
    expect(wrong).toEqual([]);
  });

  test('damping is right from growth down to nothing, and NaN is not hidden', () => {
    const rates = [-700, -30, -1, 0, 1e-9, 0.35, 2, 50, 700];
    exponentials(
      rates.map(() => 0),
      rates,
    ).forEach(([re], k) => {
      expect(Math.abs(re / Math.exp(-rates[k]) - 1)).toBeLessThan(4e-16 * (1 + Math.abs(rates[k])));
    });
    const [small, tiny, large, badRate, badPhase] = exponentials([0, 0, 0, 0, Infinity], [800, 1e300, -800, NaN, 0]);
    expect([small[0], tiny[0], badRate[0], badPhase[0]]).toEqual([0, 0, NaN, NaN]);
    expect(Number.isFinite(large[0])).toBe(false);
  });

  test.each([[[40]], [[45]], [[6, 5]]])('a flight of no length changes nothing, wherever it stands, on %j', (shape) => {
    withKernel(shape, options, (kernel) => {
      const random = randomSource(5);
      const values = random.array(2 * sizeOf(shape));
      const stages = randomStages(kernel, random, 'TWTDTWT');
      const none = { kind: 'spectral', quadratic: shape.map(() => 0), linear: shape.map(() => 0) };
      for (let dropped = 1; dropped < 16; dropped++) {
        const list = stages.map((stage, k) => (k % 2 === 0 && (dropped >> (k / 2)) & 1 ? none : stage));
        const [together, inTurn] = [kernel.wave(values), kernel.wave(values)];
        kernel.run(together, list);
        for (const stage of list) if (stage !== none) kernel.run(inTurn, [stage]);
        expectClose(kernel.read(together), kernel.read(inTurn), 1e-12);
      }
    });
  });

  test.each([[[45]], [[56]], [[10, 12]], [[5, 6, 7]]])(
    'a list of stages does what its stages do in turn on %j',
    (shape) => {
      withKernel(shape, options, (kernel) => {
        const random = randomSource(4);
        const values = random.array(2 * sizeOf(shape));
        const stages = randomStages(kernel, random, 'WTTDWXWTDX'.repeat(12));
        const [together, inTurn] = [kernel.wave(values), kernel.wave(values)];
        kernel.run(together, stages);
        kernel.run(together, []);
        for (const stage of stages) kernel.run(inTurn, [stage]);
        expectClose(kernel.read(together), kernel.read(inTurn), 1e-12);
      });
    },
  );

  test.each([[[64]], [[135]], [[1000]], [[13, 22]], [[18, 5]]])(
    'stages that come again, near or far, act alike on %j',
    (shape) => {
      withKernel(shape, options, (kernel) => {
        const random = randomSource(6);
        const values = random.array(2 * sizeOf(shape));
        const [short, long] = ['TWTDT', 'TWTD'.repeat(6)].map((kinds) => randomStages(kernel, random, kinds));
        const stages = [...short, ...short.toReversed(), ...short, ...long, ...long, ...long.toReversed()];
        const [together, inTurn] = [kernel.wave(values), kernel.wave(values)];
        for (const list of [stages, stages.slice(3)]) {
          kernel.run(together, list);
          for (const stage of list) kernel.run(inTurn, [stage]);
        }
        expectClose(kernel.read(together), kernel.read(inTurn), 1e-12);
      });
    },
  );

  // Left alone, rounded twiddles would lose up to 1.5e-15 at each stage on these sizes. 50,000 stages may lose 1e-10.
  test.each([[[5459]], [[2193]], [[5720]], [[322, 4]], [[4, 241]], [[103, 4]]])(
    'transforms have no gain of their own on %j',
    (shape) => {
      withKernel(shape, options, (kernel) => {
        const random = randomSource(7);
        const before = random.array(2 * sizeOf(shape));
        const wave = kernel.wave(before);
        const stages = randomStages(kernel, random, 'T'.repeat(20));
        for (const stage of stages) kernel.run(wave, [stage]);
        const gain =
          sum(kernel.read(wave).map((value, k) => value ** 2 - before[k] ** 2)) / sum(before.map((x) => x ** 2));
        expect(Math.abs(gain) / stages.length).toBeLessThan(5e-16);
      });
    },
  );

  test('refuses wrong lengths, wrong indices and arrays that it does not hold', () => {
    const foreign = withKernel([4, 6], options, (other) => other.wave());
    withKernel([4, 6], options, (kernel) => {
      const [wave, released] = [kernel.wave(), kernel.wave()];
      kernel.release(released);
      const mistakes = [
        ...[[], [0], [2.5], [2, 2, 2, 2]].map((shape) => () => withKernel(shape, options, () => {})),
        () => kernel.wave(new Float64Array(24)),
        () => kernel.table(new Float64Array(25)),
        () => kernel.profile(0, new Float64Array(6)),
        () => kernel.profile(2, new Float64Array(6)),
        () => kernel.read(released),
        () => kernel.read(foreign),
        () => kernel.release(released),
        () => kernel.gather(wave, [Int32Array.of(0)]),
        () => kernel.gather(wave, [Int32Array.of(4), Int32Array.of(0)]),
        () => kernel.gather(wave, [Int32Array.of(0), Int32Array.of(-1)]),
        () => kernel.weight(wave, Int32Array.of(0)),
        () => kernel.weight(wave, Int32Array.of(4, 3)),
        () => kernel.weight(wave, Int32Array.of(24, 0)),
        () => kernel.weight(wave, Int32Array.of(3, -1)),
        () => kernel.apply(wave, wave, []),
        () => kernel.combine(wave, [wave], []),
        () => kernel.inner(wave, wave, { table: wave.wave }),
        () => kernel.run(wave, [{ kind: 'spectral', quadratic: [1], linear: [1] }]),
        () => kernel.run(wave, [{ kind: 'local', phase: 0, terms: [{ table: { table: wave.wave }, weight: 1 }] }]),
      ];
      for (const mistake of mistakes) expect(mistake, String(mistake)).toThrow(RangeError);
      kernel.dispose();
      expect(() => kernel.read(wave)).toThrow(RangeError);
    });
  });
});
