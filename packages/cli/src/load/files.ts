import { realpathSync, statSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { CliError } from '../errors.ts'
import { isWeb } from './fetch.ts'
import { causeOf, nameOf, Reader, type Source } from './read.ts'
import { percentDecoded } from './tree.ts'

export interface Permissions {
  readonly allowRemoteRefs?: boolean | undefined
  readonly allowOutsideRefs?: boolean | undefined
}

/** The files of a description. Each is read once, and only if a reference may lead to it. */
export class Files {
  readonly root: Source
  readonly #reader: Reader
  readonly #permissions: Permissions
  readonly #folder: string
  readonly #sources = new Map<string, Source>()

  static async open(
    location: URL,
    options: Permissions & { readonly headers?: readonly string[] | undefined },
  ): Promise<Files> {
    const reader = new Reader(location, options.headers)
    const root = await reader.read(location)
    return new Files(
      isWeb(location) || !statSync(location).isFile()
        ? root
        : { ...root, url: pathToFileURL(realpathSync(location)) },
      reader,
      options,
    )
  }

  private constructor(root: Source, reader: Reader, permissions: Permissions) {
    this.root = root
    this.#reader = reader
    this.#permissions = permissions
    this.#folder = folderOf(root.url)
    this.#sources.set(root.url.href, root)
    if (isWeb(root.url)) this.#sources.set(root.url.origin + root.url.pathname, root)
  }

  /** Of all the text that was read. */
  get length(): number {
    return [...new Set(this.#sources.values())].reduce((sum, { text }) => sum + text.length, 0)
  }

  /** The file at the part of a reference before its `#`. */
  async get(address: string, from: Source): Promise<Source> {
    if (address === '') return from
    if (!URL.canParse(address, from.url.href)) throw new CliError('it is neither a path nor a URL')
    const url = new URL(address, from.url)
    const known = this.#sources.get(url.href)
    if (known && isWeb(from.url) === isWeb(url)) return known
    if (!isWeb(url) && (isWeb(from.url) || url.protocol !== 'file:' || url.host !== this.root.url.host))
      throw new CliError(
        isWeb(from.url)
          ? 'a description from the web may refer only to the web'
          : 'it is neither a local file nor on the web',
      )
    this.#assertAllowed(url)
    const real = isWeb(url) ? url : realFile(url)
    this.#assertAllowed(real)
    const source =
      this.#sources.get(real.href) ?? (await this.#reader.read(real, (next) => this.#assertAllowed(next)))
    this.#sources.set(url.href, source).set(real.href, source)
    return source
  }

  #assertAllowed(url: URL): void {
    if (folderOf(url).startsWith(this.#folder) && !/%2f|%5c/i.test(url.pathname)) return
    const { allowRemoteRefs, allowOutsideRefs } = this.#permissions
    if (isWeb(url) && !allowRemoteRefs)
      throw new CliError(`it leads to ${nameOf(url)}; pass --allow-remote-refs to fetch that`)
    if (!isWeb(url) && !allowOutsideRefs)
      throw new CliError("it leads outside the description's folder; pass --allow-outside-refs to read that")
  }
}

/** Spelled in one way, since `URL` and `pathToFileURL` escape different characters. */
function folderOf({ protocol, host, pathname }: URL): string {
  return `${protocol}//${host}${percentDecoded(pathname.slice(0, pathname.lastIndexOf('/') + 1))}`
}

function realFile(url: URL): URL {
  try {
    if (statSync(url).isFile()) return pathToFileURL(realpathSync(url))
  } catch (error) {
    throw new CliError(causeOf(error))
  }
  throw new CliError('it is not a file')
}
