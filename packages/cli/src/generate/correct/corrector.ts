import { CliError } from '../../errors.ts'
import { fitsOperation } from '../choose.ts'
import { declarationNames } from '../code/names.ts'
import { isIdentifier } from '../code/text.ts'
import type { PagingChoice } from '../infer/pagination.ts'
import type { Operation } from '../operations/operation.ts'
import { type Declared, declaredOperations } from '../operations/read-operations.ts'
import { listOf, type Node, nodeOf } from '../schemas/document.ts'
import { Merger } from '../schemas/merge.ts'
import {
  type Corrections,
  inOrder,
  type OperationCorrection,
  type OperationSettings,
  type SchemaSettings,
} from './corrections.ts'
import { correctOperations, parametersOf } from './operations.ts'
import { correctSchemas, matchingSchemas, schemasOf } from './schemas.ts'

/** Applies the config's corrections. One that matches nothing in the description is an error, since it would be lost in silence. */
export class Corrector {
  /** With its schemas corrected. */
  readonly document: Node
  readonly #declared: Map<string, Declared>
  readonly #operations = new Map<string, OperationSettings>()
  /** The operations whose `pagination` the config gives by their exact name. */
  readonly #pagedByName = new Set<string>()
  readonly #schemas = new Map<string, SchemaSettings>()

  constructor({ operations, schemas }: Corrections, document: Node) {
    for (const [key, correction] of inOrder(schemas)) {
      document = correctSchemas(document, key, correction)
      this.#noteSchemas(document, key, correction)
    }
    this.#assertSchemaNames()
    this.document = document
    this.#declared = new Map(declaredOperations(document).map((own) => [own.at, own]))
    for (const [key, correction] of inOrder(operations)) this.#correctOperations(key, correction)
  }

  /** Every operation of the description, corrected. */
  get declared(): Declared[] {
    return [...this.#declared.values()]
  }

  operation({ at }: Pick<Declared, 'at'>): OperationSettings {
    return this.#operations.get(at) ?? {}
  }

  /** A pattern for lists may match a stream too, which has no pages. */
  pagination(operation: Operation): PagingChoice | false | undefined {
    const isMeant = !operation.answers.events || this.#pagedByName.has(operation.at)
    return isMeant ? this.operation(operation).pagination : undefined
  }

  /** The options that the config adds to an operation's definition. */
  options(operation: Pick<Declared, 'at' | 'method'>): Record<string, unknown> {
    const { name: _name, pagination: _pagination, idempotent, ...options } = this.operation(operation)
    if (idempotent === undefined) return options
    const isRead = options.read ?? /^(GET|HEAD|OPTIONS|QUERY)$/.test(operation.method)
    const unsafe = isRead ? { attempts: 1 } : { methods: [] }
    return { ...options, retry: idempotent ? { methods: [operation.method] } : unsafe }
  }

  schema(source: string): SchemaSettings {
    return this.#schemas.get(source) ?? {}
  }

  #correctOperations(key: string, correction: OperationCorrection): void {
    const exact = this.declared.filter(({ at, id }) => at === key || id === key)
    const matches = exact.length > 0 ? exact : this.declared.filter((own) => fitsOperation(key, own))
    if (matches.length === 0 || exact.length > 1) {
      const problem =
        exact.length > 1 ? `matches ${exact.map(({ at }) => at).join(' and ')}` : 'matches no operation'
      throw new CliError(
        `the correction "${key}" ${problem}; name one by its operationId, or as "GET /pets/{id}"`,
      )
    }
    assertName(key, correction.name)
    const { parameters: _parameters, body: _body, response: _response, pagination, ...settings } = correction
    const isPaged = (own: Declared): boolean =>
      exact.length > 0 || !pagination || this.#takes(own, pagination)
    if (!matches.some(isPaged))
      throw new CliError(
        `the correction "${key}" matches no operation with the parameters of its "pagination"`,
      )
    for (const own of correctOperations(this.document, matches, key, correction)) {
      const paging = pagination !== undefined && isPaged(own) && { pagination }
      const { read, ...others } = settings
      // A path matches its GET too, which reads anyway and is to stay in its resource.
      const kept = read && exact.length === 0 && own.method === 'GET' ? others : settings
      if (paging && exact.length > 0) this.#pagedByName.add(own.at)
      this.#declared.set(own.at, own)
      this.#operations.set(own.at, { ...this.operation(own), ...kept, ...paging })
    }
  }

  /** A pattern for lists matches their items too. Those lack the paging parameters. */
  #takes(operation: Declared, choice: PagingChoice): boolean {
    if (choice.in === 'body') return operation.node.requestBody !== undefined
    const names = new Set(parametersOf(this.document, operation).map(({ name }) => name))
    const position =
      choice.style === 'link' ? (choice.page ?? choice.size) : (choice[choice.style] ?? choice.style)
    return position === undefined
      ? operation.method === 'GET' && !operation.sourcePath.endsWith('}')
      : names.has(position)
  }

  #assertSchemaNames(): void {
    const names = declarationNames()
    for (const [source, { name }] of this.#schemas)
      if (name && names.take(name) !== name)
        throw new CliError(
          `the config names the schema ${source} "${name}", which is reserved or is given twice`,
        )
  }

  #noteSchemas(document: Node, key: string, { name, id }: SchemaSettings): void {
    const matches = matchingSchemas(document, key)
    assertName(key, name)
    if (name && matches.length > 1)
      throw new CliError(`the correction "${key}" gives one name to ${matches.length} schemas`)
    const merger = new Merger(document)
    const hasId = (source: string): boolean => {
      const whole = merger.whole(schemasOf(document)[source])
      const members = source === key ? [...listOf(whole.oneOf), ...listOf(whole.anyOf)] : []
      const keys = [whole, ...members.map((own) => merger.whole(own))].flatMap((own) =>
        Object.keys(nodeOf(own.properties)),
      )
      return keys.includes(id!.split('.')[0]!) || (source === key && keys.length === 0)
    }
    if (id && !matches.some(hasId))
      throw new CliError(`the correction "${key}" matches no schema with "${id}"`)
    for (const source of matches)
      this.#schemas.set(source, {
        ...this.schema(source),
        ...(name && { name }),
        ...(id && hasId(source) && { id }),
      })
  }
}

function assertName(key: string, name: string | undefined): void {
  if (name !== undefined && (!isIdentifier(name) || name.startsWith('$')))
    throw new CliError(`the correction "${key}" has the name "${name}", which is not an identifier`)
}
