import { createHash } from 'node:crypto'

export interface Script {
  readonly source: string
  readonly sha: string
}

/** One run of a script. */
export interface Command {
  readonly script: Script
  readonly keys: readonly string[]
  readonly args: readonly (string | number)[]
}

export function defineScript(source: string): Script {
  return { source, sha: createHash('sha1').update(source).digest('hex') }
}

/** The version of the stored forms is part of each key. The rest is hashed, since it may name a user. */
export function keyOf(prefix: string, kind: string, parts: readonly unknown[]): string {
  return `${prefix}:v1:${kind}:${createHash('sha256').update(JSON.stringify(parts)).digest('base64url')}`
}

export async function evaluate(
  redis: { sendCommand(args: string[]): Promise<unknown> },
  { script, keys, args }: Command,
): Promise<unknown> {
  const rest = [keys.length, ...keys, ...args].map(String)
  try {
    return await redis.sendCommand(['EVALSHA', script.sha, ...rest])
  } catch (error) {
    if (!(error as Error).message.startsWith('NOSCRIPT')) throw error
    return redis.sendCommand(['EVAL', script.source, ...rest])
  }
}
