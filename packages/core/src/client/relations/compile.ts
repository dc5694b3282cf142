import type { ApiResource } from '../../definition/api/handles.ts'
import { templateOf } from '../../definition/routes/check-route.ts'
import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import { builtIn, type Relation, type ResourceModel } from '../../model/api-model.ts'
import { fillOrWiden } from '../../model/drops.ts'
import { isCountEndpoint } from '../../model/pagination.ts'
import { isEmbed, type RelationKind, type Via, type ViaUrl } from '../../model/relations.ts'
import { parseTemplate } from '../../paths/path-template.ts'
import { isObject } from '../../util/data/objects.ts'

interface Declaration {
  readonly kind: RelationKind
  readonly target: string | ApiResource
  readonly via: Via
  readonly options: { optional?: boolean }
  readonly source: ResourceModel
  readonly name: string
  readonly resources: Readonly<Record<string, ResourceModel>>
}

/** `{id}` in a relation's path. Under its own name, `allow` would take it for the id of the target. */
export const PARENT_ID = 'parentId'

/** Checks a relation, and works out the operation behind it. */
export function compileRelation(declaration: Declaration): Relation {
  const { kind, via, options, source, name, resources } = declaration
  const place = `${source.api}: relations.${source.name}.${name}`
  const given = declaration.target
  const target =
    typeof given === 'string'
      ? Object.hasOwn(resources, given)
        ? resources[given]
        : undefined
      : given?.$model
  assertDefinition(
    target,
    place,
    `the target must be one of ${Object.keys(resources).join(', ')}, or another API's resource`,
  )
  const { readable, computed } = source.entity.$entity
  const taken = readable.some((field) => field.name === name) || computed.some(([other]) => other === name)
  assertDefinition(!taken, place, 'the entity has a field of this name')
  assertKnownKeys(options, ['optional'], place)
  assertVia(declaration, target, place)

  const path = typeof via === 'object' && 'path' in via ? via.path : undefined
  const byKey = typeof via === 'string'
  const listed = kind === 'hasMany' || (byKey && (kind === 'hasOne' || target.config.byIds !== undefined))
  const needed = listed ? 'list' : 'get'
  let operation = builtIn(target, needed)
  assertDefinition(operation, place, `it needs ${target.name}.${needed}, which that resource does not offer`)

  const reads = [builtIn(target, 'list'), builtIn(target, 'get')].flatMap((read) => read?.template ?? [])
  const collection = parseTemplate(target.config.path.replace(/\/?(\?.*)?$/, ''))
  const homes = [collection, parseTemplate(`${collection.source}/{id}`), ...reads]
  const paths = [...new Set(homes.map((template) => fillOrWiden(template, undefined)))]
  if (path !== undefined) {
    const template = templateOf(path, place)
    const names = template.names.map((param) => (param === 'id' ? PARENT_ID : param))
    operation = { ...operation, template: { ...template, names }, dependsOn: [...paths] }
    paths.push(fillOrWiden(template, undefined))
  }
  // A query that is the API's own, in a URL or for many ids, is not the one that the list declares.
  const { byIds } = target.config
  const byParam = kind === 'belongsTo' && typeof byIds === 'object' && byIds.param !== undefined
  if (!byKey || byParam) operation = { ...operation, query: undefined }
  // A count endpoint counts the whole collection, and not what is at the relation's own path.
  const { pagination } = operation
  if (path !== undefined && isCountEndpoint(pagination?.total))
    operation = { ...operation, pagination: { ...pagination, total: undefined } }
  const optional = options.optional === true
  return { name, kind, via, optional, source: () => source, target: () => target, operation, paths }
}

function assertVia({ kind, via, source }: Declaration, target: ResourceModel, place: string): void {
  const assertField = (resource: ResourceModel, name: string): void => {
    const { readable, computed } = resource.entity.$entity
    const own = resource === source && name !== via && computed.some(([other]) => other === name)
    const found = own || readable.some((field) => field.name === name)
    assertDefinition(found, place, `"${name}" is not a field that the API gives for ${resource.name}`)
  }
  if (typeof via === 'string') {
    const [holder, other] = kind === 'belongsTo' ? [source, target] : [target, source]
    assertField(holder, via)
    return assertField(other, other.entity.$entity.id)
  }
  assertDefinition(isObject(via), place, 'expected the name of a key, { path }, { url } or { embed, param }')
  const assertText = (option: string, value: unknown): void =>
    assertDefinition(typeof value === 'string' && value !== '', place, `"${option}" must be text`)
  if (isEmbed(via)) {
    assertKnownKeys(via, ['embed', 'param', 'key', 'commas', 'format'], place)
    assertText('embed', via.embed)
    assertText('param', via.param)
    assertText('key', via.key ?? via.embed)
    return assertDefinition(target.api === source.api, place, 'a resource of another API cannot be embedded')
  }
  assertKnownKeys(via, ['path', 'url'], place)
  const { url, path } = via as Partial<ViaUrl>
  if (url !== undefined) return assertField(source, url)
  assertText('path', path)
  const params = parseTemplate(source.config.path).names
  for (const name of templateOf(path!, place).names) {
    if (!params.includes(name)) assertField(source, name === 'id' ? source.entity.$entity.id : name)
  }
}
