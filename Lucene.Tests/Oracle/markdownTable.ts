/** A table that reads well both in a terminal and pasted into the docs. All columns but the first align right. */
export function markdownTable(header: string[], rows: (string | number)[][]): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => cell.toLocaleString('en-US')));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  const pad = (cell: string, column: number): string =>
    column ? cell.padStart(widths[column]) : cell.padEnd(widths[0]);
  return [cells[0], rule, ...cells.slice(1)].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}
