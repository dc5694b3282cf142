import { kindOfChild, type Kind } from './kinds.ts'
import { bodyOf, type Lose, parameterOf } from './swagger-parameters.ts'
import {
  isTree,
  keysOf,
  mapValues,
  percentDecoded,
  referenceTo,
  setChild,
  type Tree,
  treeOf,
  valueAt,
} from './tree.ts'

export interface Loss {
  readonly at: string
  readonly topic: string
  readonly message: string
}

const METHOD = /^(get|put|post|delete|options|head|patch|trace)$/i

const listOf = (value: unknown): unknown[] => (value === undefined || value === null ? [] : [value].flat())

/** Swagger 2.0 as OpenAPI 3.0. `url` is where it was fetched from. Schemas keep `x-nullable` and `type: file`. */
export function upgradeSwagger(swagger: Tree, url: URL | undefined): { document: Tree; losses: Loss[] } {
  return new Upgrade(swagger, url).run()
}

/** Swagger cannot say that a value may be null, and servers in Go or Java send null for what is optional. */
function withNulls(definitions: Tree): Tree {
  if (JSON.stringify(definitions).includes('"x-nullable":')) return definitions
  return mapValues(definitions, (schema) => {
    if (!isTree(schema) || !isTree(schema.properties)) return schema
    const properties = mapValues(schema.properties, (property, name) =>
      isTree(property) && !listOf(schema.required).includes(name)
        ? { ...property, 'x-nullable': true }
        : property,
    )
    return { ...schema, properties }
  })
}

class Upgrade {
  readonly #swagger: Tree
  readonly #url: URL | undefined
  readonly #losses: Loss[] = []
  /** A shared response has one form for each list of media types that it is used with. */
  readonly #responses = new Map<string, Tree>()
  readonly #responseNames = new Map<string, string>()

  constructor(swagger: Tree, url: URL | undefined) {
    this.#swagger = swagger
    this.#url = url
  }

