import type { ReactNode } from 'react'
import { type Kind, KINDS, type PanelState } from '../messages.ts'

const WORDS: Record<Kind, [tag: string, total: string]> = {
  call: ['API', 'Upstream calls'],
  hit: ['Hit', 'Cache hits'],
  retry: ['Retry', 'Retries'],
  token: ['Token', 'Tokens'],
  invalidated: ['Drop', 'Invalidated'],
}

export function Activity({ counts, entries }: Pick<PanelState, 'counts' | 'entries'>): ReactNode {
  return (
    <>
      <dl className="counts">
        {KINDS.map((kind) => (
          <div key={kind} data-kind={kind}>
            <dt>{WORDS[kind][1]}</dt>
            <dd>{counts[kind]}</dd>
          </div>
        ))}
      </dl>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so a keyboard must reach it */}
      <section className="log" aria-label="Events, newest first" tabIndex={0}>
        {entries.length === 0 && <p>Nothing yet. Open a post, or change one.</p>}
        <ol>
          {withHitsMerged(entries).map(({ id, kind, text, detail, failed }) => (
            <li key={id} data-kind={kind} data-failed={failed || undefined}>
              <b>{WORDS[kind][0]}</b> <code title={text}>{text}</code> <small>{detail}</small>
            </li>
          ))}
        </ol>
      </section>
    </>
  )
}

/** One read of the page is often several hits, which would push all else out of sight. */
function withHitsMerged(entries: PanelState['entries']): PanelState['entries'] {
  const runs: PanelState['entries'][number][][] = []
  for (const entry of entries) {
    const run = runs.at(-1)
    if (entry.kind === 'hit' && run?.[0]?.kind === 'hit') run.unshift(entry)
    else runs.push([entry])
  }
  return runs.map((run) => {
    if (run.length === 1) return run[0]!
    return {
      ...run[0]!,
      text: [...new Set(run.map(({ text }) => text))].join(' '),
      detail: `× ${run.length}`,
    }
  })
}
