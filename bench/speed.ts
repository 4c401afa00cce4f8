// One step of S2OMF76 on each grid, beside five stages of each peer.
import { vectorPaths } from '../src-solver/kernel/index.ts';
import type { VectorPath } from '../src-solver/kernel/kernel.ts';
import { fftw, scipy, type Peer } from './support/peers.ts';
import { nameOf, stepTime, THREAD_COUNTS, type Shape } from './support/problems.ts';
import { duration, percent, times, type Table } from './support/report.ts';
import { inTurns } from './support/timing.ts';

const STAGES = 5;

/** Each grid, and the least ratio to FFTW that it should reach with AVX-512. */
const GRIDS: [Shape, number][] = [
  [[150, 150, 150], 2],
  [[150, 150], 2],
  [[1000], 1],
  [[128, 128, 128], 1],
  [[512, 512], 1],
  [[768], 1],
  [[65536], 1],
];

/** The smallest grids that take a second thread, where it has the least to gain. */
const SMALLEST_THREADED = [[16384], [128, 128], [26, 26, 26]];

export default function (): Table[] {
  const peers = { FFTW: fftw(), SciPy: scipy() };
  const paths = vectorPaths().filter((path, index) => index === 0 || path !== 'portable');
  const [steps, ratios, threading]: Table['rows'][] = [[], [], []];
  for (const [shape, target] of GRIDS) {
    const Grid = nameOf(shape);
    const contenders: Record<string, Contender> = {};
    for (const vectorPath of paths) contenders[vectorPath] = ours(shape, vectorPath);
    if (peers.FFTW) contenders.FFTW = theirs(shape, peers.FFTW);
    const seconds = inTurns(contenders);
    if (peers.SciPy) seconds.SciPy = theirs(shape, peers.SciPy)();
    seconds.js = [stepTime(shape, { backend: 'js' })];

    const best = (name: string): number => Math.min(...seconds[name]);
    const cells = (names: string[], cell: (name: string) => string): Record<string, string> =>
      Object.fromEntries(names.map((name) => [name, cell(name)]));
    const names = Object.keys(seconds);
    steps.push({ Grid, ...cells(names, (name) => duration(best(name))) });
    if (!seconds.FFTW) continue;
    const others = names.filter((name) => name !== 'FFTW');
    ratios.push({ Grid, Target: `${target}×`, ...cells(others, (name) => times(best('FFTW') / best(name))) });
    if (paths.length > 0 && THREAD_COUNTS.length > 1) {
      threading.push({ Grid, ...secondThread(seconds[paths[0]], seconds.FFTW) });
    }
  }
  if (threading.length > 0) {
    for (const shape of SMALLEST_THREADED) {
      const { native, FFTW } = inTurns({ native: ours(shape), FFTW: theirs(shape, peers.FFTW!) });
      threading.push({ Grid: nameOf(shape), ...secondThread(native, FFTW) });
    }
  }
  return [
    {
      title: 'Time for one step',
      rows: steps,
      note: 'The fastest of many, taken in turns, each at its best thread count. A peer is charged five stages.',
    },
    { title: 'Speed against FFTW', rows: ratios, note: 'The target is for AVX-512.' },
    {
      title: 'A second thread',
      rows: threading,
      note: "In 3D the speed-up should be at least 85% of FFTW's. Grids of under 16,384 points keep to one thread.",
    },
  ].filter(({ rows }) => rows.length > 0);
}

/** Measures the seconds of a step, for each of `THREAD_COUNTS`. */
type Contender = () => number[];

function ours(shape: Shape, vectorPath?: VectorPath): Contender {
  return () => THREAD_COUNTS.map((threads) => stepTime(shape, { vectorPath, threads }));
}

function theirs(shape: Shape, peer: Peer): Contender {
  return () => peer(shape).map((stage) => STAGES * stage);
}

function secondThread([one, two]: number[], [peerOne, peerTwo]: number[]): Record<string, string> {
  return {
    'One thread': duration(one),
    'Two threads': duration(two),
    'Speed-up': times(one / two),
    "FFTW's speed-up": times(peerOne / peerTwo),
    "Share of FFTW's": percent(one / two / (peerOne / peerTwo)),
  };
}
