import type { Table, Target } from './benchmark.ts'

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2
}

export function formatTarget({ name, value, atMost }: Target): string {
  return `- ${name}: ${value.toFixed(2)}; target at most ${atMost}: ${value <= atMost ? 'met' : 'NOT MET'}`
}

export function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`
}

/** Markdown, so that a result can be pasted into the docs. */
export function formatTable([headings = [], ...rows]: Table): string {
  const widths = headings.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column]!.length)),
  )
  const rule = widths.map((width, column) => (column === 0 ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`))
  const align = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!)
  return [headings, rule, ...rows].map((row) => `| ${row.map(align).join(' | ')} |`).join('\n')
}
