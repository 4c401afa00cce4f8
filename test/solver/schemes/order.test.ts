import { describe, expect, test } from 'vitest';
import { listSchemes, resolve } from '../../../src-solver/index.ts';
import { System } from '../../../src-solver/model/system.ts';
import { distance, run } from '../cases.ts';

/** Smooth, anharmonic and not separable, with unequal masses and crossed polarisations. */
const problem = {
  format: 1,
  epsilon: 0.8,
  mass: [0.7, 1.3],
  grid: [
    { min: -9, max: 9, points: 60 },
    { min: -8, max: 8, points: 64 },
  ],
  potential: '0.4*x^2 + 0.5*y^2 + 0.5*cos(x + 0.6*y) + 0.1*x*y',
  initial: { kind: 'gaussian', centre: [0.4, -0.3], width: [0.9, 0.8], momentum: [0.2, -0.1] },
  laser: [
    { kind: 'formula', field: '1.5*sin(5*t + 0.3) + t', direction: [1, 0.3] },
    { kind: 'formula', field: '1.2*cos(4*t)*exp(-t/2)', direction: [-0.2, 1] },
  ],
  time: { end: 1 },
  record: { samples: 2 },
};
const exact = run(problem, { scheme: 'RKN6', steps: 300 }).state;

function measuredOrder(method, steps, experiment = problem, reference = exact) {
  const [coarse, fine] = [steps, 2 * steps].map((count) =>
    distance(experiment, run(experiment, { ...method, steps: count }).state, reference),
  );
  expect(fine, 'well above the error of the reference').toBeGreaterThan(2e-12);
  return Math.log2(coarse / fine);
}

test.each(listSchemes())('$name has order $order', ({ name, order }) => {
  expect(measuredOrder({ scheme: name }, { 2: 16, 4: 24, 6: 7, 8: 3 }[order])).toBeGreaterThan(order - 0.3);
});

describe('the quadrature bounds the order', () => {
  test.each([
    ['gauss', 1, 2],
    ['gauss', 2, 4],
    ['gauss', 3, 6],
    ['newton-cotes', 2, 2],
    ['newton-cotes', 3, 4],
    ['newton-cotes', 5, 6],
  ])('%s with %i knots gives %i', (quadrature, knots, order) => {
    const method = { scheme: 'S2OMF76', quadrature, knots };
    expect(Math.abs(measuredOrder(method, 12) - order)).toBeLessThan(0.3);
    expect(run(problem, { ...method, steps: 1 }).method.order).toBe(order);
  });
});

test('the suffix Lm sets the Krylov space of the commutator', () => {
  const state = (scheme) => run(problem, { scheme, steps: 2 }).state;
  const [one, two, six] = [1, 2, 6].map((m) => distance(problem, state(`S1OMF76L${m}`), state('S1OMF76')));
  expect(two).toBeLessThan(one / 10);
  expect(six).toBeLessThan(Math.min(1e-13, two));
  expect(measuredOrder({ scheme: 'S1OMF76L2' }, 7)).toBeGreaterThan(5.7);
});

test.each(['S1', 'S2', 'S3'])('Lanczos and Chebyshev take the same exponential in %s, even a long one', (family) => {
  const [lanczos, chebyshev] = ['Lanczos', 'Chebyshev'].map((inner) =>
    run(problem, { scheme: family + inner, steps: 1 }),
  );
  expect(distance(problem, lanczos.state, chebyshev.state)).toBeLessThan(1e-12);
});

test.each([
  ['an absorber', { absorber: { kind: 'formula', rate: '0.02*(x^2 + y^2)' } }, 'S3OMF85'],
  ['a dipole', { dipole: ['sin(x)*cos(y/2)', 'y + 0.05*x^2'] }, 'RKN6'],
])('the default scheme keeps order six with %s', (_, changes, scheme) => {
  const experiment = { ...problem, ...changes };
  expect(run(experiment, { steps: 1 }).summary.scheme).toBe(scheme);
  expect(measuredOrder({}, 7, experiment, run(experiment, { scheme: 'OMF85', steps: 300 }).state)).toBeGreaterThan(5.7);
});

test('with a laser along three axes, the square of the gradient takes no table of its own, and order six stays', () => {
  const solid = {
    ...problem,
    mass: [0.7, 1.3, 1],
    grid: [54, 60, 48].map((points) => ({ min: -8, max: 8, points })),
    potential: `${problem.potential} + 0.45*z^2 + 0.3*sin(z - 0.5*x)`,
    initial: { kind: 'gaussian', centre: [0.4, -0.3, 0.2], width: 0.9 },
    laser: [{ kind: 'formula', field: '1.5*sin(5*t + 0.3) + t', direction: [1, 0.3, -0.6] }],
  };
  const system = new System(resolve(solid), { threads: 1 });
  expect(system.gradientSquared(1).map(({ table }) => table)).toEqual([0, 1, 2].map((axis) => system.gradient(axis)));
  system.dispose();
  const reference = run(solid, { scheme: 'RKN6', steps: 80 }).state;
  expect(measuredOrder({ scheme: 'S2OMF76' }, 7, solid, reference)).toBeGreaterThan(5.7);
});
