import type { Client } from '@restwright/core'
import type { blog } from '../../blog.ts'
import type { Board } from './board.ts'

/** Writes the events of the server's client into the log. */
export function watchClient(client: Client<typeof blog>, board: Board): void {
  client.$on('response', ({ method, url, status, duration }) => {
    const detail = `${status} · ${Math.round(duration)} ms`
    board.log({ kind: 'call', text: `${method} ${pathOf(url)}`, detail, failed: status >= 400 })
  })
  client.$on('retry', ({ method, url, delay }) => {
    board.log({ kind: 'retry', text: `${method} ${pathOf(url)}`, detail: `in ${Math.round(delay)} ms` })
  })
  client.$on('cache', ({ type, path = '' }) => {
    if (type === 'hit') board.log({ kind: 'hit', text: path })
  })
  client.$on('invalidate', ({ targets }) => {
    // Every instance hears of every write, so one of them reports for all.
    if (!board.isFirst) return
    for (const { path, exact } of targets)
      board.log({ kind: 'invalidated', text: path, detail: exact ? 'any query' : 'and below' })
  })
}

function pathOf(url: string): string {
  const { pathname, search } = new URL(url)
  return pathname + search
}
