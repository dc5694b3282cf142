import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { transformSync } from 'rolldown/utils'
import { type Json, listOf } from '../description.ts'
import type { Loopback } from '../loopback.ts'
import { serverUrlOf } from '../oracle/request.ts'
import type { Secret } from '../oracle/security.ts'
import { letters } from '../oracle/values.ts'

export interface Loaded {
  readonly api: Json
  readonly client: Json
  /** The URL of the description's first server. */
  readonly base: string
}

/** Gives each secret under the name that the `Credentials` interface has for its scheme. */
function credentialsOf(index: string, secrets: readonly Secret[]): Record<string, unknown> {
  const members = /^export interface Credentials \{(.*?)^(\}|$\n^export)/ms.exec(index)?.[1] ?? ''
  const names = new Set(
    Array.from(members.replace(/\/\*\*.*?\*\//gs, '').matchAll(/(\w+)\?:/g), ([, name]) => name!),
  )
  return Object.fromEntries(
    secrets.flatMap(({ scheme, given }) => {
      const isNamed = (name: string): boolean => letters(name).includes(letters(scheme))
      const name = [...names].find((own) => letters(own) === letters(scheme)) ?? [...names].find(isNamed)
      return name !== undefined && names.delete(name) ? [[name, given]] : []
    }),
  )
}

/** Runs the generated files in `dir`, and makes a client as a user would: with credentials, and the default server. */
export function loadClient(
  dir: string,
  files: ReadonlyMap<string, string>,
  { document, secrets, loopback }: { document: Json; secrets: readonly Secret[]; loopback: Loopback },
): Loaded {
  for (const [name, text] of files) {
    // Node strips types too, but many times more slowly.
    const { code, errors } = transformSync(name, text, { tsconfig: false })
    if (errors.length > 0) throw new Error(`${name}: ${errors[0]!.message}`)
    writeFileSync(join(dir, name.replace(/\.ts$/, '.js')), code)
  }
  // Unlike `import()`, this bypasses a test runner's own transforms.
  const { api, createApiClient } = createRequire(import.meta.url)(join(dir, 'index.js'))
  const index = files.get('index.ts')!
  const base = serverUrlOf(listOf(document.servers)[0] ?? {})
  const client = createApiClient({
    ...(!/\bbaseUrl\?: string/.test(index) && { baseUrl: base }),
    ...(index.includes('credentials?: Credentials') && { credentials: credentialsOf(index, secrets) }),
    dispatcher: loopback.dispatcher,
    retry: false,
    timeout: 60_000,
  })
  return { api, client, base }
}
