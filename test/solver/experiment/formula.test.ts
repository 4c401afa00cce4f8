import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { differentiate } from '../../../src-solver/experiment/formula/calculus.ts';
import { tabulate, toFunction } from '../../../src-solver/experiment/formula/evaluate.ts';
import { FUNCTION_NAMES, FUNCTIONS } from '../../../src-solver/experiment/formula/functions.ts';
import { parseFormula } from '../../../src-solver/experiment/formula/parse.ts';
import { InputError, LIMITS } from '../../../src-solver/index.ts';

const parse = (text, variables = ['x']) =>
  parseFormula(text, { variables, constants: new Map([['A', 2]]) }, 'potential');
const at = (text, x) => toFunction(parse(text))(x);
const SEEDED = { seed: 1, numRuns: 400 };

test.each([
  ['-x^2', -9],
  ['2^x^2', 512],
  ['2**-x', 1 / 8],
  ['12/x/2 - 1 - 1', 0],
  ['(10 - x)*2 + 3*(x - 1) + (1 + x)*(x + 2)', 40],
  ['A*pi', 2 * Math.PI],
  ['1 < x <= 3 ? 4 : 5', 4],
  ['5 > x > 4', 0],
  ['x < 1 ? 1 : x < 4 ? 2 : 3', 2],
  ['mod(-1, x) + floor(-0.5) + sign(-x) + max(1, x, 2)', 3],
  ['atan2(x, -x)', 0.75 * Math.PI],
  ['1.5e−1 × x − .05', 0.4],
  ['erf(x/6)', 0.5204998778130465],
  ['erf(-x)', -0.9999779095030014],
  ['logcosh(1000*x)', 3000 - Math.LN2],
])('%s at x = 3', (text, value) => expect(at(text, 3)).toBeCloseTo(value, 12));

test.each([
  ['2x', 'character 2: expected an operator such as *, but found "x"'],
  ['sinn(x)', 'character 1: unknown function "sinn". Did you mean "sin"?'],
  ['x + y', 'character 5: unknown name "y". Known here: x, A, pi.'],
  ['(x + 1', 'character 7: expected ")", but the formula ends'],
  ['atan2(x)', 'character 1: atan2 takes 2 arguments, not 1'],
  ['', 'character 1: expected a number'],
  ['('.repeat(5000), 'more than 500 deep'],
  [`x${'+x'.repeat(5000)}`, 'more than 500 deep'],
  ['1'.repeat(LIMITS.formulaLength + 1), 'the limit is 20000'],
])('a fault is named with its place: %#', (text, message) => expect(() => parse(text)).toThrow(message));

test.each([
  'constructor',
  'constructor(x)',
  '__proto__',
  'toString(x)',
  'x.constructor',
  'process.exit(1)',
  'x["a"]',
  '`x`',
  'x; 1',
])('%s reaches nothing but mathematics', (text) => expect(() => parse(text)).toThrow(InputError));

test.each(FUNCTION_NAMES)('the derivative of %s', (name) => {
  const formula = parse(FUNCTIONS.get(name).arity === 1 ? `${name}(x^2)` : `${name}(3*x, x^2 + 0.4)`);
  const f = toFunction(formula);
  expect(toFunction(differentiate(formula, 'x'))(0.7)).toBeCloseTo((f(0.700001) - f(0.699999)) / 2e-6, 7);
});

describe('properties', () => {
  /** Smooth formulas of moderate size, each as text and as the same thing in JavaScript. */
  const UNARY = [
    ['sin(@)', Math.sin],
    ['tanh(@)', Math.tanh],
    ['atan(@)', Math.atan],
    ['-(@)', (a) => -a],
    ['exp(cos(@))', (a) => Math.exp(Math.cos(a))],
    ['sqrt(1 + (@)^2)', (a) => Math.hypot(1, a)],
    ['log(2 + sech(@))', (a) => Math.log(2 + 1 / Math.cosh(a))],
  ];
  const BINARY = [
    ['(@ + #)', (a, b) => a + b],
    ['(@ - #)', (a, b) => a - b],
    ['(@*#)', (a, b) => a * b],
    ['(@/(2 + cos(#)))', (a, b) => a / (2 + Math.cos(b))],
    ['((2 + sin(@))^cos(#))', (a, b) => (2 + Math.sin(a)) ** Math.cos(b)],
  ];
  const { formula } = fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      fc.oneof(
        fc.integer({ min: 0, max: 2 }).map((k) => ['xyz'[k], (point) => point[k]]),
        fc.integer({ min: 0, max: 20 }).map((n) => [`${n / 10}`, () => n / 10]),
      ),
      fc
        .tuple(fc.constantFrom(...UNARY), tie('formula'))
        .map(([[text, f], [a, g]]) => [text.replace('@', a), (point) => f(g(point))]),
      fc
        .tuple(fc.constantFrom(...BINARY), tie('formula'), tie('formula'))
        .map(([[text, f], [a, g], [b, h]]) => [text.replace('@', a).replace('#', b), (point) => f(g(point), h(point))]),
    ),
  }));
  const axes = [
    [-1.1, 0.4],
    [0.3, 0.9, -0.7],
    [0, 1.2, -0.5, 0.8],
  ];
  const points = axes[0].flatMap((x) => axes[1].flatMap((y) => axes[2].map((z) => [x, y, z])));
  const onGrid = (tree) => [
    ...tabulate(
      tree,
      axes.map((values, k) => ({ name: 'xyz'[k], values: Float64Array.from(values) })),
    ),
  ];

  test('a formula on a grid is what JavaScript makes of it, x slowest', () => {
    const holds = ([text, f]) => {
      expect(onGrid(parse(text, [...'xyz']))).toEqual(points.map((point) => expect.closeTo(f(point), 11)));
    };
    fc.assert(fc.property(formula, holds), SEEDED);
  });

  test('derivatives agree with differences', () => {
    const holds = ([text, f], k) => {
      const slope = (point) => (f(point.with(k, point[k] + 1e-5)) - f(point.with(k, point[k] - 1e-5))) / 2e-5;
      expect(onGrid(differentiate(parse(text, [...'xyz']), 'xyz'[k]))).toEqual(
        points.map((point) => expect.closeTo(slope(point), 6)),
      );
    };
    fc.assert(fc.property(formula, fc.integer({ min: 0, max: 2 }), holds), SEEDED);
  });

  test('any text is a formula, or an error that points into it', () => {
    const pieces = fc.constantFrom(...'x1.e()+-*/^?:,<= ', 'sin', 'min', 'pi');
    const holds = (text) => {
      try {
        expect(at(text, 1)).toBeTypeOf('number');
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.span.end).toBeLessThanOrEqual(text.length);
      }
    };
    fc.assert(fc.property(fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: 'binary' })), holds), {
      seed: 1,
      numRuns: 3000,
    });
  });
});
