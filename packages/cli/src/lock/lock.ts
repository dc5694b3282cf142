import type { Resource } from '../generate/infer/resources.ts'
import type { Operation } from '../generate/operations/operation.ts'
import { schemaCandidates, schemaIdentity } from '../generate/schemas/declarations.ts'
import type { Spelling } from '../generate/schemas/keys.ts'
import type { Named, Shape } from '../generate/schemas/shape.ts'
import { keepFieldNames } from './keep/fields.ts'
import { matchSchemas } from './keep/names.ts'
import { groupBy, identityOf, matchCalls } from './keep/operations.ts'
import { keepResources } from './keep/resources.ts'
import { routeOf, type WrittenCall } from './read/members.ts'
import type { Output, WrittenNamespace } from './read/output.ts'
import { typeOf } from './read/types.ts'

const SCHEMA_OPTIONS = ['query', 'body', 'response', 'events', 'errors', 'pagination']

/** What an earlier import decided about today's operations. Without an earlier import, it knows nothing. */
export class Lock {
  readonly calls: Map<Operation, WrittenCall>
  readonly namespaces: ReadonlyMap<string, WrittenNamespace>
  readonly #previous: Output | undefined
  readonly #hasLostOperations: boolean
  /** The calls that are no operation of their own, such as a stream, by route. */
  readonly #variants: ReadonlyMap<string, WrittenCall[]>

  constructor(previous: Output | undefined, operations: readonly Operation[]) {
    this.#previous = previous
    this.calls = previous ? matchCalls(operations, identityOf, previous) : new Map()
    this.namespaces = previous?.namespaces ?? new Map()
    const matched = new Set(this.calls.values())
    this.#hasLostOperations = this.calls.size < (previous?.reported.operations.size ?? 0)
    this.#variants = groupBy(previous?.calls.filter((call) => !matched.has(call)) ?? [], routeOf)
  }

  /** The name of an operation's variant, where the operation is still called `key`. */
  variant(operation: Operation, key: string, suffix: string): string | undefined {
    const call = this.calls.get(operation)
    if (call?.key !== key) return undefined
    return this.#variants.get(routeOf(call))?.find((other) => {
      const stem = other.key.replace(/_?\d+$/, '')
      const isNamed = other.key === key + suffix || stem === key + suffix || stem === suffix.toLowerCase()
      return isNamed && other.namespace === call.namespace && other.resource === call.resource
    })?.key
  }

  /** For an operation that the config keeps out of resources. In a namespace that is one resource, it has nowhere to go. */
  leaveResource(operation: Operation): void {
    const call = this.calls.get(operation)
    if (call?.resource && (call.resource.name || call.isBuiltIn || call.key === 'list'))
      this.calls.delete(operation)
  }

  /** Whether a namespace was one resource, of these. `undefined` if it had none of them. */
  isResource(namespace: string, resources: readonly Resource[]): boolean | undefined {
    const isKept = resources.some(({ routes }) => this.calls.has(routes.get))
    return isKept ? this.namespaces.get(namespace)?.isResource : undefined
  }

  resources(
    namespace: string,
    operations: readonly Operation[],
    inferred: Resource[],
    chosenId: (entity: Shape) => string | undefined,
  ): Resource[] {
    const [previous, { calls }] = [this.#previous, this]
    const isResource = (resources: readonly Resource[]): boolean | undefined =>
      this.isResource(namespace, resources)
    return previous
      ? keepResources(operations, inferred, { previous, calls, chosenId, isResource })
      : inferred
  }

  /** Those of a description's schemas that had a type, and no longer get one. They go when an operation does. */
  unusedSchemas(sources: readonly string[], used: readonly Named[]): string[] {
    if (!this.#previous || this.#hasLostOperations) return []
    const { schemas, reported } = this.#previous
    const taken = new Set(Array.from(this.schemas(used).values(), ({ name }) => name))
    const left = [...schemas.keys()].filter((name) => !taken.has(name))
    const had = (source: string, name: string): boolean =>
      reported.schemas.has(name)
        ? reported.schemas.get(name) === source
        : schemaCandidates(source).includes(name)
    return sources.filter((source) => left.some((name) => had(source, name)))
  }

  /** The names that these schemas had. */
  schemas(all: readonly Named[]): Map<Named, { name: string; inputName: string | undefined }> {
    const previous = this.#previous
    const matches = previous ? [...matchSchemas(all.map(schemaIdentity), previous)] : []
    return new Map(
      matches.map(([{ named }, name]) => [
        named,
        { name, inputName: previous?.schemas.get(name)?.inputName },
      ]),
    )
  }

  /** Call it before any field is printed. `schemas` has the earlier name of each schema. */
  keepFields(schemas: ReadonlyMap<Named, { name: string }>, spelling: Spelling): void {
    const numbered = this.#previous?.numberedKeys ?? new Set()
    for (const [{ shape }, { name }] of schemas) {
      const written = this.#previous?.schemas.get(name)
      if (written) keepFieldNames([shape], () => [written.type()], spelling, numbered)
    }
    for (const [operation, { options, resource }] of this.calls) {
      const values = [...SCHEMA_OPTIONS.map((option) => options.get(option)), resource?.options.get('entity')]
      const forms = [operation, ...operation.variants.map(({ changes }) => ({ ...operation, ...changes }))]
      keepFieldNames(forms.flatMap(shapesOf), () => values.map(typeOf), spelling, numbered)
    }
  }
}

function shapesOf({ query, body, answers, paging }: Operation): Shape[] {
  const { successes, errors, events } = answers
  const shapes = [body?.shape, events, paging?.meta, ...successes.values(), ...errors.values()]
  return [{ kind: 'object', properties: query }, ...shapes.filter((shape) => shape !== undefined)]
}
