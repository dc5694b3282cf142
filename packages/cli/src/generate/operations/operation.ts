import type { Node } from '../schemas/document.ts'
import type { Property, Shape } from '../schemas/shape.ts'
import type { ParsedPath } from './path.ts'
import type { Security } from './security.ts'
import type { ParamStyle, QueryStyle } from './styles.ts'

export interface Parameter extends Property {
  /** Its schema with all of its parts, for its default and its limits. */
  readonly schema: Node
  /** How its array or object is written in a query, where that is not the default. */
  readonly style?: QueryStyle | undefined
  /** The same in a path or a header. */
  readonly paramStyle?: ParamStyle | undefined
}

export interface Body {
  /** Absent where anything may be sent. */
  readonly shape: Shape | undefined
  readonly required: boolean
  /** `auto` is JSON, or multipart for a call that gives a file. */
  readonly format: 'auto' | 'json' | 'form' | 'multipart' | 'text' | 'binary' | 'ndjson'
  /** Where that is not what the format sends by itself. */
  readonly contentType: string | undefined
  /** By key, as for a parameter. */
  readonly styles: ReadonlyMap<string, QueryStyle>
}

export interface Answers {
  /** By status. `undefined` is an answer with no body. It is empty where the description does not tell. */
  readonly successes: ReadonlyMap<string, Shape | undefined>
  readonly errors: ReadonlyMap<string, Shape>
  readonly format: 'text' | 'binary' | undefined
  readonly accept: string | undefined
  /** One event, where the operation streams. */
  readonly events: Shape | undefined
  /** Whether `events` describes a whole server-sent event, and not only its data. */
  readonly frames?: true
  /** In lower case. */
  readonly headers: ReadonlySet<string>
}

/** The style of `paginate` and its options. */
export interface Paging {
  readonly style: string
  readonly options: Readonly<Record<string, unknown>>
  /** The schema of the array, and that of the keys beside it. */
  readonly list: Shape
  readonly meta: Shape | undefined
}

/** Another form in which an operation can respond, such as a stream or a PDF. It gets an endpoint of its own. */
export interface Variant {
  /** Follows the operation's name. */
  readonly suffix: string
  readonly changes: Partial<Operation>
}

/** One operation of a description, and all that has been worked out about it. */
export interface Operation {
  /** Such as `GET /pets/{id}`, with the path as the file spells it. */
  readonly at: string
  readonly method: string
  readonly sourcePath: string
  readonly id: string | undefined
  readonly tags: readonly string[]
  readonly description: string | undefined
  readonly deprecated: boolean
  readonly isPublic: boolean
  readonly security: Security
  /** Where it has a server of its own: a URL, or a path from the base URL. */
  readonly server: string | undefined
  readonly path: ParsedPath
  /** By the placeholder's key. */
  readonly params: ReadonlyMap<string, Shape>
  readonly paramStyles: ReadonlyMap<string, ParamStyle>
  readonly answers: Answers
  /** Its `x-` keys. */
  readonly extensions?: Node
  /** Further options of its endpoint, as plain values. */
  readonly options: Readonly<Record<string, unknown>>
  readonly variants: readonly Variant[]
  /** Pagination takes its own parameters out of these three. */
  headers: readonly Parameter[]
  body: Body | undefined
  query: readonly Parameter[]
  paging?: Paging | undefined
  /** It may have pages, but nothing confirms how. */
  mayHavePages?: boolean
  /** Operations whose paths it drops. */
  invalidates: Operation[]
}

/** The body of the usual success, where all that have one agree. */
export function resultOf({ answers }: Operation): Shape | undefined {
  return [...answers.successes.values()].find(Boolean)
}
