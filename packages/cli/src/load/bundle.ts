import { CliError } from '../errors.ts'
import type { Files } from './files.ts'
import { type Kind, kindOfChild, sectionsOf } from './kinds.ts'
import { assertWithinLimits } from './limits.ts'
import { placeOf } from './parse.ts'
import type { Source } from './read.ts'
import {
  childOf,
  isTree,
  keysOf,
  percentDecoded,
  referenceTo,
  setChild,
  type Tree,
  treeOf,
  valueAt,
} from './tree.ts'

/** A value, and the file that its references are relative to. */
interface Found {
  readonly value: unknown
  readonly source: Source
}

interface Reference {
  readonly node: Tree
  readonly kind: Kind
  readonly source: Source
  readonly parent: object
  readonly key: string
}

function isReference(value: unknown): value is Tree & { $ref: string } {
  return isTree(value) && typeof value.$ref === 'string'
}

/** Makes one document of a description's files. A schema keeps its name: the root's for it, or else its key or file's. */
export async function bundle(files: Files): Promise<Tree> {
  return new Bundler(files).run()
}

class Bundler {
  readonly #files: Files
  readonly #document: Tree
  readonly #sections: ReadonlyMap<Kind, readonly string[]>
  readonly #queue: Reference[] = []
  /** What each reference said, before it was pointed into the document. */
  readonly #written = new Map<Tree, string>()
  readonly #walked = new Set<unknown>()
  /** The reference to each value that has a name in the document. */
  readonly #homes = new Map<unknown, string>()
  /** The same, by `$id` or `$anchor`. */
  readonly #identified = new Map<string, string>()
  /** The file of each value that was moved into another's place. */
  readonly #origins = new Map<unknown, Source>()
  /** Keys beside a `$ref` are laid over its target last, when that holds no more references. */
  readonly #overrides: (() => void)[] = []
  readonly #counts = new Map<string, number>()

  constructor(files: Files) {
    this.#files = files
    this.#document = files.root.value as Tree
    this.#sections = sectionsOf(this.#document.openapi === undefined)
  }

