/** What a sweep gains from a second core, and the memory that a long one takes. It runs the command itself. */
import { availableParallelism } from 'node:os';
import { peakOfCommand } from './support/command.ts';
import { duration, percent, times, type Table } from './support/report.ts';

const ROUNDS = 2;
const POINTS = 400;

const oscillator = (points: number, steps: number): object => ({
  format: 1,
  parameters: { A: 0.1 },
  grid: [{ min: -10, max: 10, points }],
  potential: 'x^2/2',
  initial: { kind: 'gaussian', centre: [0], width: 1 },
  laser: [{ kind: 'carrier', envelope: 'sin2', amplitude: 'A', frequency: 1, centre: 2, fwhm: 1 }],
  time: { end: 4, steps },
  record: { samples: 2, frames: 0 },
});

const sweep = (experiment: object, points: number, threads: number): Promise<number> =>
  peakOfCommand('sweep', experiment, `--vary A=0:1:${points} --threads ${threads} --out out`);

async function secondCore(): Promise<Table> {
  const experiment = oscillator(256, 200);
  const ways = [
    () => sweep(experiment, POINTS, 1),
    () => sweep(experiment, POINTS, 2),
    () => Promise.all([sweep(experiment, POINTS / 2, 1), sweep(experiment, POINTS / 2, 1)]),
  ];
  const best = ways.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [k, way] of ways.entries()) {
      const start = performance.now();
      await way();
      best[k] = Math.min(best[k], (performance.now() - start) / 1000);
    }
  }
  const [alone, workers, processes] = best;
  const row = {
    'One worker': duration(alone),
    'Two workers': duration(workers),
    Gain: times(alone / workers),
    'Two processes': duration(processes),
    'Their gain': times(alone / processes),
    'Share of it': availableParallelism() > 1 ? percent(processes / workers) : 'needs two cores',
    Target: '85%',
  };
  const note = `${POINTS} points, each 200 steps on 256 grid points; the two processes take half each. Whole commands, best of ${ROUNDS}.`;
  return { title: 'A sweep on a second core', rows: [row], note };
}

async function memory(): Promise<Table> {
  const rows = [];
  for (const points of [2500, 10_000]) {
    const start = performance.now();
    const peak = await sweep(oscillator(32, 4), points, 2);
    const seconds = (performance.now() - start) / 1000;
    rows.push({
      Points: points.toLocaleString('en'),
      Time: duration(seconds),
      'Peak memory': `${Math.round(peak / 1e6)} MB`,
    });
  }
  return { title: 'Memory of a long sweep', rows, note: 'The resident memory of the whole process, with two workers.' };
}

export default async function (): Promise<Table[]> {
  return [await secondCore(), await memory()];
}
