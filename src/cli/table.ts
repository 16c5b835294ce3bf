/** Formats rows as aligned columns. The last column wraps so that no line is longer than `width`. */
export function table(rows: readonly (readonly string[])[], width = Infinity): string {
  const columnWidths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) {
      columnWidths[column] = Math.max(columnWidths[column] ?? 0, cell.length);
    }
  }
  const lines = rows.map((row) => {
    const cells = row
      .slice(0, -1)
      .map((cell, column) => cell.padEnd((columnWidths[column] ?? 0) + 2));
    const start = cells.join('');
    const lastCell = wrap(row.at(-1) ?? '', width - start.length);
    return start + lastCell.join(`\n${' '.repeat(start.length)}`);
  });
  return lines.join('\n');
}

function wrap(text: string, width: number): string[] {
  const [first = '', ...words] = text.split(' ');
  const lines: string[] = [];
  let line = first;
  for (const word of words) {
    if (line.length + word.length < width) {
      line += ` ${word}`;
    } else {
      lines.push(line);
      line = word;
    }
  }
  return [...lines, line];
}