  run(): { document: Tree; losses: Loss[] } {
    const {
      swagger: _,
      host: _host,
      basePath: _basePath,
      consumes: _consumes,
      produces: _produces,
      parameters: _parameters,
      responses: _responses,
      schemes,
      definitions,
      securityDefinitions,
      ...rest
    } = this.#swagger
    const paths = mapValues(rest.paths, (item, path) =>
      path.startsWith('x-') ? item : this.#pathItem(item, path),
    )
    const components = {
      ...treeOf(rest.components),
      schemas: { ...treeOf(treeOf(rest.components).schemas), ...withNulls(treeOf(definitions)) },
      responses: Object.fromEntries(this.#responses),
      securitySchemes: mapValues(securityDefinitions, (scheme) => securitySchemeOf(this.#resolved(scheme))),
    }
    const document = {
      openapi: '3.0.3',
      ...rest,
      servers: this.#servers(schemes),
      paths,
      components,
      'x-swagger': {},
    }
    this.#repoint(document, 'other', document['x-swagger'], new Set())
    return { document, losses: this.#losses }
  }

  #servers(schemes: unknown): Tree[] {
    const { host, basePath } = this.#swagger
    const path = typeof basePath === 'string' ? basePath.replace(/^(?!\/|https?:)/, '/') : ''
    if (typeof host !== 'string' || host === '') return path ? [{ url: path }] : []
    if (host.includes('://')) return [{ url: host.replace(/\/$/, '') + path }]
    const offered = ['https', 'http'].filter((scheme) => listOf(schemes).includes(scheme))
    const own = this.#url?.host === host ? this.#url.protocol.slice(0, -1) : 'https'
    // The scheme that the description itself came by is known to work.
    const ordered =
      offered.length > 0 ? offered.toSorted((a, b) => Number(b === own) - Number(a === own)) : [own]
    return ordered.map((scheme) => ({ url: `${scheme}://${host.replace(/\/$/, '')}${path}` }))
  }

  #resolved(value: unknown, lose?: Lose): Tree {
    let node = treeOf(value)
    for (const seen = new Set<Tree>(); typeof node.$ref === 'string' && !seen.has(node);) {
      seen.add(node)
      const target = valueAt(this.#swagger, node.$ref)
      if (target === undefined) lose?.('reference', `"${node.$ref}" points to nothing`)
      node = treeOf(target)
    }
    return node
  }

  #pathItem(value: unknown, path: string): Tree {
    const { parameters, $ref: _, ...item } = { ...this.#resolved(value), ...treeOf(value) }
    return mapValues(item, (own, key) =>
      METHOD.test(key)
        ? this.#operation(this.#resolved(own), parameters, `${key.toUpperCase()} ${path}`)
        : own,
    )
  }

  #operation(operation: Tree, shared: unknown, at: string): Tree {
    const {
      consumes = this.#swagger.consumes,
      produces = this.#swagger.produces,
      schemes,
      parameters,
      responses,
      ...rest
    } = operation
    const lose: Lose = (topic, message) => void this.#losses.push({ at, topic, message })
    const declared = [...listOf(shared), ...listOf(parameters)]
      .map((own) => this.#resolved(own, lose))
      .filter((own) => own.in !== undefined)
    const all = [
      ...new Map(
        declared.map((own) => [own.in === 'body' ? '' : JSON.stringify([own.in, own.name]), own]),
      ).values(),
    ]
    const servers = this.#servers(schemes ?? this.#swagger.schemes)
    const hasOwnServer =
      schemes !== undefined &&
      !servers.some(({ url }) => url === this.#servers(this.#swagger.schemes)[0]?.url)
    return {
      ...rest,
      ...(hasOwnServer && { servers }),
      parameters: all
        .filter((own) => own.in !== 'body' && own.in !== 'formData')
        .map((own) => parameterOf(own, lose)),
      requestBody: bodyOf(all, listOf(consumes).map(String), lose),
      responses: mapValues(responses, (response, status) =>
        status.startsWith('x-')
          ? response
          : this.#response(response, status === '204' ? [] : listOf(produces).map(String), lose),
      ),
    }
  }

  #response(value: unknown, produces: readonly string[], lose: Lose): Tree {
    const { $ref } = treeOf(value)
    if (typeof $ref !== 'string') return this.#ownResponse(treeOf(value), produces, lose)
    // Some generators point straight at the schema.
    if ($ref.startsWith('#/definitions/')) return this.#ownResponse({ schema: { $ref } }, produces, lose)
    const use = JSON.stringify([$ref, produces])
    let name = this.#responseNames.get(use)
    if (name === undefined) {
      name = keysOf(percentDecoded($ref)).at(-1) ?? 'response'
      if (this.#responses.has(name)) name = `${name}_${this.#responses.size}`
      this.#responseNames.set(use, name)
      this.#responses.set(name, this.#ownResponse(this.#resolved(value, lose), produces, lose))
    }
    return { $ref: referenceTo(['components', 'responses', name]) }
  }

  #ownResponse({ schema, examples, headers, ...rest }: Tree, produces: readonly string[], lose: Lose): Tree {
    const { type, format } = this.#resolved(schema)
    const isFile = type === 'file' || format === 'binary'
    const fitting = isFile ? produces.filter((own) => !/json|\*/.test(own)) : produces
    const types = fitting.length > 0 ? fitting : [isFile ? 'application/octet-stream' : 'application/json']
    // With no schema there is no body, unless an example shows one, or the operation produces only files or text.
    const hasBody = schema !== undefined || !types.some((own) => /json|\*/.test(own))
    const given = hasBody ? types : types.filter((own) => own in treeOf(examples))
    const content = Object.fromEntries(given.map((own) => [own, { schema, example: treeOf(examples)[own] }]))
    return {
      ...rest,
      ...(headers !== undefined && {
        headers: mapValues(headers, (header) => parameterOf(this.#resolved(header), lose)),
      }),
      ...(given.length > 0 && { content }),
    }
  }

  /** A schema that is referred to where it lies, inside a response or a parameter, is kept in `moved`. */
  #repoint(value: unknown, kind: Kind, moved: Tree, seen: Set<unknown>): void {
    if (typeof value !== 'object' || value === null || kind === 'data' || seen.has(value)) return
    seen.add(value)
    if (kind === 'schema' && isTree(value)) {
      const { $ref, discriminator } = value
      if (typeof discriminator === 'string') value.discriminator = { propertyName: discriminator }
      if (typeof $ref === 'string' && $ref.startsWith('#/definitions/'))
        value.$ref = $ref.replace('definitions', 'components/schemas')
      else if (typeof $ref === 'string' && !$ref.startsWith('#/components/')) {
        const found = valueAt(this.#swagger, $ref)
        const target = /^#\/(responses|parameters)\/[^/]+$/.test($ref)
          ? (treeOf(found).schema ?? found)
          : found
        const name = keysOf(percentDecoded($ref)).join(' ')
        if (target !== undefined) {
          setChild(moved, name, target)
          value.$ref = referenceTo(['x-swagger', name])
          this.#repoint(target, 'schema', moved, seen)
        }
      }
    }
    for (const [key, child] of Object.entries(value))
      this.#repoint(child, kindOfChild(kind, key, Array.isArray(value)), moved, seen)
  }
}

const FLOWS = new Map([
  ['application', 'clientCredentials'],
  ['accessCode', 'authorizationCode'],
])

function securitySchemeOf({ flow, authorizationUrl, tokenUrl, scopes, ...scheme }: Tree): Tree {
  if (scheme.type === 'basic') return { ...scheme, type: 'http', scheme: 'basic' }
  if (scheme.type !== 'oauth2') return scheme
  return {
    ...scheme,
    flows: { [FLOWS.get(String(flow)) ?? String(flow)]: { authorizationUrl, tokenUrl, scopes } },
  }
}
