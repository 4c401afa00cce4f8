import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { line } from '../main/files/runs.ts';
import { temporaryFolder } from '../support/folders.ts';
import { describeLab, openLab, type Lab } from '../support/lab.ts';
import { button, chooseTab, runDraft, type } from './user.ts';

describeLab('files in the lab', () => {
  let lab: Lab;
  beforeAll(async () => {
    lab = await openLab();
    await button(lab.page, 'Open').waitFor();
  });
  afterEach(() => expect(lab.errors).toEqual([]));
  afterAll(() => lab.close());

  const dialog = () => lab.page.getByRole('dialog');
  const choose = (name: string, label: string) => dialog().getByRole('combobox', { name }).selectOption({ label });

  async function drop(name: string, content: string | Uint8Array) {
    await lab.page.evaluate(
      ([name, base64]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, Buffer.from(content).toString('base64')],
    );
  }

  async function openExperiment(name: string) {
    await drop(`${name}.json`, Buffer.from(`\ufeff// mine\r\n${JSON.stringify({ ...line, name })}`, 'utf16le'));
    await lab.page.getByText(`Opened ${name}.json.`).waitFor();
  }

  async function save(opener: string, format: string) {
    await button(lab.page, opener).first().click();
    await choose('Format', format);
    return readFileSync(await lab.download(() => button(dialog(), 'Save').click()));
  }

  const savedDraft = async () => JSON.parse(String(await save('Export', 'Experiment: JSON')));

  test('an ambiguous pulse is previewed and asked about, and its samples end up in the experiment', async () => {
    await openExperiment('pulse');
    const path = join(temporaryFolder(), 'shot.csv');
    writeFileSync(path, '0;0;0\n0,5;0,25;0,125\n1;0;0\n');
    const [picker] = await Promise.all([
      lab.page.waitForEvent('filechooser'),
      button(lab.page, 'Import a pulse from a file').click(),
    ]);
    await picker.setFiles(path);
    await dialog().getByText("it isn't clear what its 3 columns hold").waitFor();
    expect(await button(dialog(), 'Import').isDisabled()).toBe(true);
    expect(await dialog().getByRole('cell').allInnerTexts()).toContain('0.125');

    await choose('Column 2', 'Real');
    await choose('Column 3', 'Imaginary');
    await choose('The values are', 'An envelope');
    await dialog().getByText('an envelope needs a carrier').waitFor();
    await type(lab.page, 'Carrier', '2');
    await dialog().getByText('no unit of time, so atomic units were assumed').waitFor();
    await button(dialog(), 'Import').click();
    expect((await savedDraft()).laser).toMatchObject([
      { times: [0, 0.5, 1], values: [0, 0.25, 0], frequency: 2, phase: 0 },
      { values: [0, 0.125, 0], frequency: 2, phase: Math.PI / 2 },
    ]);
  });

  test('columns named E1 and E2 are left for the user to choose', async () => {
    await openExperiment('pair');
    await drop('pair.dat', 't E1 E2\n0 0 0\n0.5 0.25 0.125\n1 0 0\n');
    await dialog().getByText("it isn't clear what its 3 columns").waitFor();
    await choose('Column 2', 'Real');
    await choose('Column 3', 'Imaginary');
    await dialog().getByText('complex values may be an envelope').waitFor();
    await button(dialog(), 'Cancel').click();
  });

  test('columns that are all guessed can be confirmed as they stand', async () => {
    await openExperiment('guessed');
    await drop('guessed.dat', 'foo, Re, Im\n0, 0, 0\n0.5, 0.25, 0.125\n1, 0, 0\n');
    await dialog().getByText("it isn't clear what its 3 columns").waitFor();
    await button(dialog(), 'Use these columns').click();
    await dialog().getByText('complex values may be an envelope').waitFor();
    expect(await button(dialog(), 'Use these columns').count()).toBe(0);
    await button(dialog(), 'Cancel').click();
  });

  test('a bad cell is refused with its line, and a dropped potential may bring its grid', async () => {
    await openExperiment('potential');
    await drop('bad.dat', '0 0\n1 <b>oops</b>\n2 0\n');
    await dialog().getByText('bad.dat, line 2: column 2 holds "<b>oops</b>"').waitFor();
    await button(dialog(), 'Cancel').click();

    await drop('well.csv', `x,V\n${Array.from({ length: 12 }, (_, k) => `${k - 6},${(k - 6) ** 2}`).join('\n')}`);
    await dialog().getByText('it covers x from -6 to 5').waitFor();
    await dialog().getByLabel("Take the file's points as the grid").check();
    await button(dialog(), 'Import').click();
    const { grid, potential } = await savedDraft();
    expect([grid, potential.values.slice(0, 2)]).toEqual([[{ min: -6, max: 6, points: 12 }], [36, 25]]);
    await chooseTab(lab.page, 'Pulses');
  });

  test('a run and a plot are exported, and a dropped bundle opens in the notebook', async () => {
    await openExperiment('exported');
    await runDraft(lab.page);
    expect(String(await save('Export figure', 'SVG'))).toMatch(/<svg .*width="85mm"/);
    expect(String(await save('Export', 'Figure: PDF'))).toMatch(/^%PDF/);
    expect(String(await save('Export', 'Data: CSV'))).toMatch(/^t,norm,/m);
    await drop('run.zip', await save('Export', 'Bundle for a repository'));
    await lab.page.getByText('Opened run.zip.').waitFor();
    await button(lab.page, 'Export').last().click();
    await lab.page.getByRole('dialog', { name: 'Export run 2' }).waitFor();
  });
});
