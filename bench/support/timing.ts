export const TURNS = 6;

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The least time that `work` takes, in seconds. It is repeated `rounds` times, and then until `seconds` have passed. */
export function fastest(work: () => unknown, { rounds = 3, seconds = 0.5 } = {}): number {
  let best = Infinity;
  for (let round = 0, spent = 0; round < rounds || spent < seconds; round++) {
    const time = timed(work);
    best = Math.min(best, time);
    spent += time;
  }
  return best;
}

/** The best times of several turns each: a virtual machine has slow spells, which must not fall on one side alone. */
export function inTurns(contenders: Record<string, () => number[]>): Record<string, number[]> {
  const best: Record<string, number[]> = {};
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [name, measure] of Object.entries(contenders)) {
      best[name] = measure().map((seconds, k) => Math.min(seconds, best[name]?.[k] ?? Infinity));
    }
  }
  return best;
}
