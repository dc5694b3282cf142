import { array, braces, type Entry, importOf, indent, jsDoc, literal, object, quote } from '../code/text.ts'
import type { Namespace } from '../infer/layout.ts'
import type { Security } from '../operations/security.ts'
import type { Scheme } from './schemes.ts'
import type { Scope } from './scope.ts'

export interface Index {
  readonly name: string
  readonly title: string | undefined
  readonly namespaces: readonly Namespace[]
  readonly hasSchemas: boolean
  readonly servers: readonly string[]
  /** The other servers that some operations have, by their name. */
  readonly bases: ReadonlyMap<string, string>
  readonly schemes: readonly Scheme[]
  readonly usualSecurity: Security
  /** A response with `false` under this key is a failure. */
  readonly failureFlag: string | undefined
}

export function printIndex(scope: Scope, index: Index): string {
  const { extension, strict } = scope.options
  const { namespaces } = index
  const types = braces(
    namespaces.map(({ name, binding }) => `${name}: typeof ${binding}`),
    ';',
  )
  const definition = object([
    ['name', quote(index.name)],
    ['drift', !strict && "'report'"],
    ['defaults', 'false'],
    ['queryStyle', "{ nulls: 'omit' }"],
    ['isFailure', index.failureFlag !== undefined && printFailureTest(index.failureFlag)],
    ['endpoints', object(namespaces.map(({ name, binding }): Entry => [name, binding]))],
  ])
  const parts = [
    index.hasSchemas ? `export * from ${quote(`./schemas${extension}`)}\n` : '',
    `export interface ApiDefinition extends ${scope.type('Api')}<{}, ${types}> {}\n`,
    `${jsDoc(index.title)}export const api: ApiDefinition = ${scope.call('defineApi', definition)}\n`,
    `export const servers = ${array(index.servers.map(quote))} as const\n`,
    ...printFactory(scope, index),
  ]
  const own = namespaces.map(({ binding }) => importOf([binding], `./${binding}${extension}`)).join('')
  return `${scope.imports()}${own}\n${parts.filter(Boolean).join('\n')}`
}

function printFailureTest(flag: string): string {
  const body = [
    "if (!response.mediaType.endsWith('json') || response.size === 0) return undefined",
    'const body = response.json() as Record<string, unknown> | null',
    `return body?.[${quote(flag)}] === false || undefined`,
  ]
  return `(response) => {\n${indent(body.join('\n'))}\n}`
}

/** Whether the first server is a whole URL, which can serve as the default. */
export function hasDefaultServer({ servers }: Pick<Index, 'servers'>): boolean {
  return /^https?:\/\/[^{}]+$/.test(servers[0] ?? '')
}

function printFactory(scope: Scope, index: Index): string[] {
  const { schemes, bases, servers, usualSecurity } = index
  const hasDefault = hasDefaultServer(index)
  const ending = servers[0] ? `It ends as the description's does: ${servers[0]}` : undefined
  const members = [
    hasDefault ? `${jsDoc(`Default: ${servers[0]}`)}baseUrl?: string` : `${jsDoc(ending)}baseUrl: string`,
    ...(schemes.length > 0
      ? [
          '/** Each operation is sent those that it needs. For anything else, pass `auth`. */\ncredentials?: Credentials',
        ]
      : []),
  ]
  const options = [
    '...options',
    hasDefault && 'baseUrl: options.baseUrl ?? servers[0]',
    bases.size > 0 &&
      `baseUrls: ${braces([...[...bases].map(([name, url]) => `${name}: ${literal(url)}`), '...options.baseUrls'], ',')}`,
    schemes.length > 0 &&
      `auth: options.auth ?? ${scope.call('schemeAuth', 'schemes', usualSecurity.length > 0 ? literal(usualSecurity) : undefined)}`,
  ].filter((line) => line !== false)
  const given = schemes.map(({ name, make }): Entry => [
    name,
    `credentials.${name} ? ${make(`credentials.${name}`)} : undefined`,
  ])
  const body = [
    ...(schemes.length > 0 ? [`const schemes = ${object(given)}`] : []),
    `return ${scope.call('createClient', 'api', options.length > 1 ? braces(options, ',') : 'options')}`,
  ]
  const parameter = `${schemes.length > 0 ? '{ credentials = {}, ...options }' : 'options'}: ApiClientOptions${hasDefault ? ' = {}' : ''}`
  const credentials = schemes.map(
    ({ name, description, type }) => `${jsDoc(description)}${name}?: ${type} | undefined`,
  )
  return [
    schemes.length > 0 ? `export interface Credentials ${braces(credentials, ';')}\n` : '',
    `export interface ApiClientOptions extends Omit<${scope.type('ClientOptions')}<ApiDefinition>, 'baseUrl'> ${braces(members, ';')}\n`,
    `export function createApiClient(${parameter}): ${scope.type('Client')}<ApiDefinition> {\n${indent(body.join('\n'))}\n}\n`,
  ]
}
