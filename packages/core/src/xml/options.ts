import { invalidInput } from '../http/errors.ts'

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

export const DEFAULT_DEPTH = 256

export function limitsOf({ limits }: XmlReadOptions): { depth: number; entityExpansion: number } {
  const { depth = DEFAULT_DEPTH, entityExpansion = 1_000_000 } = limits ?? {}
  // Values are built by recursion, which must stay within the call stack.
  if (!(depth >= 1 && depth <= 1000)) throw invalidInput('limits.depth', 'must be from 1 to 1000')
  if (!(entityExpansion >= 0)) throw invalidInput('limits.entityExpansion', 'must be 0 or more')
  return { depth, entityExpansion }
}
