// Peak memory in 3D, and the cost of a grid far larger than any cache.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Experiment } from '../src-solver/index.ts';
import { peakOfCommand } from './support/command.ts';
import { nameOf, onGrid, pointsOf, withReady, type Shape } from './support/problems.ts';
import { duration, times, type Table } from './support/report.ts';
import { timed } from './support/timing.ts';

const [USUAL, LARGE] = [150, 320].map((points) => [points, points, points]);

/** Example 4's own step. */
const STEP = 0.01;
const TURNS = 8;

const megabytes = (bytes: number): string => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;

const fixed = (steps: number): Partial<Experiment> => ({ time: { end: steps * STEP, steps } });
const chosen = { time: { end: STEP, tolerance: 1e-6 } };
const oblique = { laser: onGrid(USUAL).laser!.map((pulse) => ({ ...pulse, direction: [1, 1, 1] })) };
const formula = { initial: { kind: 'formula', re: 'exp(-(x^2 + y^2 + z^2)/0.002)' } } as const;

/** The start of Example 4, with these changes. */
const RUNS: [Shape, string, Partial<Experiment>][] = [
  [USUAL, '4 steps', fixed(4)],
  [USUAL, '40 steps', fixed(40)],
  [USUAL, '4 steps, laser along (1, 1, 1), start from a formula', { ...fixed(4), ...oblique, ...formula }],
  [USUAL, 'tolerance', chosen],
  [USUAL, 'tolerance, laser along (1, 1, 1)', { ...chosen, ...oblique }],
  [USUAL, 'tolerance, start from a formula', { ...chosen, ...formula }],
  [LARGE, '2 steps', fixed(2)],
  [LARGE, 'tolerance, laser along (1, 1, 1)', { ...chosen, ...oblique }],
];

/** Seconds for each point of one step on the two grids: the best of several, taken in turns. */
function pointStepTimes(): number[] {
  return withReady(onGrid(USUAL), {}, (usual) =>
    withReady(onGrid(LARGE), {}, (large) => {
      const best = [Infinity, Infinity];
      for (let turn = 0; turn < TURNS; turn++) {
        [usual, large].forEach(({ propagator, wave, mesh }, k) => {
          const seconds = timed(() => propagator.advance(wave, [mesh.step(mesh.count / 2)]));
          best[k] = Math.min(best[k], seconds / pointsOf(propagator.system.kernel.shape));
        });
      }
      return best;
    }),
  );
}

export default async function (): Promise<Table[]> {
  execFileSync(process.execPath, [join(import.meta.dirname, '../scripts/build.js')], { stdio: 'pipe' });
  const peaks = [];
  for (const [shape, Run, changes] of RUNS) {
    const flags = `--save --checkpoint-every ${Math.round(pointsOf(shape) / 1e6)}`;
    peaks.push({
      Grid: nameOf(shape),
      Run,
      Peak: megabytes(await peakOfCommand('run', { ...onGrid(shape), ...changes }, flags)),
      Limit: megabytes(100 * pointsOf(shape) + 200e6),
    });
  }
  const [usual, large] = pointStepTimes();
  const scaling = { [nameOf(USUAL)]: duration(usual), [nameOf(LARGE)]: duration(large) };
  return [
    {
      title: 'Peak memory',
      rows: peaks,
      note: 'The whole of `pulsewell run --save` on Example 4, with default recording and frequent checkpoints. The limit is 100 bytes a point plus 200 MB.',
    },
    {
      title: 'Time for each point and step',
      rows: [{ ...scaling, Ratio: times(large / usual), Target: 'under 1.5×' }],
      note: 'One step to a call on both grids, as in Example 4 with default recording.',
    },
  ];
}
