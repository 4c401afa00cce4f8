import type { Complex, Kernel, LocalStage, Marginals, SpectralStage, Stage, Table, Term, Wave } from '../kernel.ts';
import { Axis } from './axis.ts';

/** A profile has the axis that it varies along. */
interface TableData {
  values: Float64Array;
  axis?: Axis;
}

/** Shared, so that one kernel never takes another's array for its own. */
let lastId = 0;

/** The portable kernel: one thread, and arrays in the layout of the interface. */
export class JsKernel implements Kernel {
  readonly backend = 'js';
  readonly threads = 1;
  readonly shape: readonly number[];
  readonly #size: number;
  readonly #axes: Axis[];
  /** Local work goes by lines of the last axis, which have this length. */
  readonly #width: number;
  readonly #waves = new Map<number, Float64Array<ArrayBuffer>>();
  readonly #tables = new Map<number, TableData>();

  constructor(shape: readonly number[]) {
    expectIndex(shape.length - 1, 3, 'the number of axes');
    for (const points of shape) expectIndex(points - 1, 2 ** 31, 'the number of points');
    this.shape = [...shape];
    this.#size = product(shape);
    this.#axes = shape.map((points, axis) => new Axis(points, product(shape.slice(axis + 1))));
    this.#width = shape[shape.length - 1];
  }

