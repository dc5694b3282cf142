import { type AnyApi, createClient, type SchemaIssue } from '@restwright/core'
import { Ajv2020 } from 'ajv/dist/2020.js'

// oxlint-disable-next-line typescript/no-explicit-any -- A description may hold anything anywhere.
type Json = any

export interface Examples {
  /** Those that fit their own schemas, by an independent validator. */
  fitting: number
  /** One line for each of those that the definition does not read cleanly. */
  readonly misread: string[]
}

/** OpenAPI 3.0's keywords as JSON Schema has them. */
function asJsonSchema(node: Json, isMap: boolean = false): Json {
  if (typeof node !== 'object' || node === null) return node
  if (Array.isArray(node)) return node.map((item) => asJsonSchema(item))
  const isForeign = (key: string): boolean =>
    /^(examples?|discriminator|\$id|id|\$recursiveAnchor|nullable)$/.test(key) ||
    (/^(exclusiveM|required)/.test(key) && typeof node[key] === 'boolean')
  const entries = Object.keys(node)
    .filter((key) => isMap || !isForeign(key))
    .map((key) => [
      key,
      key === '$ref' && !isMap ? `api${node[key]}` : asJsonSchema(node[key], !isMap && key === 'properties'),
    ])
  const schema = Object.fromEntries(entries)
  return !isMap && (node.nullable === true || node['x-nullable'] === true)
    ? { anyOf: [{ type: 'null' }, schema] }
    : schema
}

function follow(document: Json, node: Json): Json {
  const parts: string[] | undefined = node?.$ref?.split('/').slice(1)
  return parts
    ? follow(
        document,
        parts.reduce((inner, part) => inner?.[part.replaceAll('~1', '/')], document),
      )
    : node
}

/** What a client says of this answer to an operation, whatever its input would have to be. */
async function issuesOf(
  api: AnyApi,
  name: string,
  status: number,
  example: unknown,
): Promise<readonly SchemaIssue[]> {
  const own = api.$api.operations.get(name)!
  const $operation = { ...own, query: undefined, body: undefined, params: undefined, headers: undefined }
  const answer = { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(example) }
  const client = createClient(api, { baseUrl: 'https://api.test', transport: { send: async () => answer } })
  const params = Object.fromEntries(own.template.names.map((param) => [param, 'x']))
  try {
    await client.$send<{ params: object }, unknown>({ $operation }, { params, drift: 'throw' })
    return []
  } catch (error) {
    // An example's link to its next page is on another host than this test's, which is no fault of the schema.
    return (error as { issues?: SchemaIssue[] }).issues ?? []
  }
}

/** Reads each JSON example of a success through the imported definition. */
export async function checkExamples(
  document: Json,
  api: AnyApi,
  operations: readonly Record<'method' | 'path' | 'name', string>[],
): Promise<Examples> {
  const ajv = new Ajv2020({
    strict: false,
    validateFormats: false,
    validateSchema: false,
    unicodeRegExp: false,
    inlineRefs: false,
    logger: false,
  })
  ajv.addSchema({ components: { schemas: asJsonSchema(document.components?.schemas ?? {}, true) } }, 'api')
  const fits = (schema: Json, example: unknown): boolean => {
    try {
      return ajv.validate(asJsonSchema(schema), example)
    } catch {
      return false
    }
  }
  const examples: Examples = { fitting: 0, misread: [] }
  for (const { method, path, name } of operations) {
    const responses =
      follow(document, follow(document, document.paths[path])[method.toLowerCase()]).responses ?? {}
    for (const status of Object.keys(responses).filter((key) => /^20[0-3]$/.test(key))) {
      const {
        schema,
        example,
        examples: named = {},
      } = follow(document, responses[status])?.content?.['application/json'] ?? {}
      const all = [
        example,
        follow(document, schema)?.example,
        ...Object.values(named).map((own) => follow(document, own)?.value),
      ]
      // Some write a reference where the example itself belongs.
      const given = all.filter((value) => value !== undefined && value?.$ref === undefined)
      for (const own of given.filter((value) => schema && fits(schema, value))) {
        examples.fitting++
        const [issue] = await issuesOf(api, name, Number(status), own)
        if (issue) examples.misread.push(`${name}: ${issue.apiPath.join('.')}: ${issue.message}`)
      }
    }
  }
  return examples
}
