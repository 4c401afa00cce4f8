import type { LocalStage, Term } from '../kernel/kernel.ts';
import type { System } from '../model/system.ts';

/** W = −(ih/ε)(V₀ − iΓ + field·μ) + (i/ε) κq·∇V₀ + i·phase */
export interface PotentialExponent {
  h: number;
  field: readonly number[];
  q?: readonly number[];
  phase: number;
}

/** The exponent bW + gU, with U = (2ih³/ε) Σ κⱼ(∂ⱼV₀ + fieldⱼ)². */
export function potentialStage(system: System, { h, field, q, phase }: PotentialExponent, b = 1, g = 0): LocalStage {
  const { kappa, absorption } = system;
  const { epsilon } = system.problem;
  const w = (-b * h) / epsilon;
  const u = (2 * g * h * h * h) / epsilon;
  const terms: Term[] = [{ table: system.potential, weight: w }];
  if (g !== 0) terms.push(...system.gradientSquared(u));
  let constant = b * phase;
  for (let axis = 0; axis < kappa.length; axis++) {
    const slope = kappa[axis] * (2 * u * field[axis] + (q ? (b * q[axis]) / epsilon : 0));
    if (slope !== 0) terms.push({ table: system.gradient(axis), weight: slope });
    if (field[axis] !== 0) terms.push({ table: system.coupling(axis), weight: w * field[axis] });
    constant += u * kappa[axis] * field[axis] * field[axis];
  }
  return { kind: 'local', phase: constant, terms, damping: absorption && { table: absorption, weight: -w } };
}
