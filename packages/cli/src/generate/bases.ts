import { camelCase, Names, startingWithLetter } from './code/names.ts'
import type { Operation } from './operations/operation.ts'
import { isRelativeServer, serverUrl } from './operations/servers.ts'
import { listOf, type Node } from './schemas/document.ts'

export function serversOf(document: Node, source: string | undefined): string[] {
  const declared = listOf(document.servers).flatMap((server) => serverUrl(server) ?? [])
  const absolute = (url: string): string =>
    source && !/^https?:|\{/.test(url)
      ? serverUrl({ url: new URL(url || '/', source).href.split('?')[0] })!
      : url
  return [...new Set((declared.length > 0 || !source ? declared : ['']).map(absolute))]
}

/** A name for each server that only some operations have, by its URL. `before` has the earlier names. */
export function basesOf(
  operations: readonly Operation[],
  before?: ReadonlyMap<string, string>,
): Map<string, string> {
  const names = new Names(Object.getOwnPropertyNames(Object.prototype))
  const urls = new Set(
    operations.flatMap(({ server }) => (server && !isRelativeServer(server) ? server : [])),
  )
  const kept = new Map(
    [...(before ?? [])].flatMap(([url, name]) => (urls.has(url) ? [[url, names.take(name)]] : [])),
  )
  return new Map(
    [...urls].map((url) => [
      url,
      kept.get(url) ?? names.take(startingWithLetter(camelCase(url.split(/[/.]/)[2] ?? ''), 'server')),
    ]),
  )
}
