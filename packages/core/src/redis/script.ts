import { createHash } from 'node:crypto'
import { type Connection, isReply } from './connections/connection.ts'

export interface Script {
  readonly source: string
  readonly sha: string
}

/** One run of a script. */
export interface Command {
  readonly script: Script
  readonly keys: readonly string[]
  readonly args: readonly (string | number)[]
  /** On a cluster, ends each key as its hash tag, so that they all lie in one slot. */
  readonly group?: string
  /** Once Redis has refused it, it is run until Redis takes it. These replace `args` that would do harm by then. */
  readonly trialArgs?: readonly (string | number)[]
}

export function defineScript(source: string): Script {
  return { source, sha: createHash('sha1').update(source).digest('hex') }
}

/** The version of the stored forms is part of each key. The rest is hashed, since it may name a user. */
export function keyOf(prefix: string, kind: string, parts: readonly unknown[]): string {
  return `${prefix}:v1:${kind}:${hashOf(parts)}`
}

export function hashOf(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url')
}

/** A key as a command names it, from the key as Redis holds it. */
export function withoutGroup(key: string): string {
  return key.replace(/\{[\w-]+\}$/, '')
}

export async function evaluate(redis: Connection, { script, keys, args, group }: Command): Promise<unknown> {
  const stored = redis.sharded && group ? keys.map((key) => `${key}{${group}}`) : keys
  const rest = [stored.length, ...stored, ...args].map(String)
  try {
    return await redis.send(['EVALSHA', script.sha, ...rest], stored[0]!)
  } catch (error) {
    if (!isReply(error, 'NOSCRIPT')) throw error
    return redis.send(['EVAL', script.source, ...rest], stored[0]!)
  }
}
