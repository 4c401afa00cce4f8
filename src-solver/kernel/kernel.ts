/**
 * The contract between schemes and kernels. A kernel owns arrays on one periodic grid and knows no physics.
 *
 * Arrays that cross this interface are flat, with the first axis slowest, and complex ones interleave re and im.
 * Mode m of an axis with n points is exp(2πi·m·j/n). Modes are listed 0, 1, …, ⌈n/2⌉ − 1, −⌊n/2⌋, …, −1.
 * Sums carry no cell volume. Every result is bit-identical for any thread count.
 */

export type Backend = 'native' | 'js';

export type VectorPath = 'avx512' | 'avx2' | 'neon' | 'portable';

export interface Complex {
  re: number;
  im: number;
}

/** A complex array that the kernel holds, in a layout of its own. */
export interface Wave {
  readonly wave: number;
}

/** A real array that the kernel holds. */
export interface Table {
  readonly table: number;
}

export interface Term {
  table: Table;
  weight: number;
  /** The table stands for its square. */
  squared?: boolean;
}

/** The exponent i·Σ over axes of (quadratic·m² + linear·m). In the linear part, the unpaired mode −n/2 counts as 0. */
export interface SpectralStage {
  kind: 'spectral';
  quadratic: readonly number[];
  linear: readonly number[];
}

/** The exponent i·(phase + Σ weight·table) − damping.weight·damping.table, point by point. */
export interface LocalStage {
  kind: 'local';
  phase: number;
  terms: readonly Term[];
  damping?: Term;
}

export type Stage = SpectralStage | LocalStage;

/** For each axis, |wave|² summed over the other axes: by point, and by mode. Every list adds up to Σ|wave|². */
export interface Marginals {
  points: Float64Array[];
  modes: Float64Array[];
}

export interface Kernel {
  readonly backend: Backend;
  /** The threads in use, which a small grid may hold below the number asked for. */
  readonly threads: number;
  readonly shape: readonly number[];
  /** The instructions that `native` uses. Paths agree to rounding, not bit for bit. */
  readonly vectorPath?: VectorPath;

  /** Copies in one value for each grid point. */
  table(values: Float64Array): Table;
  /** Copies in a table that varies along one axis only. It stands wherever a table may, and costs far less. */
  profile(axis: number, values: Float64Array): Table;
  /** A new wave: a copy of `values`, or zero. */
  wave(values?: Float64Array): Wave;
  read(wave: Wave): Float64Array<ArrayBuffer>;
  /** The values at every combination of the given indices, one list for each axis. */
  gather(wave: Wave, indices: readonly Int32Array[]): Float64Array<ArrayBuffer>;
  release(array: Wave | Table): void;
  /** Frees every array and ends the threads. */
  dispose(): void;

  /** wave ← exp(Aₙ) ⋯ exp(A₁) wave. The list may span many steps; neighbouring spectral stages merge. */
  run(wave: Wave, stages: readonly Stage[]): void;
  /** target ← (A₁ + ⋯ + Aₙ) source: the exponents themselves. The two waves must differ. */
  apply(target: Wave, source: Wave, stages: readonly Stage[]): void;
  /** target ← Σ coefficients[k]·waves[k]. The target may be among the waves. */
  combine(target: Wave, waves: readonly Wave[], coefficients: readonly Complex[]): void;
  /** The unitary Fourier transform over all axes, or its inverse, in place. */
  fourier(wave: Wave, direction: 'forward' | 'inverse'): void;

  /** Σ conj(left)·table·right, or without a table Σ conj(left)·right. */
  inner(left: Wave, right: Wave, table?: Table): Complex;
  /** Σ conj(left)·right, where `left` is a product of one complex factor for each axis, given one after another. */
  innerWithProduct(factors: Float64Array, right: Wave): Complex;
  /** Σ|wave|² over runs of neighbouring points, given as pairs of a flat index and a length. A run stays in one line. */
  weight(wave: Wave, runs: Int32Array): number;
  marginals(wave: Wave): Marginals;
  /** `run` and then `marginals`, to rounding. They may share the transforms of the last stage. */
  runToMarginals(wave: Wave, stages: readonly Stage[]): Marginals;
}

export interface KernelOptions {
  /** By default `native`, or `js` where the addon can't be loaded. Asking for a missing `native` is an error. */
  backend?: Backend;
  /** By default, as many as the machine has. */
  threads?: number;
  /** By default the one named by PULSEWELL_VECTOR_PATH, or else the fastest. */
  vectorPath?: VectorPath;
}
