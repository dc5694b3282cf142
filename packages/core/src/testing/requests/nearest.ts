const SHOWN = 3

/** The few candidates that share most pairs of letters with `wanted` (Dice's coefficient). */
export function nearest(wanted: string, candidates: readonly string[]): string[] {
  const target = pairsOf(wanted)
  return [...new Set(candidates)]
    .map((text) => {
      const pairs = pairsOf(text)
      const shared = [...pairs].filter((pair) => target.has(pair)).length
      return { text, likeness: shared / (pairs.size + target.size) }
    })
    .toSorted((a, b) => b.likeness - a.likeness)
    .slice(0, SHOWN)
    .map(({ text }) => shorten(text))
}

function pairsOf(text: string): Set<string> {
  return new Set(
    Array.from({ length: Math.min(text.length, 2000) }, (_, index) => text.slice(index, index + 2)),
  )
}

export function shorten(text: string): string {
  return text.length > 400 ? `${text.slice(0, 400)}…` : text
}
