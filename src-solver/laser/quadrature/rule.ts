import { clamp } from '../../experiment/numbers.ts';
import type { Signal } from '../signal.ts';
import { dot, gaussRule, integrationMatrix, lagrange } from './polynomials.ts';

/** One component e(ξ) of the field over a piece of time, scaled to ξ in [0, 1]. */
export interface PieceIntegrals {
  /** ∫ (ξ − ½)ᵏ e dξ, for k = 0 to 3 */
  powers: number[];
  /** ∫ (∫₀^ξ e)² dξ */
  nested: number;
}

/** Integrates one axis of the signals over a piece on which all of them are on and smooth. */
export type Rule = (signals: readonly Signal[], axis: number, start: number, end: number) => PieceIntegrals;

export function equispaced(count: number): number[] {
  return count === 1 ? [0.5] : Array.from({ length: count }, (_, k) => k / (count - 1));
}

export function component(signals: readonly Signal[], axis: number, t: number): number {
  let sum = 0;
  for (const { direction, value } of signals) if (direction[axis] !== 0) sum += direction[axis] * value(t);
  return sum;
}

/** The exact integrals of the polynomial through the field at the knots: Gauss–Legendre or Newton–Cotes. */
export function interpolatoryRule(knots: readonly number[]): Rule {
  const exact = gaussRule(knots.length + 2);
  const atExactKnots = exact.knots.map((xi) => lagrange(knots, xi));
  const basis = knots.map((_, i) => atExactKnots.map((values) => values[i]));
  const powerRows = [0, 1, 2, 3].map((k) => exact.knots.map((xi, j) => exact.weights[j] * (xi - 0.5) ** k));
  const integralRows = integrationMatrix(exact).map((row, j) => row.map((x) => Math.sqrt(exact.weights[j]) * x));
  const matrix = Float64Array.from([...powerRows, ...integralRows].flatMap((row) => basis.map((of) => dot(row, of))));

  const field = new Float64Array(knots.length);
  const sums = new Float64Array(powerRows.length + integralRows.length);
  return (signals, axis, start, end) => {
    // A knot on an end of the piece must not read the far side of a jump.
    const margin = Math.min(1e-15 * Math.max(Math.abs(start), Math.abs(end)), (end - start) / 2);
    const count = knots.length;
    for (let i = 0; i < count; i++) {
      field[i] = component(signals, axis, clamp(start + knots[i] * (end - start), start + margin, end - margin));
    }
    // Not `dot`: it sees many kinds of array, and would add half a microsecond to every step.
    for (let row = 0, at = 0; row < sums.length; row++) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += matrix[at++] * field[i];
      sums[row] = sum;
    }
    let nested = 0;
    for (let row = powerRows.length; row < sums.length; row++) nested += sums[row] * sums[row];
    return { powers: [sums[0], sums[1], sums[2], sums[3]], nested };
  };
}
