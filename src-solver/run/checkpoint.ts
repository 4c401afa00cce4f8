import type { Kernel, Wave } from '../kernel/kernel.ts';
import { discard } from '../model/grid.ts';
import type { ChosenState } from './chosen-steps.ts';
import type { FixedState } from './fixed-steps.ts';

/**
 * A run part of the way through. Going on from it gives the same bits as not having stopped. Its waves are arrays, or
 * whatever else their keeper makes of them.
 */
export type Checkpoint<Kept = Float64Array> = (FixedState<Kept> | ChosenState<Kept>) & {
  totalSteps: number;
  seconds: number;
};

/** Stores a wave that comes in slabs, each of which is valid until the next, and returns what will stand for it. */
export type Keeper<Kept> = (slabs: Iterable<Float64Array>) => Kept;

export interface MakeCheckpoint {
  (): Checkpoint;
  /** With no second copy of a wave in memory. */
  <Kept>(keep: Keeper<Kept>): Checkpoint<Kept>;
}

/** A wave to go on from, or a function that fetches it when it is needed. What that returns is used up. */
export type Fetchable = Float64Array | (() => Float64Array<ArrayBuffer>);

const SLAB_POINTS = 2 ** 18;

export function mapWaves<From, To>(checkpoint: Checkpoint<From>, convert: (wave: From) => To): Checkpoint<To> {
  const state = convert(checkpoint.state);
  if ('companion' in checkpoint) return { ...checkpoint, state, companion: convert(checkpoint.companion) };
  return { ...checkpoint, state };
}

/** The values of a wave in order, a few steps of the first axis at a time. */
export function* slabsOf(kernel: Kernel, wave: Wave): Generator<Float64Array> {
  const [first, ...others] = kernel.shape.map((points) => new Int32Array(points).map((_, j) => j));
  const thickness = Math.max(1, Math.floor(others.reduce((room, { length }) => room / length, SLAB_POINTS)));
  for (let start = 0; start < first.length; start += thickness) {
    const slab = kernel.gather(wave, [first.subarray(start, start + thickness), ...others]);
    yield slab;
    discard(slab);
  }
}

export function fetchInto(kernel: Kernel, source: Fetchable): Wave {
  if (typeof source !== 'function') return kernel.wave(source);
  const values = source();
  const wave = kernel.wave(values);
  discard(values);
  return wave;
}