  async run(): Promise<Tree> {
    const { root } = this.#files
    for (const [kind, keys] of this.#sections) await this.#claimNames(kind, keys)
    this.#walk(this.#document, 'other', root)
    // The queue grows while it is read.
    for (const reference of this.#queue) await this.#settle(reference)
    for (const override of this.#overrides.toReversed()) override()
    if (this.#written.size > 0) assertWithinLimits(this.#document, this.#files.length, root.name)
    return this.#document
  }

  /** What the root declares, even through other files, is known by the name that it has there. */
  async #claimNames(kind: Kind, keys: readonly string[]): Promise<void> {
    let found: Found = { value: this.#document, source: this.#files.root }
    for (const key of keys) {
      const parent = found.value
      const value = childOf(parent, key)
      found = await this.#end({ value, source: this.#origins.get(value) ?? found.source })
      if (!isTree(found.value)) return
      setChild(parent as Tree, key, found.value)
      this.#origins.set(found.value, found.source)
    }
    const section = found.value as Tree
    for (const [name, entry] of Object.entries(section)) {
      const isElsewhere =
        isReference(entry) &&
        !entry.$ref.startsWith('#') &&
        Object.keys(entry).length === 1 &&
        !Object.hasOwn(section, entry.$ref)
      const own = isElsewhere ? await this.#target(entry, found.source) : { ...found, value: entry }
      if (
        !isTree(own.value) ||
        this.#homes.has(own.value) ||
        (isElsewhere && own.source === this.#files.root)
      )
        continue
      const home = referenceTo([...keys, name])
      this.#homes.set(own.value, home)
      if (kind === 'schema') this.#identify(own.value, name, home)
      setChild(section, name, own.value)
      this.#origins.set(own.value, own.source)
    }
  }

  #identify({ $id, $anchor }: Tree, name: string, home: string): void {
    if (typeof $id === 'string') this.#identified.set($id, home)
    if (typeof $anchor === 'string') this.#identified.set(`#${$anchor}`, home)
    // Swagger 1.2 referred to a schema by its bare name, and some generators still do.
    if (/^\w+$/.test(name)) this.#identified.set(name, home)
  }

  #walk(value: object, kind: Kind, source: Source): void {
    const isList = Array.isArray(value)
    for (const key in value) {
      const child = (value as Tree)[key]
      if (typeof child !== 'object' || child === null) continue
      const own = kindOfChild(kind, key, isList)
      if (own !== 'data') this.#enter(value, key, own, this.#origins.get(child) ?? source)
    }
  }

  #enter(parent: object, key: string, kind: Kind, source: Source): void {
    const node = (parent as Tree)[key]
    if (typeof node !== 'object' || node === null || this.#walked.has(node)) return
    const isInRoot = source === this.#files.root
    if (!isInRoot) this.#walked.add(node)
    if (isReference(node) && !(isInRoot && node.$ref.startsWith('#/'))) {
      if (!this.#written.has(node)) this.#written.set(node, node.$ref)
      this.#queue.push({ node, kind, source, parent, key })
    }
    this.#walk(node, kind, source)
  }

  async #settle({ node, kind, source, parent, key }: Reference): Promise<void> {
    const written = this.#written.get(node)!
    const section = this.#sections.get(kind)
    if (section) {
      node.$ref = this.#identified.get(written) ?? (await this.#home(node, kind, section, source))
      return
    }
    const target = await this.#end({ value: node, source })
    setChild(parent, key, target.value)
    if (typeof target.value === 'object') this.#origins.set(target.value, target.source)
    this.#enter(parent, key, kind, target.source)
    const { $ref: _, ...beside } = node
    if (isTree(target.value) && Object.keys(beside).length > 0)
      this.#overrides.push(() => setChild(parent, key, { ...(target.value as Tree), ...beside }))
  }

  /** Declares what a reference points to, if it is not yet in the document. */
  async #home(node: Tree, kind: Kind, keys: readonly string[], from: Source): Promise<string> {
    const written = this.#written.get(node)!
    if (from === this.#files.root && written.startsWith('#')) return written
    const fragment = /#.*/s.exec(written)?.[0] ?? '#'
    const { value, source } = await this.#target(node, from)
    let home = this.#homes.get(value)
    if (home) return home
    if (source === this.#files.root) return fragment
    const section = keys.reduce((parent, key) => (parent[key] = treeOf(parent[key])), this.#document)
    const file = percentDecoded(source.url.pathname.split('/').at(-1)!).replace(/(\.schema)?\.\w+$/, '')
    const name = this.#freeName(section, keysOf(percentDecoded(fragment)).at(-1) || file || kind)
    setChild(section, name, value)
    this.#homes.set(value, (home = referenceTo([...keys, name])))
    this.#enter(section, name, kind, source)
    return home
  }

  #freeName(section: Tree, wanted: string): string {
    let name = wanted
    while (Object.hasOwn(section, name)) {
      const count = (this.#counts.get(wanted) ?? 1) + 1
      this.#counts.set(wanted, count)
      name = `${wanted}_${count}`
    }
    return name
  }

  /** Follows references until a value is none. */
  async #end(start: Found): Promise<Found> {
    let found = start
    for (
      const seen = new Set<Tree>();
      isReference(found.value);
      found = await this.#target(found.value, found.source)
    ) {
      if (seen.has(found.value)) throw this.#failure(found.value, found.source, 'it leads back to itself')
      seen.add(found.value)
    }
    return found
  }

  async #target(node: Tree, from: Source): Promise<Found> {
    const written = this.#written.get(node) ?? String(node.$ref)
    const address = written.split('#')[0]!
    try {
      const source = await this.#files.get(address, from)
      const value = valueAt(source.value, written.slice(address.length))
      if (value === undefined) throw new CliError(`it points to nothing in ${source.name}`)
      return { value, source: this.#origins.get(value) ?? source }
    } catch (error) {
      throw error instanceof CliError ? this.#failure(node, from, error.message) : error
    }
  }

  #failure(node: Tree, { name, text }: Source, cause: string): CliError {
    const written = this.#written.get(node) ?? String(node.$ref)
    const offset = [`"${written}"`, `'${written}'`, ` ${written}\n`, written]
      .map((form) => text.indexOf(form))
      .find((at) => at !== -1)
    const shown = written.replace(/\/\/[^/]*@/, '//').replace(/\?[^#]*/, '')
    return new CliError(
      `${offset === undefined ? name : placeOf(name, text, offset + 1)}: cannot follow the $ref "${shown}": ${cause}`,
    )
  }
}
