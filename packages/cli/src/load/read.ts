import { createReadStream, readFileSync, statSync } from 'node:fs'
import { isAbsolute, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { CliError } from '../errors.ts'
import { decode } from './decode.ts'
import { type Access, accessTo, isWeb, publicUrl, request } from './fetch.ts'
import { LIMITS } from './limits.ts'
import { parse } from './parse.ts'

/** A file or a response, parsed. */
export interface Source {
  /** After redirects. */
  readonly url: URL
  /** For messages. It holds no secret. */
  readonly name: string
  readonly text: string
  readonly value: unknown
  readonly headers?: Headers | undefined
}

export function isUrl(input: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(input)
}

/** Where a file or URL that the user gave is. */
export function locationOf(input: string): URL {
  if (!isUrl(input)) return pathToFileURL(input)
  const url = URL.canParse(input) ? new URL(input) : undefined
  if (url && (isWeb(url) || (url.protocol === 'file:' && !url.host))) return url
  throw new CliError('the URL is not a valid http, https or file URL')
}

export function shownPath(path: string): string {
  const near = relative('.', path)
  return near.startsWith('..') || isAbsolute(near) ? path : near || '.'
}

export function nameOf(url: URL): string {
  // A URL that lacks its scheme is taken for a path, and may hold secrets all the same.
  return isWeb(url)
    ? publicUrl(url)
    : shownPath(fileURLToPath(url)).replace(/\?.*=.*|^[^/\\]*:[^/\\]*@/gs, '')
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder; name a file in it',
  EACCES: 'permission is denied',
  ECONNREFUSED: 'the connection was refused',
  ENOTFOUND: 'the host was not found',
  TimeoutError: `no whole answer came within ${LIMITS.seconds} seconds`,
}

/** By its code alone, since the message of a failed request may quote the URL. */
export function causeOf(error: unknown): string {
  const { code, name, cause } = error as NodeJS.ErrnoException
  if (cause instanceof Error) return causeOf(cause)
  const kind = typeof code === 'string' ? code : name
  return CAUSES[kind] ?? `it failed with ${kind}`
}

/** Reads the files of one input, which share the limits and the headers. */
export class Reader {
  readonly #access: () => Access
  #bytes = 0
  #files = 0

  constructor(first: URL, headers: readonly string[] = []) {
    // `Headers` loads Node's whole HTTP client, which a local file does not need. Given headers are checked at once.
    let access = headers.length > 0 ? accessTo(first, headers) : undefined
    this.#access = () => (access ??= accessTo(first, headers))
  }

  async read(location: URL, assertAllowed?: (redirect: URL) => void): Promise<Source> {
    const name = nameOf(location)
    if (++this.#files > LIMITS.files)
      throw new CliError(`${name}: the input has more than ${LIMITS.files} files`)
    const { bytes, url, headers } = await this.#bytesOf(location, name, assertAllowed).catch(
      (error: unknown) => {
        throw error instanceof CliError ? error : new CliError(`${name}: ${causeOf(error)}`)
      },
    )
    const text = decode(bytes, name)
    return { url, name, text, headers, value: await parse(text, name) }
  }

  async #bytesOf(
    location: URL,
    name: string,
    assertAllowed?: (redirect: URL) => void,
  ): Promise<{ bytes: Uint8Array; url: URL; headers?: Headers }> {
    if (isWeb(location)) {
      const { response, url } = await request(location, this.#access(), assertAllowed)
      return { url, headers: response.headers, bytes: await this.#collect(response.body ?? [], name) }
    }
    const stats = statSync(location)
    // A pipe has no size to ask for.
    if (!stats.isFile())
      return { url: location, bytes: await this.#collect(createReadStream(location), name) }
    this.#count(stats.size, name)
    return { url: location, bytes: readFileSync(location) }
  }

  async #collect(
    stream: AsyncIterable<Uint8Array> | readonly Uint8Array[],
    name: string,
  ): Promise<Uint8Array> {
    const chunks: Uint8Array[] = []
    for await (const chunk of stream) {
      this.#count(chunk.length, name)
      chunks.push(chunk)
    }
    return Buffer.concat(chunks)
  }

  #count(bytes: number, name: string): void {
    this.#bytes += bytes
    if (this.#bytes > LIMITS.bytes)
      throw new CliError(`${name}: the input is larger than ${LIMITS.bytes / 2 ** 20} MiB`)
  }
}
