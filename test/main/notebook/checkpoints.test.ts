import { expect, test } from 'vitest';
import { withNotebook } from '../../../src-main/notebook/notebook.ts';
import { solve } from '../../../src-solver/index.ts';
import { newNotebookPath } from '../../support/folders.ts';

/** Its waves take two slabs each, of unequal size. */
const wide = {
  format: 1,
  grid: [600, 500].map((points) => ({ min: -60, max: 60, points })),
  potential: '(x^2 + y^2)/2',
  initial: { kind: 'gaussian', centre: [1, 0], width: 1 },
  time: { end: 0.02, tolerance: 1e-3 },
  record: { samples: 2, frames: 0 },
};

/** Saves at each of the first few reports, and hands on the last of those checkpoints as plain arrays. */
const withSaved = (work) =>
  withNotebook(newNotebookPath(), (notebook) => {
    const { id, release } = notebook.runs.create(wide);
    let [reports, whole] = [0];
    const onProgress = (_, checkpoint) => {
      notebook.checkpoints.save(id, checkpoint, 7);
      whole = checkpoint();
      if (whole.pace.t > 0 && ++reports === 2) throw new Error('enough');
    };
    expect(() => solve(wide, { onProgress })).toThrow('enough');
    work(notebook, whole);
    release();
  });

const isSame = (a, b) => Buffer.from(a.buffer).equals(Buffer.from(b.buffer));

test('waves that were stored in slabs come back whole, and only the last checkpoint is kept', () =>
  withSaved(({ checkpoints, db }, whole) => {
    const { checkpoint, frames } = checkpoints.load(1);
    expect([frames, checkpoint.pace]).toEqual([7, whole.pace]);
    expect(isSame(checkpoint.state(), whole.state)).toBe(true);
    expect(isSame(checkpoint.companion(), whole.companion)).toBe(true);
    expect(isSame(whole.state, whole.companion)).toBe(false);
    expect(db.all(`SELECT DISTINCT name FROM blobs WHERE name GLOB 'checkpoint*'`)).toHaveLength(3);
  }));

test.for([
  ['a spoilt part', `UPDATE blobs SET checksum = checksum + 1 WHERE name GLOB '*-wave-1' AND part = 1`],
  ['a lost first part', `DELETE FROM blobs WHERE name GLOB '*-wave-0' AND part = 0`],
  ['a lost last part', `DELETE FROM blobs WHERE name GLOB '*-wave-0' AND part = 1`],
])('a checkpoint whose wave has %s is not used', ([, damage]) =>
  withSaved(({ checkpoints, db }) => {
    db.run(damage);
    expect(checkpoints.load(1)).toBeUndefined();
  }),
);
