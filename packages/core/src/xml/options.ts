import { BOOLEAN, type Rule, TEXT } from '../model/settings/rules.ts'
import { isObject } from '../util/data/objects.ts'

/** How XML is read. */
export interface XmlReadOptions {
  /** Your prefixes for namespace URIs, whatever the document calls them. `''` stands for no prefix. */
  readonly namespaces?: Readonly<Record<string, string>> | undefined
  /** Reads every name without its prefix. */
  readonly removeNamespaces?: boolean | undefined
  /** For bytes whose encoding is stated wrongly or not at all. Only a byte-order mark outranks it. */
  readonly encoding?: string | undefined
  readonly limits?: {
    /** How deep elements may nest. Default: 256. */
    readonly depth?: number
    /** How many characters a DOCTYPE's entities may add to a document. Default: 1,000,000. */
    readonly entityExpansion?: number
  }
}

export const NAMESPACES: Rule = [
  'an object of URIs by prefix',
  (value) => isObject(value) && Object.values(value).every((uri) => typeof uri === 'string'),
]

export const READ_RULES: Record<keyof XmlReadOptions, Rule> = {
  namespaces: NAMESPACES,
  removeNamespaces: BOOLEAN,
  encoding: TEXT,
  limits: [
    'an object',
    isObject,
    {
      // Values are built by recursion, which must stay within the call stack.
      depth: ['from 1 to 1000', (value) => (value as number) >= 1 && (value as number) <= 1000],
      entityExpansion: ['0 or more', (value) => (value as number) >= 0],
    },
  ],
}

export const DEFAULT_DEPTH = 256

export function limitsOf({ limits }: XmlReadOptions): { depth: number; entityExpansion: number } {
  const { depth = DEFAULT_DEPTH, entityExpansion = 1_000_000 } = limits ?? {}
  return { depth, entityExpansion }
}
