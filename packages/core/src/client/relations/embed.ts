import { entity } from '../../definition/entity.ts'
import { decoderOf } from '../../entity/decode-entity.ts'
import type { Entity } from '../../entity/model.ts'
import { appendQuery, escapeComponent } from '../../http/query.ts'
import type { Relation } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { isEmbed, type ViaEmbed } from '../../model/relations.ts'
import { list, nullable, optional } from '../../schema/field.ts'
import { mappedSchema } from '../../schema/schema.ts'
import type { Branch } from './tree.ts'

// Kept, because a runner keeps a plan for each operation object.
const derived = new WeakMap<Operation, Map<string, Operation>>()

/** The same read, which also asks for the embedded relations among `branches`, and keeps them in its result. */
export function embedding(operation: Operation, branches: readonly Branch[]): Operation {
  const relations = branches.map(({ relation }) => relation).filter(({ via }) => isEmbed(via))
  if (relations.length === 0) return operation
  relations.sort((a, b) => (a.name < b.name ? -1 : 1))
  const key = relations.map(({ name }) => name).join(' ')
  const known = derived.get(operation) ?? new Map<string, Operation>()
  if (!known.has(key)) derived.set(operation, known.set(key, derive(operation, relations)))
  return known.get(key)!
}

function derive(operation: Operation, relations: readonly Relation[]): Operation {
  const { template, paged, dependsOn = [] } = operation
  const literals = [...template.literals]
  const last = literals.pop()!
  const query = queryOf(relations.map(({ via }) => via as ViaEmbed))
  literals.push(literals.join('').includes('?') ? `${last}&${query}` : appendQuery(last, query))
  const item = withEmbedded(relations[0]!.source().entity, relations)
  return {
    ...operation,
    template: { ...template, literals },
    responseFormat:
      relations.map(({ via }) => (via as ViaEmbed).format).find(Boolean) ?? operation.responseFormat,
    response: paged ? list(item) : item,
    dependsOn: [...dependsOn, ...relations.flatMap(({ paths }) => paths)],
  }
}

function queryOf(embeds: readonly ViaEmbed[]): string {
  const pairs: string[] = []
  for (const { param, embed, commas } of embeds) {
    const [name, value] = [`${escapeComponent('param', param)}=`, escapeComponent('embed', embed)]
    const index = commas ? pairs.findIndex((pair) => pair.startsWith(name)) : -1
    if (index === -1) pairs.push(name + value)
    else pairs[index] += `,${value}`
  }
  return pairs.join('&')
}

function withEmbedded(own: Entity, relations: readonly Relation[]): Entity {
  const added = relations.flatMap(({ name, kind, via, target }) => {
    const { embed, key = embed } = via as ViaEmbed
    // An absent list is no empty one: the API has not understood the parameter.
    const schema = nullable(kind === 'hasMany' ? list(target().entity) : optional(target().entity))
    return entity({ name, fields: { [name]: schema }, keys: { [name]: key } }).$entity.readable
  })
  const model = { ...own.$entity, readable: [...own.$entity.readable, ...added] }
  return { ...own, ...mappedSchema(decoderOf(model), own.$mapping), $entity: model }
}
