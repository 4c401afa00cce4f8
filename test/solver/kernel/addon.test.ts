// The addon as a careless caller might use it, with no TypeScript in between.
import { Worker } from 'node:worker_threads';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadAddon, nativeProblem, vectorPaths } from '../../../src-solver/kernel/addon.ts';
import { describeUnless } from '../../support/needs.ts';

const doubles = (length) => new Float64Array(length);
const list = (...values) => Float64Array.from(values);

/** A kernel on 4 × 6 points, and a right call of each method. */
function rightCalls(path) {
  const kernel = new (loadAddon(path).Kernel)(list(4, 6), 1);
  const [u, v, table] = [kernel.wave(doubles(48).fill(1)), kernel.wave(), kernel.table(doubles(24))];
  const stages = list(0, 1, 2, 3, 4, 1, 0.5, 1, table, 2, 1, table, 3, 0);
  const calls = {
    table: [doubles(24)],
    profile: [1, doubles(6)],
    wave: [doubles(48)],
    read: [u, doubles(48)],
    gather: [u, doubles(4), Int32Array.of(3), Int32Array.of(0, 5)],
    release: [kernel.wave()],
    run: [u, stages],
    apply: [v, u, stages],
    combine: [v, list(u, 1, 0)],
    fourier: [v, true],
    inner: [u, v, table, doubles(2)],
    innerWithProduct: [doubles(20), u, doubles(2)],
    weight: [u, Int32Array.of(7, 2)],
    marginals: [u, doubles(20)],
    runToMarginals: [u, stages, doubles(20)],
  };
  return { kernel, calls, u, handles: [u, v, table] };
}

function wrongTypes(right) {
  const length = right.length ?? 1;
  const arrays = [Float64Array, Float32Array, Int32Array, Uint32Array, BigInt64Array, Array, ArrayBuffer];
  const others = [null, '1', 1n, 1, true, {}, () => 1, new DataView(new ArrayBuffer(8 * length))];
  return [...arrays.map((Kind) => new Kind(length)), ...others].filter(
    (value) => value?.constructor !== right.constructor,
  );
}

function wrongSizes(right) {
  if (typeof right === 'number') return [-1, 0.5, NaN, Infinity, 2 ** 32 + right, 1e300];
  if (typeof right === 'boolean') return [];
  return [1, 4000].map((extra) => new right.constructor(right.length + extra).fill(-1));
}

describeUnless(nativeProblem(), 'the addon', () => {
  test.each(vectorPaths())('%s checks the type and size of every argument, and changes nothing', (path) => {
    const { kernel, calls, u } = rightCalls(path);
    const methods = Object.getOwnPropertyNames(Object.getPrototypeOf(kernel));
    expect(new Set(methods)).toEqual(new Set(['constructor', 'threads', 'dispose', ...Object.keys(calls)]));
    for (const [name, values] of Object.entries(calls)) {
      values.forEach((right, at) => {
        const callWith = (wrong) => () => kernel[name](...values.with(at, wrong));
        for (const wrong of wrongTypes(right)) expect(callWith(wrong), `${name} ${at}`).toThrow(TypeError);
        for (const wrong of wrongSizes(right)) expect(callWith(wrong), `${name} ${at}`).toThrow(RangeError);
      });
      if (name !== 'wave') expect(() => kernel[name](), name).toThrow(TypeError);
      expect(() => kernel[name].apply({}, values), name).toThrow(TypeError);
    }
    kernel.read(u, calls.read[1]);
    expect(calls.read[1]).toEqual(doubles(48).fill(1));

    for (const [name, values] of Object.entries(calls)) kernel[name](...values);
    calls.read[1].buffer.transfer();
    expect(() => kernel.read(...calls.read)).toThrow(RangeError);
    kernel.dispose();
    for (const [name, values] of Object.entries(calls)) expect(() => kernel[name](...values)).toThrow(/disposed/);
  });

  test('refuses a shape or a thread count that makes no sense', () => {
    const { Kernel } = loadAddon(vectorPaths()[0]);
    for (const shape of [[], [0], [-4], [2.5], [NaN], [2 ** 31], [2 ** 16, 2 ** 16], [2, 2, 2, 2]]) {
      expect(() => new Kernel(list(...shape), 1), `${shape}`).toThrow(RangeError);
    }
    for (const threads of [0, -1, 1.5, NaN]) expect(() => new Kernel(list(8), threads)).toThrow(RangeError);
    expect(() => new Kernel([8], 1)).toThrow(TypeError);
    expect(() => new Kernel(list(8))).toThrow(TypeError);
  });

  test('runs or refuses a damaged list of stages, and a refusal leaves the wave as it was', () => {
    const { kernel, calls, u, handles } = rightCalls(vectorPaths()[0]);
    const stages = calls.run[1];
    const index = fc.nat(stages.length - 1);
    const damage = fc.array(fc.tuple(index, fc.oneof(fc.constantFrom(0, 1, 2, ...handles), fc.double())));
    const outcomes = new Set();
    fc.assert(
      fc.property(damage, index, (changes, cut) => {
        const damaged = changes.reduce((values, [at, value]) => values.with(at, value), stages);
        const [before, after] = [doubles(48), doubles(48)];
        kernel.read(u, before);
        try {
          kernel.run(u, damaged.subarray(0, stages.length - cut));
          outcomes.add('ran');
        } catch (error) {
          outcomes.add(error.name);
          kernel.read(u, after);
          expect(after).toEqual(before);
        }
      }),
      { seed: 8, numRuns: 500 },
    );
    expect(outcomes).toEqual(new Set(['ran', 'RangeError']));
    kernel.dispose();
  });

  test('a worker can be ended in the middle of threaded work', async () => {
    const module = new URL('../../../src-solver/kernel/index.ts', import.meta.url).href;
    const script = `
      const kernel = (await import(${JSON.stringify(module)})).createKernel([160, 160], { threads: 2 });
      const wave = kernel.wave();
      (await import('node:worker_threads')).parentPort.postMessage(kernel.threads);
      for (;;) kernel.fourier(wave, 'forward');`;
    const worker = new Worker(new URL(`data:text/javascript,${encodeURIComponent(script)}`));
    expect(await new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject))).toBe(2);
    expect(await worker.terminate()).toBe(1);
  });
});
