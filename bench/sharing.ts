// Whether the kernel's threads leave the machine to others.
import { setTimeout } from 'node:timers/promises';
import { createKernel } from '../src-solver/kernel/index.ts';
import { inChild } from './support/child.ts';
import { nameOf, onGrid, withReady, type Shape } from './support/problems.ts';
import { duration, percent, times, type Table } from './support/report.ts';
import { TURNS } from './support/timing.ts';

const SHAPES = [
  [150, 150],
  [64, 64, 64],
];

/** In milliseconds: the time that processes get to start, and the time over which they are measured. */
const [HEAD_START, WINDOW] = [1500, 2000];

/** The mean seconds of a step, on every thread there is, over a window that opens at a given time of day. */
export function meanStep(shape: Shape, opening: number): number {
  return withReady(onGrid(shape), {}, ({ propagator, wave, mesh }) => {
    const steps = mesh.steps(80, 80 + Math.min(8, propagator.batchSize));
    while (Date.now() < opening) propagator.advance(wave, steps);
    const [start, before] = [Date.now(), propagator.stepsTaken];
    do propagator.advance(wave, steps);
    while (Date.now() < opening + WINDOW);
    return (Date.now() - start) / 1000 / (propagator.stepsTaken - before);
  });
}

async function slowestOf(solves: number, shape: Shape): Promise<number> {
  const opening = Date.now() + HEAD_START;
  const children = Array.from({ length: solves }, () => inChild(import.meta.url, meanStep, shape, opening));
  return Math.max(...(await Promise.all(children)));
}

/** The share of one core that a kernel takes in the second after its last work. */
async function idleLoad(): Promise<number> {
  const kernel = createKernel(SHAPES[1]);
  kernel.fourier(kernel.wave(), 'forward');
  const before = process.cpuUsage();
  await setTimeout(1000);
  const { user, system } = process.cpuUsage(before);
  kernel.dispose();
  return (user + system) / 1e6;
}

export default async function (): Promise<Table[]> {
  const rows = [];
  for (const shape of SHAPES) {
    let [alone, together] = [Infinity, Infinity];
    for (let turn = 0; turn < TURNS; turn++) {
      alone = Math.min(alone, await slowestOf(1, shape));
      together = Math.min(together, await slowestOf(2, shape));
    }
    rows.push({
      Grid: nameOf(shape),
      'A step, alone': duration(alone),
      'Beside a second solve': duration(together),
      'Slow-down': times(together / alone),
    });
  }
  const note = `Each solve asks for every core, so a fair share is 2×. An idle kernel took ${percent(await idleLoad())} of a core.`;
  return [{ title: 'Two solves at once', rows, note }];
}
