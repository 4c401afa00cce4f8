// Free of vitest, so that a bare Node under an emulator can use it too.
import { createKernel, vectorPaths } from '../../../src-solver/kernel/index.ts';

export const JS = { backend: 'js' };
export const NATIVE_VARIANTS = vectorPaths().map((vectorPath) => [vectorPath, { backend: 'native', vectorPath }]);
export const VARIANTS = [['js', JS], ...NATIVE_VARIANTS];

/** Even, odd, prime and unequal sizes: every radix, rows that fill vectors and rows that don't, and each 1D method. */
export const SHAPES = [
  ...[1, 2, 3, 7, 8, 16, 17, 24, 150, 202, 243, 768, 1000, 1001, 1009, 2 * 1009, 4096, 37 * 41, 16384].map((n) => [n]),
  ...[
    [2, 2],
    [3, 2],
    [9, 10],
    [11, 13],
    [12, 15],
    [16, 64],
    [17, 31],
    [150, 6],
    [5, 150],
    [128, 72],
    [81, 49],
    [420, 9],
    [3, 1024],
  ],
  ...[
    [2, 2, 2],
    [3, 4, 5],
    [8, 16, 8],
    [7, 19, 9],
    [23, 2, 17],
    [20, 18, 30],
    [1, 9, 1],
    [4, 6, 64],
  ],
];

export const sizeOf = (shape) => shape.reduce((size, points) => size * points, 1);

/** A seeded source of numbers in (−1, 1). */
export function randomSource(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => ((state = (state * 48271) % 2147483647) / 2147483647) * 2 - 1;
  return { next, array: (length) => Float64Array.from({ length }, next) };
}

export const normOf = (values) => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));

/** The L² distance, relative to the second. */
export function relativeDistance(actual, expected) {
  if (actual.length !== expected.length) return Infinity;
  return normOf(actual.map((value, at) => value - expected[at])) / (normOf(expected) || 1);
}

export function withKernel(shape, options, use) {
  const kernel = createKernel(shape, options);
  try {
    return use(kernel);
  } finally {
    kernel.dispose();
  }
}

/** Random stages of the kinds spelt out: T spectral, X spectral on one axis, W local, D local and damped. */
export function randomStages(kernel, random, kinds) {
  const { shape } = kernel;
  const tables = [0, 1].map(() => kernel.table(random.array(sizeOf(shape))));
  tables.push(...shape.map((points, axis) => kernel.profile(axis, random.array(points))));
  const pick = (count) => Math.floor(Math.abs(random.next()) * count);
  return [...kinds].map((kind) => {
    if (kind === 'T' || kind === 'X') {
      const only = pick(shape.length);
      const part = (power) =>
        shape.map((points, axis) => (kind === 'T' || axis === only ? (60 * random.next()) / points ** power : 0));
      return { kind: 'spectral', quadratic: part(2), linear: part(1) };
    }
    const terms = tables
      .filter(() => random.next() > -0.6)
      .map((table) => ({ table, weight: 20 * random.next(), squared: random.next() > 0.4 }));
    const damping = kind === 'D' ? { table: tables[pick(tables.length)], weight: 2 * random.next() } : undefined;
    return { kind: 'local', phase: 3 * random.next(), terms, damping };
  });
}

/** The results of every operation on seeded input, by name. */
export function exercise(shape, options, { seed = 1, kinds = 'TWTDTWWXTWXDT' } = {}) {
  return withKernel(shape, options, (kernel) => {
    const random = randomSource(seed);
    const size = sizeOf(shape);
    const width = shape.at(-1);
    const [u, v] = [0, 1].map(() => kernel.wave(random.array(2 * size)));
    const stages = randomStages(kernel, random, kinds);
    const weights = [undefined, kernel.table(random.array(size))];
    weights.push(...shape.map((points, axis) => kernel.profile(axis, random.array(points))));
    const results = {};

    kernel.run(u, stages);
    results.run = kernel.read(u);
    kernel.apply(v, u, stages);
    results.apply = kernel.read(v);
    kernel.combine(
      v,
      [u, v],
      [
        { re: 0.5, im: -2 },
        { re: 0.01, im: 0.03 },
      ],
    );
    results.combine = kernel.read(v);
    kernel.fourier(v, 'forward');
    results.forward = kernel.read(v);
    kernel.fourier(u, 'inverse');
    results.inverse = kernel.read(u);

    const products = weights.flatMap((table) => [kernel.inner(u, v, table), kernel.inner(u, u, table)]);
    results.inner = Float64Array.from(products.flatMap(({ re, im }) => [re, im]));
    results.weight = Float64Array.of(kernel.weight(u, Int32Array.of(0, width, size - 1, 1, width >> 1, width >> 2)));
    results.gather = kernel.gather(
      u,
      shape.map((points) => Int32Array.of(points - 1, 0, points >> 1, 0)),
    );
    const { re, im } = kernel.innerWithProduct(random.array(2 * shape.reduce((sum, points) => sum + points)), u);
    results.innerWithProduct = Float64Array.of(re, im, Math.sqrt(kernel.inner(u, u).re));
    const flat = ({ points, modes }) => Float64Array.from([...points, ...modes].flatMap((sums) => [...sums]));
    results.marginals = flat(kernel.marginals(v));
    // Endings of both kinds, after odd and even numbers of stages.
    for (const ending of ['T', 'WT', 'TWTDT', 'TW', 'WX']) {
      results[`marginals after ${ending}`] = flat(kernel.runToMarginals(v, randomStages(kernel, random, ending)));
      results[`wave after ${ending}`] = kernel.read(v);
    }
    return results;
  });
}

/** The operations in which a kernel is further than 1e-12 from `js`, with their distances. */
export function disagreements(shape, options, input) {
  const expected = exercise(shape, JS, input);
  return Object.entries(exercise(shape, options, input))
    .map(([operation, values]) => ({ shape, operation, distance: relativeDistance(values, expected[operation]) }))
    .filter(({ distance }) => !(distance < 1e-12));
}
