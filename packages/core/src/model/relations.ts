import type { Codec } from '../http/codec.ts'

/**
 * How a resource's list takes many ids. `true` says that `where` with `in` works, for its identifier and for its
 * foreign keys.
 */
export type ByIds =
  | true
  | {
      /** A query parameter, in the API's spelling, in place of `where`. It serves the identifier only. */
      readonly param?: string
      /** Sends the values of `param` as `1,2`. Default: as the `queryStyle` sends arrays. */
      readonly commas?: boolean
      /** The most ids in one request. Default: 50, and fewer where they are long. */
      readonly size?: number
    }

/** `IncludePath` stops at the same depth. */
export const MAX_INCLUDE_DEPTH = 3

export type RelationKind = 'belongsTo' | 'hasOne' | 'hasMany'

/** A path of its own. Its placeholders are the item's fields, `{id}`, or the parameters of the call. */
interface ViaPath {
  readonly path: string
}

/** A field that holds a URL, which must be that of the target's `get` or `list`, or else match `path`. */
export interface ViaUrl {
  readonly url: string
  readonly path?: string
}

/** The API puts the related data into the item when it is asked with `?param=embed`. */
export interface ViaEmbed {
  readonly embed: string
  readonly param: string
  /** Where the data is in the item, dotted. Default: the value of `embed`. */
  readonly key?: string
  /** Sends several values of `param` as `a,b`. Default: the parameter repeats. */
  readonly commas?: boolean
  /** @internal Reads the answer, where the related data must first be moved to its item. */
  readonly format?: Codec
}

/** How related data is found. Text is the name of a foreign key. */
export type Via = string | ViaPath | ViaUrl | ViaEmbed

export function isEmbed(via: Via): via is ViaEmbed {
  return typeof via === 'object' && 'embed' in via
}
