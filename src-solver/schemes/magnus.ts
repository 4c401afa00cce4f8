/**
 * The Magnus schemes. With Ṽ = V₀ + r·x, the sixth-order exponent is
 *
 *     Θ = ihεΔκ − κs·∇ − (ih/ε)Ṽ + (i/ε)κq·∇V₀ + [Δκ, κp·∇V₀] + c
 *
 * and a step is exp(L/2) exp(C/2) exp(T + W) exp(C/2) exp(L/2). The families differ in how they share Θ out.
 */
import { mapAxes } from '../experiment/numbers.ts';
import type { LocalStage, Table } from '../kernel/kernel.ts';
import type { Moments, MomentsOfStep } from '../laser/moments.ts';
import type { System } from '../model/system.ts';
import { chebyshev } from './chebyshev.ts';
import { lanczos } from './lanczos.ts';
import { commutator, sumOf, Workspace, type Operator } from './operators.ts';
import { potentialStage, type PotentialExponent } from './potential-stage.ts';
import type { Factor, Scheme, StepFactors } from './scheme.ts';

interface Parts {
  /** The factors before exp(T + W), which follow it again in reverse. */
  outer: Factor[];
  /** T = ihεΔκ − κ·shift·∇ */
  shift?: readonly number[];
  W: PotentialExponent;
}

const times = (factor: number, vector: readonly number[]): number[] => mapAxes(vector, (value) => factor * value);

export function magnus(system: System, momentsOver: MomentsOfStep, scheme: Scheme): StepFactors {
  const { kappa } = system;
  const { epsilon } = system.problem;
  const { family, inner } = scheme;
  const space = new Workspace(system.kernel);
  const dotKappa = (a: readonly number[]): number => a.reduce((sum, value, axis) => sum + kappa[axis] * value, 0);

  /** The exponent i Σ weightⱼ·tableⱼ. A table with no weight is never made. */
  const alongAxes = (weights: number[], table: (axis: number) => Table): LocalStage => ({
    kind: 'local',
    phase: 0,
    terms: weights.flatMap((weight, axis) => (weight === 0 ? [] : { table: table(axis), weight })),
  });

  /** share·[Δκ, f] = [i·share·f, iΔκ], with f = κp·∇V₀ */
  const magnusCommutator = (p: number[], share: number): Operator => {
    const weights = p.map((value, axis) => share * kappa[axis] * value);
    const f = alongAxes(weights, (axis) => system.gradient(axis));
    return commutator(space, f, system.kinetic(1 / epsilon));
  };

  function parts({ r, s, q, p, c }: Moments, h: number): Parts {
    if (family === 'MaSt') return { outer: [system.kinetic(0, times(1 / 2, s))], W: { h, field: r, phase: 0 } };

    const W = { h, field: r, q, phase: dotKappa(c) / epsilon };
    if (family === 'Magnus') return { outer: [], shift: s, W };
    if (family === 'S1') {
      return { outer: [lanczos(space, magnusCommutator(p, 1 / 2), scheme.commutatorDegree)], shift: s, W };
    }

    // C = −(12/h²) κp·∇
    const halfShift = mapAxes(p, (value) => (6 * value) / (h * h));
    const halfC = system.kinetic(0, halfShift);
    const shift = mapAxes(s, (value, axis) => value - 2 * halfShift[axis]);
    if (family === 'S2') return { outer: [halfC], shift, W };

    // L = −6i q·x/(h²ε), and W = −(ih/ε)Ṽ − L + c − (i/ε)κq·r
    const halfKick = q.map((value) => (-3 * value) / (h * h * epsilon));
    const field = r.map((value, axis) => value - (6 * q[axis]) / (h * h * h));
    const phase = W.phase - dotKappa(q.map((value, axis) => value * r[axis])) / epsilon;
    return { outer: [alongAxes(halfKick, (axis) => system.coupling(axis)), halfC], shift, W: { h, field, phase } };
  }

  const innerHalf = typeof inner === 'string' ? [] : inner.stages.slice(0, (inner.stages.length + 1) / 2);

  /** The factors of exp(T + W) up to the central one. Every splitting is a palindrome. */
  function middle({ shift, W }: Parts, { p }: Moments, h: number): Factor[] {
    if (typeof inner !== 'string') {
      return innerHalf.map((stage) => {
        if (stage.kind === 'W') return potentialStage(system, W, stage.b, stage.g);
        return system.kinetic(stage.a * h, shift && times(stage.a, shift));
      });
    }
    const [kinetic, potential] = [system.kinetic(h, shift), potentialStage(system, W)];
    if (inner === 'Chebyshev') return [chebyshev(system, space, kinetic, potential)];
    return [
      lanczos(space, sumOf(space, [kinetic, potential], family === 'Magnus' ? magnusCommutator(p, 1) : undefined)),
    ];
  }

  return (t, h) => {
    const moments = momentsOver(t, h);
    const step = parts(moments, h);
    const factors = step.outer;
    for (const factor of middle(step, moments, h)) factors.push(factor);
    for (let k = factors.length - 2; k >= 0; k--) factors.push(factors[k]);
    return factors;
  };
}
