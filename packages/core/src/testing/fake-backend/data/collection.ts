import type { EntityField, EntityModel, Values } from '../../../entity/model.ts'
import { covering } from '../../../entity/parts.ts'
import type { SchemaIssue } from '../../../errors/errors.ts'
import type { ResourceModel } from '../../../model/api-model.ts'
import { toIssue } from '../../../schema/schema.ts'
import { after, type MaybePromise } from '../../../util/async/maybe-promise.ts'
import { readPath } from '../../../util/data/dotted-path.ts'
import { settled, validate } from '../../api-form/readings.ts'
import { assemble, entityToWire, toApp, toEntity } from '../../api-form/wire-form.ts'
import { Refusal } from '../refusal.ts'
import type { LooseRules } from '../types.ts'
import { Generator } from './generate.ts'

export type Texts = Readonly<Record<string, string>>

export interface Row {
  /** The order of creation. */
  readonly serial: number
  /** The values of the path's placeholders that are no fields. */
  readonly params: Texts
  /** In the API's form. It is replaced, never changed. */
  wire: Values
  version: number
  /** A deleted row is kept, so that a cursor that points at it still has a place. */
  deleted?: boolean
}

/** The items behind one or more resources. */
export class Table {
  rows: Row[] = []
  generator: Generator = new Generator()
  /** Whether the seed names it. Only then must a foreign key to it have a target. */
  seeded = false
  /** The asynchronous checks of the seed and of direct writes. One that rejects fails each request. */
  checks: readonly Promise<void>[] = []
}

/** A resource's view of its table. */
export class Collection {
  readonly resource: ResourceModel
  readonly model: EntityModel
  readonly table: Table
  readonly rules: LooseRules
  /** The fields that the path's placeholders stand for. */
  readonly scope: ReadonlyMap<string, EntityField>

  constructor(resource: ResourceModel, table: Table, rules: LooseRules, scope: Collection['scope']) {
    this.resource = resource
    this.model = resource.entity.$entity
    this.table = table
    this.rules = rules
    this.scope = scope
  }

  field(name: string): EntityField | undefined {
    return this.model.fields.find((field) => field.name === name)
  }

  /** A field's value as text, which is how paths and keys are compared. It is `undefined` where it is blank. */
  text({ wire }: Pick<Row, 'wire'>, name: string = this.model.id): string | undefined {
    const field = this.field(name)
    const value = field && (toApp([field], wire)[name] as string | number | bigint | null | undefined)
    return value === undefined || value === null || value === '' ? undefined : String(value)
  }

  param(row: Row, name: string): string | undefined {
    return row.params[name] ?? this.text(row, this.scope.get(name)?.name ?? name)
  }

  /** The rows under the parents that `params` names. */
  rows(params: Texts = {}): Row[] {
    const parents = Object.entries(params).filter(([name]) => name !== 'id')
    const isUnder = (row: Row): boolean =>
      parents.every(([name, value]) =>
        name in row.params || this.scope.has(name) ? this.param(row, name) === value : true,
      )
    return this.table.rows.filter((row) => !row.deleted && isUnder(row))
  }

  find(id: unknown, params?: Texts): Row | undefined {
    return this.rows(params).find((row) => this.text(row) === String(id))
  }

  get(id: unknown, params?: Texts): Row {
    const row = this.find(id, params)
    if (row) return row
    throw new Refusal(404, `${this.resource.name} has no item with the id ${String(id)}`)
  }

  /** A copy in the app's form, with its computed and write-only fields. */
  read({ wire }: Pick<Row, 'wire'>): Values {
    return { ...toApp(this.model.fields, wire), ...toEntity(this.model, wire) }
  }

  /** Once this resolves, `read` gives what asynchronous schemas make of the item. */
  async awaitReadings(wire: Values): Promise<void> {
    await settled(() => this.read({ wire }))
  }

  /** A new item's wire form, with all that the server adds. */
  draft(wire: Values): Values {
    const defaults = entityToWire(this.model, this.rules.defaults?.(toApp(this.model.fields, wire)) ?? {})
    return this.merge(defaults, wire)
  }

  /** Field by field, since two fields may share the object that their dotted keys lead through. */
  merge(wire: Values, changes: Values): Values {
    const merged = assemble(covering(this.model, { ...wire, ...changes }, 'api').fields, ({ key }) => {
      const changed = readPath(changes, key)
      return changed === undefined ? readPath(wire, key) : changed
    })
    return this.table.generator.complete(this.model, merged)
  }

  issues(wire: Values): MaybePromise<readonly SchemaIssue[]> {
    return after(validate(this.resource.entity, wire), ({ issues = [] }) => issues.map(toIssue))
  }

  insert(wire: Values, params: Texts): Row {
    const id = this.text({ wire })
    if (id !== undefined && this.find(id, params)) throw new Refusal(409, `the id ${id} is taken`)
    const own = Object.entries(params).filter(([name]) => name !== 'id' && !this.scope.has(name))
    const row = { serial: this.table.rows.length + 1, params: Object.fromEntries(own), wire, version: 1 }
    this.table.rows.push(row)
    return row
  }

  save(row: Row, wire: Values): Row {
    return Object.assign(row, { wire, version: row.version + 1 })
  }
}
