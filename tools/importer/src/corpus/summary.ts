import type { Outcome } from '../conformance/check-conformance.ts'
import type { Result } from './result.ts'

const LABELS: Readonly<Record<Outcome, string>> = {
  conforming: 'Conforming',
  reported: 'Not conforming, with a loss in report.json',
  silent: 'Not conforming, and silent',
  'no sample': 'No sample',
}

const MOST_KINDS = 25

function share(part: number, whole: number): string {
  return `${part} (${((100 * part) / (whole || 1)).toFixed(2)}%)`
}

/** The kinds of fault among operations with one outcome, the commonest first, each with an example. */
function kindsOf(results: readonly Result[], outcome: Outcome): string[] {
  const kinds = new Map<string, { count: number; example: string }>()
  for (const { name, others } of results) {
    for (const { at, faults } of others.filter((own) => own.outcome === outcome)) {
      for (const { topic, kind, detail } of faults) {
        const key = `${topic}: ${kind}`
        const { count = 0, example = `${name}, ${at}: ${detail}` } = kinds.get(key) ?? {}
        kinds.set(key, { count: count + 1, example })
      }
    }
  }
  return [...kinds]
    .toSorted(([, a], [, b]) => b.count - a.count)
    .slice(0, MOST_KINDS)
    .map(
      ([key, { count, example }]) =>
        `  ${count} × ${key}\n      ${example.replaceAll('\n', ' ').slice(0, 240)}`,
    )
}

export function summaryOf(results: readonly Result[]): string {
  const sum = (count: (result: Result) => number | undefined): number =>
    results.reduce((total, result) => total + (count(result) ?? 0), 0)
  const operations = sum(({ counts }) => Object.values(counts).reduce((a, b) => a + b, 0))
  const lists = sum(({ paging }) => paging?.lists)
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [title, ...lines, ''] : []
  return [
    ...section('Faults that the report names:', kindsOf(results, 'reported')),
    ...section('Silent faults:', kindsOf(results, 'silent')),
    ...section(
      'Failures:',
      results.flatMap(({ name, failure, compileFaults = [] }) =>
        [...(failure ? [failure] : []), ...compileFaults.slice(0, 10)].map(
          (text) => `  ${name}: ${text.slice(0, 300)}`,
        ),
      ),
    ),
    `Descriptions: ${results.length}`,
    `Operations: ${operations}`,
    ...Object.entries(LABELS).map(
      ([outcome, label]) =>
        `${label}: ${share(
          sum(({ counts }) => counts[outcome as Outcome]),
          operations,
        )}`,
    ),
    `Lists with paging parameters: ${lists}, of which with paging: ${share(
      sum(({ paging }) => paging?.paged),
      lists,
    )}`,
  ].join('\n')
}
