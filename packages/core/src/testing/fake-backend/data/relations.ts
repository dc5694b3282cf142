import type { Values } from '../../../entity/model.ts'
import { DefinitionError } from '../../../errors/errors.ts'
import type { Relation } from '../../../model/api-model.ts'
import { isEmbed, type ViaUrl } from '../../../model/relations.ts'
import { parseTemplate } from '../../../paths/path-template.ts'
import { withPath } from '../../../util/data/dotted-path.ts'
import { visible } from '../../api-form/wire-form.ts'
import type { Exchange } from '../exchange.ts'
import { Refusal } from '../refusal.ts'
import type { Collection, Row } from './collection.ts'
import type { Store } from './store.ts'

/** A relation by path or embedding names no key, so it comes from the options, another relation, or its name. */
function foreignKey(relation: Relation, source: Collection, target: Collection): string {
  const owned = relation.kind === 'belongsTo'
  const [holder, other] = owned ? [source, target] : [target, source]
  const keysOf = (from: Collection, to: Collection, belongs: boolean): unknown[] =>
    Object.values(from.resource.relations)
      .filter((one) => one.target() === to.resource && (one.kind === 'belongsTo') === belongs)
      .map(({ via }) => via)
  const declared = new Set(
    [...keysOf(holder, other, true), ...keysOf(other, holder, false)].filter(
      (via) => typeof via === 'string',
    ),
  )
  const params = parseTemplate(holder.resource.config.path).names
  const entityName = other.model.name.replace(/^./, (letter) => letter.toLowerCase())
  const given = source.rules.foreignKeys?.[relation.name]
  const guesses = [
    owned && `${relation.name}Id`,
    declared.size === 1 && [...declared][0],
    `${entityName}Id`,
    `${entityName}_id`,
    !owned && params.at(-1),
  ]
  const key = (given === undefined ? guesses : [given]).find(
    (name) => name && (holder.field(name) ?? params.includes(name)),
  )
  if (key) return key
  throw new DefinitionError(
    `fakeBackend cannot tell which field of ${holder.model.name} is the foreign key; name it in resources.${source.resource.name}.foreignKeys.${relation.name}`,
  )
}

function relatedTo(store: Store, relation: Relation, parent: Row): Row[] {
  const [source, target] = [store[relation.source().name]!, store[relation.target().name]!]
  const key = foreignKey(relation, source, target)
  if (relation.kind === 'belongsTo')
    return target.rows().filter((row) => target.text(row) === source.param(parent, key))
  return target.rows().filter((row) => target.param(row, key) === source.text(parent))
}

/** The rows at a relation's own path. */
export function rowsAtPath({ store, params, url }: Exchange, relation: Relation): Row[] {
  const source = store[relation.source().name]!
  const { url: field } = relation.via as Partial<ViaUrl>
  const parent = source.rows().find((row) => {
    if (field === undefined) {
      const valueOf = (name: string): unknown => (name === 'id' ? source.text(row) : source.param(row, name))
      return Object.entries(params).every(([name, value]) => valueOf(name) === value)
    }
    const link = source.text(row, field)?.replace(/^(\w+:)?\/\/[^/]*|\?.*/g, '')
    return link !== undefined && url.pathname.endsWith(link)
  })
  if (!parent) throw new Refusal(404, `${source.resource.name} has no such item`)
  return relatedTo(store, relation, parent)
}

/** Takes the requests for embedding out of the query, and returns what shows a row with that data in it. */
export function takeEmbeds({ store, query }: Exchange, collection: Collection): (row: Row) => Values {
  const asked = Object.values(collection.resource.relations).flatMap((relation) => {
    const { via } = relation
    if (!isEmbed(via)) return []
    const names = query.getAll(via.param).flatMap((value) => value.split(','))
    if (!names.includes(via.embed)) return []
    query.delete(via.param)
    for (const name of names) if (name !== via.embed) query.append(via.param, name)
    return [{ relation, key: via.key ?? via.embed }]
  })
  return (row) =>
    asked.reduce(
      (shown, { relation, key }) => {
        const items = relatedTo(store, relation, row).map(({ wire }) =>
          visible(relation.target().entity.$entity, wire),
        )
        return withPath(shown, key, relation.kind === 'hasMany' ? items : (items[0] ?? null))
      },
      visible(collection.model, row.wire),
    )
}

/** The `belongsTo` keys that a write points at nothing, among the resources that the seed names. */
export function danglingKeys(
  { store, api }: Exchange,
  collection: Collection,
  wire: Values,
  before?: Row,
): string[] {
  const keys = Object.values(store)
    .filter(({ table }) => table === collection.table)
    .flatMap(({ resource }) => Object.values(resource.relations))
    .flatMap(({ kind, via, optional, target }) => {
      if (kind !== 'belongsTo' || typeof via !== 'string' || optional || target().api !== api.name) return []
      const [id, targets] = [collection.text({ wire }, via), store[target().name]!]
      const isNew = id !== undefined && !(before && collection.text(before, via) === id)
      return isNew && targets.table.seeded && !targets.find(id) ? [via] : []
    })
  return [...new Set(keys)]
}
