export type ChangeKind = 'added' | 'removed' | 'renamed' | 'breaking'

/** One difference between two imports that a caller can notice. */
export interface Change {
  readonly kind: ChangeKind
  readonly text: string
}

const TITLES: Readonly<Record<ChangeKind, string>> = {
  added: 'Added',
  removed: 'Removed',
  renamed: 'Renamed',
  breaking: 'Breaking',
}

/** What can break a program comes last, where a log ends. */
export function printChanges(changes: readonly Change[]): string {
  const sections = Object.entries(TITLES).flatMap(([kind, title]) => {
    // One line each, so that a description's text cannot pass for a line of the list.
    const lines = new Set(changes.flatMap((own) => (own.kind === kind ? `  ${oneLine(own.text)}` : [])))
    return lines.size > 0 ? [`${title} (${lines.size}):`, ...lines] : []
  })
  return sections.join('\n') || 'Nothing changed for callers'
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd')
}
