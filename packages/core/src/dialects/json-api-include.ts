import type { Codec } from '../http/codec.ts'
import { parseJson } from '../http/json.ts'
import type { ViaEmbed } from '../model/relations.ts'
import { isObject, mapValues, toArray } from '../util/data/objects.ts'

type Node = Record<string, unknown>

const keyOf = ({ type, id }: Node): string => JSON.stringify([type, String(id)])

/** Gives each relationship of the primary data an `included`: what its `data` points to, where the document has it. */
function linked(document: unknown): unknown {
  if (!isObject(document)) return document
  const [primary, included] = [document.data, document.included].map((part) => toArray(part).filter(isObject))
  const known = new Map([...primary!, ...included!].map((item) => [keyOf(item), item]))
  const find = (pointer: unknown): unknown =>
    isObject(pointer) ? (known.get(keyOf(pointer)) ?? pointer) : pointer
  const link = (item: unknown): unknown => {
    if (!isObject(item) || !isObject(item.relationships)) return item
    const relationships = mapValues(item.relationships, (own) =>
      isObject(own) && 'data' in own
        ? Object.defineProperty({ ...own }, 'included', {
            value: Array.isArray(own.data) ? own.data.map(find) : find(own.data),
          })
        : own,
    )
    return { ...item, relationships }
  }
  return { ...document, data: Array.isArray(document.data) ? document.data.map(link) : link(document.data) }
}

const format: Codec = {
  contentType: 'application/vnd.api+json',
  decode: (body) => linked(parseJson(body.text())),
}

/**
 * A relation that a JSON:API server puts into `included` when it is asked with `?include=`.
 *
 * @example
 * relations: { articles: { author: belongsTo('people', jsonApiInclude('author')) } }
 */
export function jsonApiInclude(relationship: string): ViaEmbed {
  return {
    embed: relationship,
    param: 'include',
    commas: true,
    key: `relationships.${relationship}.included`,
    format,
  }
}
