import type { Stage, Term } from './kernel.ts';

const SPECTRAL = 0;
const LOCAL = 1;

let buffer = new Float64Array(1024);

/**
 * Stages as one list of numbers, so that they cross to native code at once. It is valid until the next call.
 *   spectral: 0, then (quadratic, linear) for each axis
 *   local:    1, phase, a count and that many (table, weight), and likewise for the squared terms and the damping
 */
export function packStages(stages: readonly Stage[], rank: number): Float64Array {
  let at = 0;
  for (const stage of stages) {
    const most = at + (stage.kind === 'spectral' ? 1 + 2 * rank : 7 + 2 * stage.terms.length);
    if (most > buffer.length) grow(2 * most);
    if (stage.kind === 'spectral') {
      if (stage.quadratic.length !== rank || stage.linear.length !== rank) {
        throw new RangeError(`The length of a spectral stage's parts must be ${rank}`);
      }
      buffer[at++] = SPECTRAL;
      for (let axis = 0; axis < rank; axis++) {
        buffer[at++] = stage.quadratic[axis];
        buffer[at++] = stage.linear[axis];
      }
    } else {
      buffer[at++] = LOCAL;
      buffer[at++] = stage.phase;
      at = packTerms(stage.terms, false, at);
      at = packTerms(stage.terms, true, at);
      buffer[at++] = stage.damping ? 1 : 0;
      if (stage.damping) at = packTerm(stage.damping, at);
    }
  }
  return buffer.subarray(0, at);
}

function packTerms(terms: readonly Term[], squared: boolean, start: number): number {
  let at = start + 1;
  for (const term of terms) if (Boolean(term.squared) === squared) at = packTerm(term, at);
  buffer[start] = (at - start - 1) / 2;
  return at;
}

function packTerm({ table, weight }: Term, at: number): number {
  buffer[at] = table.table;
  buffer[at + 1] = weight;
  return at + 2;
}

function grow(length: number): void {
  const larger = new Float64Array(length);
  larger.set(buffer);
  buffer = larger;
}
