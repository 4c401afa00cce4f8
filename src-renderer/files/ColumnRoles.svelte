<!-- The first rows of a table, with what each column holds. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Role } from '../../src-main/files/import/roles.ts';
  import type { TablePreview } from '../../src-main/files/import/upload.ts';
  import Button from '../controls/Button.svelte';
  import Select from '../controls/Select.svelte';
  import { choices } from '../controls/choices.ts';
  import { formatNumber } from '../format.ts';
  import type { TableImport } from './table-import.svelte.ts';

  const { table, preview }: { table: TableImport; preview: TablePreview } = $props();

  const PULSE_ROLES: Record<Role, string> = {
    t: 'Time',
    e: 'Value',
    ex: 'Along x',
    ey: 'Along y',
    ez: 'Along z',
    re: 'Real',
    im: 'Imaginary',
    intensity: 'Intensity',
    phase: 'Phase',
    _: 'Leave out',
  };
  const POTENTIAL_ROLES = { x: 'Position', v: 'Value', _: 'Leave out' };
  /** Past this many, a column is left out unless the user picks it. */
  const ASKED_COLUMNS = 5;

  const isPulse = untrack(() => table.opened.kind === 'pulse');
  const options = [
    { value: null, label: 'Choose…', disabled: true },
    ...choices<string>(isPulse ? PULSE_ROLES : POTENTIAL_ROLES),
  ];
  let chosen = $state<Record<number, string | null>>({});

  const roles = $derived(preview.roles.map((role, column) => chosen[column] ?? role ?? usualRole(column)));

  function usualRole(column: number): string | null {
    const first = isPulse ? 't' : 'x';
    if (column === 0 && !preview.roles.includes(first)) return first;
    return preview.roles.length > ASKED_COLUMNS ? '_' : null;
  }

  function choose(column: number, role: string | null): void {
    chosen[column] = role;
    if (!roles.includes(null)) confirm();
  }

  function confirm(): void {
    table.answer({ columns: roles.join(',') });
  }
</script>

<div class="scroller">
  <table>
    <caption class="hint">{preview.count.toLocaleString('en')} rows, which begin:</caption>
    <thead>
      <tr>
        {#each preview.headings as { name, unit }, column (column)}
          <th scope="col">
            <Select
              label={`Column ${column + 1}${name && `: ${name}`}${unit ? ` [${unit}]` : ''}`}
              {options}
              value={roles[column]}
              error={roles[column] ? undefined : table.faultOf('columns')}
              onchange={(role) => choose(column, role)}
            />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each preview.rows as row, k (k)}
        <tr>
          {#each row as value, column (column)}
            <td class={{ hint: roles[column] === '_' }}>{formatNumber(value, 6)}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
{#if table.faultOf('columns') && table.answers.columns === undefined && !roles.includes(null)}
  <div><Button onclick={confirm}>Use these columns</Button></div>
{/if}

<style>
  .scroller {
    overflow-x: auto;
  }
  table {
    table-layout: fixed;
  }
  caption {
    text-align: left;
  }
  th {
    width: 6.8rem;
    padding: 0.25rem 0.4rem 0.35rem 0;
    color: var(--text);
    vertical-align: top;
  }
  td {
    padding: 0.1rem 0.5rem;
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
