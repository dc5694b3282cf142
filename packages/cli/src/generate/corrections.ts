import { CliError } from '../errors.ts'
import { isIdentifier } from './code/text.ts'
import type { PagingChoice } from './infer/pagination.ts'
import type { Declared } from './operations/read-operations.ts'
import { type Node, nodeOf } from './schemas/document.ts'

/** What a user says of one operation, in place of what would be worked out. */
export interface OperationCorrection {
  /** Its name in its namespace. An operation that is named stays out of any resource. */
  readonly name?: string
  readonly pagination?: PagingChoice | false
  readonly cache?:
    | { readonly ttl?: number; readonly staleWhileRevalidate?: number; readonly staleIfError?: number }
    | false
  readonly invalidates?: readonly string[]
  /** For a POST that only reads. */
  readonly read?: boolean
}

export interface SchemaCorrection {
  readonly name?: string
  /** The API's key of the identifier, dotted where it is nested. */
  readonly id?: string
}

export interface Corrections {
  /** By `operationId`, or as `GET /pets/{id}`. */
  readonly operations?: Readonly<Record<string, OperationCorrection>>
  /** By the name in the description. */
  readonly schemas?: Readonly<Record<string, SchemaCorrection>>
}

/** Looks corrections up. One that matches nothing in the description is an error, since it would be lost in silence. */
export class Corrector {
  readonly #operations = new Map<string, OperationCorrection>()
  readonly #schemas: ReadonlyMap<string, SchemaCorrection>

  constructor({ operations = {}, schemas = {} }: Corrections, document: Node, declared: readonly Declared[]) {
    for (const [key, correction] of Object.entries(operations)) {
      const matches = declared.filter(({ at, id }) => at === key || id === key)
      if (matches.length !== 1) {
        const problem =
          matches.length === 0
            ? 'matches no operation'
            : `matches ${matches.map(({ at }) => at).join(' and ')}`
        throw new CliError(
          `the correction "${key}" ${problem}; name one by its operationId, or as "GET /pets/{id}"`,
        )
      }
      assertName(key, correction.name)
      this.#operations.set(matches[0]!.at, { ...this.#operations.get(matches[0]!.at), ...correction })
    }
    this.#schemas = new Map(Object.entries(schemas))
    for (const [key, { name }] of this.#schemas) {
      if (!Object.hasOwn(nodeOf(nodeOf(document.components).schemas), key))
        throw new CliError(`the correction "${key}" matches no schema`)
      assertName(key, name)
    }
  }

  operation({ at }: Pick<Declared, 'at'>): OperationCorrection {
    return this.#operations.get(at) ?? {}
  }

  schema(source: string): SchemaCorrection {
    return this.#schemas.get(source) ?? {}
  }
}

function assertName(key: string, name: string | undefined): void {
  if (name !== undefined && (!isIdentifier(name) || name.startsWith('$')))
    throw new CliError(`the correction "${key}" has the name "${name}", which is not an identifier`)
}