  table(values: Float64Array): Table {
    expectLength(values, this.#size, 'a table');
    this.#tables.set(++lastId, { values: values.slice() });
    return { table: lastId };
  }

  profile(axis: number, values: Float64Array): Table {
    expectIndex(axis, this.#axes.length, 'the axis');
    expectLength(values, this.shape[axis], 'a profile');
    this.#tables.set(++lastId, { values: values.slice(), axis: this.#axes[axis] });
    return { table: lastId };
  }

  wave(values?: Float64Array): Wave {
    if (values) expectLength(values, 2 * this.#size, 'a wave');
    this.#waves.set(++lastId, values?.slice() ?? new Float64Array(2 * this.#size));
    return { wave: lastId };
  }

  read(wave: Wave): Float64Array<ArrayBuffer> {
    return this.#valuesOf(wave).slice();
  }

  gather(wave: Wave, indices: readonly Int32Array[]): Float64Array<ArrayBuffer> {
    const values = this.#valuesOf(wave);
    expectLength(indices, this.#axes.length, 'the list of indices');
    indices.forEach((list, axis) => list.forEach((index) => expectIndex(index, this.shape[axis], 'an index')));
    const result = new Float64Array(2 * product(indices.map((list) => list.length)));
    let filled = 0;
    const descend = (axis: number, point: number): void => {
      if (axis < indices.length) {
        for (const index of indices[axis]) descend(axis + 1, point * this.shape[axis] + index);
      } else {
        result[filled++] = values[2 * point];
        result[filled++] = values[2 * point + 1];
      }
    };
    descend(0, 0);
    return result;
  }

  release(array: Wave | Table): void {
    const held = 'wave' in array ? this.#waves.delete(array.wave) : this.#tables.delete(array.table);
    if (!held) throw new RangeError('The kernel does not hold this array');
  }

  dispose(): void {
    this.#waves.clear();
    this.#tables.clear();
  }

  run(wave: Wave, stages: readonly Stage[]): void {
    const values = this.#valuesOf(wave);
    let pending: SpectralStage[] = [];
    for (const stage of stages) {
      if (stage.kind === 'spectral') {
        pending.push(stage);
      } else {
        this.#runSpectral(values, pending);
        pending = [];
        this.#runLocal(values, stage);
      }
    }
    this.#runSpectral(values, pending);
  }

  apply(target: Wave, source: Wave, stages: readonly Stage[]): void {
    const result = this.#valuesOf(target);
    const values = this.#valuesOf(source);
    if (result === values) throw new RangeError('The target and the source must differ');
    result.fill(0);
    for (const stage of stages) if (stage.kind === 'local') this.#addLocal(result, values, stage);
    const spectral = stages.filter((stage) => stage.kind === 'spectral');
    for (const { axis, symbol } of this.#symbols(spectral)) {
      const factors = new Float64Array(2 * axis.points);
      symbol.forEach((value, k) => (factors[2 * k + 1] = value));
      axis.filter(result, values, factors, true);
    }
  }

  combine(target: Wave, waves: readonly Wave[], coefficients: readonly Complex[]): void {
    expectLength(coefficients, waves.length, 'the list of coefficients');
    const result = this.#valuesOf(target);
    const sources = waves.map((wave) => this.#valuesOf(wave));
    const sum = new Float64Array(2 * this.#width);
    for (let start = 0; start < result.length; start += sum.length) {
      sum.fill(0);
      sources.forEach((values, term) => {
        const { re, im } = coefficients[term];
        for (let k = 0, at = start; k < sum.length; k += 2, at += 2) {
          sum[k] += re * values[at] - im * values[at + 1];
          sum[k + 1] += re * values[at + 1] + im * values[at];
        }
      });
      result.set(sum, start);
    }
  }

  fourier(wave: Wave, direction: 'forward' | 'inverse'): void {
    for (const axis of this.#axes) axis.fourier(this.#valuesOf(wave), direction === 'inverse');
  }

  inner(left: Wave, right: Wave, table?: Table): Complex {
    const a = this.#valuesOf(left);
    const b = this.#valuesOf(right);
    const weights = new Float64Array(this.#width);
    const total = { re: 0, im: 0 };
    for (let start = 0; start < this.#size; start += this.#width) {
      this.#sumTerms(weights, start, table ? 0 : 1, table ? [{ table, weight: 1 }] : []);
      let re = 0;
      let im = 0;
      for (let k = 0, at = 2 * start; k < weights.length; k++, at += 2) {
        re += weights[k] * (a[at] * b[at] + a[at + 1] * b[at + 1]);
        im += weights[k] * (a[at] * b[at + 1] - a[at + 1] * b[at]);
      }
      total.re += re;
      total.im += im;
    }
    return total;
  }

  innerWithProduct(factors: Float64Array, right: Wave): Complex {
    let end = this.shape.reduce((count, points) => count + 2 * points, 0);
    expectLength(factors, end, 'the factors');
    let values = this.#valuesOf(right);
    for (const points of this.shape.toReversed()) {
      const factor = factors.subarray(end - 2 * points, end);
      const sums = new Float64Array(values.length / points);
      for (let line = 0, at = 0; line < sums.length; line += 2) {
        for (let k = 0; k < factor.length; k += 2, at += 2) {
          sums[line] += factor[k] * values[at] + factor[k + 1] * values[at + 1];
          sums[line + 1] += factor[k] * values[at + 1] - factor[k + 1] * values[at];
        }
      }
      values = sums;
      end -= factor.length;
    }
    return { re: values[0], im: values[1] };
  }

  weight(wave: Wave, runs: Int32Array): number {
    const values = this.#valuesOf(wave);
    let sum = 0;
    for (let run = 0; run < runs.length; run += 2) {
      const start = runs[run];
      const length = runs[run + 1];
      expectIndex(start, this.#size, 'the start of a run');
      expectIndex(length, this.#width - (start % this.#width) + 1, 'the length of a run');
      for (let at = 2 * start; at < 2 * (start + length); at++) sum += values[at] * values[at];
    }
    return sum;
  }

  marginals(wave: Wave): Marginals {
    const sums = this.#axes.map((axis) => axis.marginals(this.#valuesOf(wave)));
    return { points: sums.map(({ points }) => points), modes: sums.map(({ modes }) => modes) };
  }

  runToMarginals(wave: Wave, stages: readonly Stage[]): Marginals {
    this.run(wave, stages);
    return this.marginals(wave);
  }

  #valuesOf({ wave }: Wave): Float64Array<ArrayBuffer> {
    const values = this.#waves.get(wave);
    if (!values) throw new RangeError('The kernel does not hold this wave');
    return values;
  }

  /** The summed symbol of the stages, for each axis on which it is not zero. */
  #symbols(stages: readonly SpectralStage[]): { axis: Axis; symbol: Float64Array }[] {
    for (const stage of stages) {
      expectLength(stage.quadratic, this.#axes.length, 'the quadratic part');
      expectLength(stage.linear, this.#axes.length, 'the linear part');
    }
    return this.#axes.flatMap((axis, index) => {
      const quadratic = stages.reduce((sum, stage) => sum + stage.quadratic[index], 0);
      const linear = stages.reduce((sum, stage) => sum + stage.linear[index], 0);
      return quadratic === 0 && linear === 0 ? [] : [{ axis, symbol: axis.symbol(quadratic, linear) }];
    });
  }

  #runSpectral(values: Float64Array, stages: readonly SpectralStage[]): void {
    for (const { axis, symbol } of this.#symbols(stages)) {
      const factors = new Float64Array(2 * axis.points);
      for (let k = 0; k < symbol.length; k++) {
        factors[2 * k] = Math.cos(symbol[k]);
        factors[2 * k + 1] = Math.sin(symbol[k]);
      }
      axis.filter(values, values, factors, false);
    }
  }

  #runLocal(values: Float64Array, stage: LocalStage): void {
    this.#eachExponentLine(stage, (start, phases, rates) => {
      for (let k = 0, at = 2 * start; k < phases.length; k++, at += 2) {
        const modulus = rates[k] === 0 ? 1 : Math.exp(-rates[k]);
        const cos = modulus * Math.cos(phases[k]);
        const sin = modulus * Math.sin(phases[k]);
        const re = values[at] * cos - values[at + 1] * sin;
        values[at + 1] = values[at] * sin + values[at + 1] * cos;
        values[at] = re;
      }
    });
  }

  #addLocal(result: Float64Array, values: Float64Array, stage: LocalStage): void {
    this.#eachExponentLine(stage, (start, phases, rates) => {
      for (let k = 0, at = 2 * start; k < phases.length; k++, at += 2) {
        result[at] -= rates[k] * values[at] + phases[k] * values[at + 1];
        result[at + 1] += phases[k] * values[at] - rates[k] * values[at + 1];
      }
    });
  }

  /** Gives the exponent i·phases − rates, line by line. */
  #eachExponentLine(
    stage: LocalStage,
    visit: (start: number, phases: Float64Array, rates: Float64Array) => void,
  ): void {
    const phases = new Float64Array(this.#width);
    const rates = new Float64Array(this.#width);
    for (let start = 0; start < this.#size; start += this.#width) {
      this.#sumTerms(phases, start, stage.phase, stage.terms);
      if (stage.damping) this.#sumTerms(rates, start, 0, [stage.damping]);
      visit(start, phases, rates);
    }
  }

  /** sum ← constant + Σ weight·table, on the line that begins at `start`. */
  #sumTerms(sum: Float64Array, start: number, constant: number, terms: readonly Term[]): void {
    sum.fill(constant);
    for (const { table, weight, squared } of terms) {
      const data = this.#tables.get(table.table);
      if (!data) throw new RangeError('The kernel does not hold this table');
      const { values, axis } = data;
      const first = axis ? Math.floor(start / axis.stride) % axis.points : start;
      const step = axis && axis.stride >= this.#width ? 0 : 1;
      for (let k = 0, at = first; k < sum.length; k++, at += step)
        sum[k] += weight * values[at] * (squared ? values[at] : 1);
    }
  }
}

function product(factors: readonly number[]): number {
  return factors.reduce((result, factor) => result * factor, 1);
}

function expectLength(list: ArrayLike<unknown>, length: number, what: string): void {
  if (list.length !== length) throw new RangeError(`The length of ${what} must be ${length}, not ${list.length}`);
}

function expectIndex(index: number, limit: number, what: string): void {
  if (!Number.isInteger(index) || index < 0 || index >= limit) throw new RangeError(`Out of range: ${what}`);
}
