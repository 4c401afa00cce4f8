import { totalmem } from 'node:os';
import { InputError } from '../experiment/errors.ts';
import type { Problem } from '../experiment/problem.ts';
import { pointCount, resolve } from '../experiment/resolve.ts';
import type { Experiment } from '../experiment/schema.ts';
import { nativeProblem } from '../kernel/index.ts';
import { schemeNamed } from '../schemes/catalogue.ts';
import { basisSize } from '../schemes/lanczos.ts';
import type { Scheme } from '../schemes/scheme.ts';

/** A forecast, good to a factor of two or three on a desktop machine. */
export interface Cost {
  bytes: number;
  secondsPerStep: number;
  /** Null under a tolerance, where the run finds its own. */
  steps: number | null;
}

/** Seconds for one stage, for each point and each doubling of the points. */
const STAGE_SECONDS = { native: 2.5e-10, js: 6e-9 };
/** Seconds to work out the stages of one step. */
const STEP_SECONDS = 2e-5;
/** The stages that an exponential by Lanczos or Chebyshev is taken to cost. */
const KRYLOV_STAGES = 50;

export function estimateCost(experiment: Experiment): Cost {
  const problem = resolve(experiment);
  const points = pointCount(problem.grid);
  const { inner } = likelyScheme(problem);
  const stages = typeof inner === 'string' ? KRYLOV_STAGES : inner.stages.length / 2;
  const stage = STAGE_SECONDS[nativeProblem() ? 'js' : 'native'] * points * Math.log2(points) + 1e-6;
  return {
    bytes: memoryFor(problem),
    secondsPerStep: stages * stage + STEP_SECONDS,
    steps: problem.time.steps ?? null,
  };
}

export function memoryFor(problem: Problem): number {
  const { grid, initial, record, time, dipole } = problem;
  const { inner, family, needsGradient } = likelyScheme(problem);
  const points = pointCount(grid);
  const levels = Math.max(record.levels, initial.kind === 'eigenstate' ? initial.index + 1 : 0);
  const krylov = typeof inner === 'string' || family === 'S1' ? basisSize(points) + 4 : 0;
  // At most: the state, the initial state and a scratch copy; two more under a tolerance; six for each level sought.
  const waves = 3 + (time.steps === undefined ? 2 : 0) + krylov + (levels > 0 ? 6 * (levels + 3) : 0);
  const tables = 2 + (needsGradient || record.spectrum ? grid.length : 0) + (dipole?.length ?? 0);
  return points * (16 * waves + 8 * tables);
}

export function machineMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

export function requireMemory(problem: Problem): void {
  const [needed, there] = [memoryFor(problem), machineMemory()];
  if (needed <= there) return;
  const gigabytes = (bytes: number): string => `${(bytes / 1e9).toFixed(1)} GB`;
  const shape = problem.grid.map(({ points }) => points).join(' × ');
  throw new InputError(
    'grid',
    `this run on ${shape} points needs ${gigabytes(needed)}, but the machine has ${gigabytes(there)}`,
  );
}

/** The default scheme takes a look at the grid to choose, which a forecast must not. */
function likelyScheme({ method, absorber, dipole, potential }: Problem): Scheme {
  return schemeNamed(method.scheme ?? (absorber || dipole || potential.kind === 'table' ? 'S3OMF85' : 'S2OMF76'));
}
