import type { PathTarget } from '../paths/targets.ts'
import { isObject } from '../util/data/objects.ts'

interface Invalidation {
  readonly api: string
  /** The client that sent it. */
  readonly sender: string
  readonly targets: readonly PathTarget[]
  readonly origin?: string | undefined
}

const VERSION = 1

export const invalidationChannel = (prefix: string): string => `${prefix}:invalidate`

export function writeMessage(invalidation: Invalidation): string {
  return JSON.stringify({ version: VERSION, ...invalidation })
}

/** Gives `undefined` for anything but a whole message of this version. */
export function readMessage(text: string): Invalidation | undefined {
  try {
    const { version, api, sender, targets, origin } = JSON.parse(text) as Record<string, unknown>
    if (version !== VERSION || typeof api !== 'string' || typeof sender !== 'string') return undefined
    if (origin !== undefined && typeof origin !== 'string') return undefined
    if (!Array.isArray(targets) || targets.length === 0 || !targets.every(isTarget)) return undefined
    return { api, sender, targets: targets.map(({ path, exact }) => ({ path, exact })), origin }
  } catch {
    return undefined
  }
}

function isTarget(value: unknown): value is PathTarget {
  return isObject(value) && typeof value.path === 'string' && typeof value.exact === 'boolean'
}
