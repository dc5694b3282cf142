import { isObject } from '../../util/data/objects.ts'

/** Holds the `outlineOf` the body that a gateway meant to send. */
export const OUTLINE_HEADER = 'restwright-outline'

/** A short hash of a JSON value's keys and of its arrays' lengths. No part of a value has the outline of the whole. */
export function outlineOf(value: unknown): string {
  return hashOf(describe(value))
}

export function hashOf(text: string): string {
  let hash = 0
  for (let index = 0; index < text.length; index++)
    hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0
  return hash.toString(36)
}

/** Where in `body` the gateway's result has been moved to, such as `data`. A body changed in other ways has none. */
export function findEnvelope(body: unknown, outline: string, depth = 2): string | undefined {
  if (depth === 0 || !isObject(body) || outlineOf(body) === outline) return undefined
  for (const [key, value] of Object.entries(body)) {
    if (outlineOf(value) === outline) return key
    const inner = findEnvelope(value, outline, depth - 1)
    if (inner !== undefined) return `${key}.${inner}`
  }
  return undefined
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return `[${value.length}]`
  if (!isObject(value)) return ''
  let text = ''
  for (const key of Object.keys(value)) if (value[key] !== undefined) text += `,${key}${describe(value[key])}`
  return `{${text.slice(1)}}`
}
