// What an accurate answer costs, against Strang splitting at each peer's price for a stage.
import { readFileSync } from 'node:fs';
import { decodeNpy } from '../src-main/files/npy.ts';
import { solve, withOverrides, type Experiment } from '../src-solver/index.ts';
import { fftw, scipy } from './support/peers.ts';
import { preset, withReady } from './support/problems.ts';
import { duration, times, type Table } from './support/report.ts';
import { fastest, inTurns } from './support/timing.ts';

const [COARSE, FINE] = [1e-4, 1e-6];

export default function (): Table[] {
  const peers = { FFTW: fftw(), SciPy: scipy() };
  const rows = ['example-2', 'transfer-2d'].flatMap((name) => {
    const experiment = preset(name);
    const shape = experiment.grid.map(({ points }) => Number(points));
    const stages = Object.entries(peers).flatMap(([name, peer]) => (peer ? [[name, () => peer(shape)] as const] : []));
    const coarseStrang = stepsFor(COARSE, (steps) => errorOf(name, { scheme: 'Strang', steps }));
    return [COARSE, FINE].map((target) => {
      const steps = stepsFor(target, (steps) => errorOf(name, { steps }));
      const enough = withOverrides(experiment, { steps });
      const { ours, ...theirs } = inTurns({
        ours: () => [steppingTime(enough), fastest(() => solve(enough))],
        ...Object.fromEntries(stages),
      });
      const [stepping, whole] = ours;
      const strang = Math.round(coarseStrang * Math.sqrt(COARSE / target));
      const priced = Object.entries(theirs).map(([name, stage]) => {
        const seconds = strang * Math.min(...stage);
        return [`Strang on ${name}`, `${duration(seconds)} (${times(seconds / stepping)})`];
      });
      return {
        Problem: name,
        Error: target.toExponential(),
        Steps: steps,
        Stepping: duration(stepping),
        'Whole solve': duration(whole),
        "Strang's steps": strang.toLocaleString('en'),
        ...Object.fromEntries(priced),
      };
    });
  });
  const note =
    "The error is the L² distance from the reference state, and the scheme is S2OMF76. A whole solve adds set-up, observables and warnings. Strang's steps are found by running it to 1e-4, and follow its order from there; each is charged one stage, and the ratio is to our stepping.";
  return [{ title: 'Time to a given error', rows, note }];
}

function steppingTime(experiment: Experiment): number {
  return withReady(experiment, {}, ({ propagator, wave, mesh }) => fastest(() => propagator.follow(wave, mesh)));
}

function errorOf(name: string, method: { scheme?: string; steps: number }): number {
  const file = new URL(`../test/fixtures/reference/states/${name}.npy`, import.meta.url);
  const reference = Float64Array.from(decodeNpy(readFileSync(file), name).values);
  return withReady(withOverrides(preset(name), method), {}, ({ propagator, wave, mesh }) => {
    propagator.follow(wave, mesh);
    return propagator.system.distance(wave, propagator.system.kernel.wave(reference));
  });
}

/** The fewest steps that reach an error, to within 3%. */
function stepsFor(target: number, errorAt: (steps: number) => number): number {
  let enough = 32;
  while (errorAt(enough) > target) enough *= 2;
  let tooFew = enough / 2;
  while (enough - tooFew > Math.max(1, 0.03 * enough)) {
    const middle = Math.round((enough + tooFew) / 2);
    if (errorAt(middle) > target) tooFew = middle;
    else enough = middle;
  }
  return enough;
}
