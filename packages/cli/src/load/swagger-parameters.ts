import { isTree, type Tree, treeOf } from './tree.ts'

export type Lose = (topic: string, message: string) => void

const OF_PARAMETER =
  /^(name|in|description|required|deprecated|allowEmptyValue|collectionFormat|x-(?!nullable|enum).*)$/

const STYLES = new Map([
  ['csv', 'form'],
  ['multi', 'form'],
  ['ssv', 'spaceDelimited'],
  ['pipes', 'pipeDelimited'],
])

/** Swagger spells a parameter's schema among its other keys. */
function schemaOf(parameter: Tree): Tree {
  const own = Object.fromEntries(
    Object.entries(parameter).filter(([key]) => !OF_PARAMETER.test(key) && key !== 'schema'),
  )
  const schema = { ...treeOf(parameter.schema), ...own }
  if (schema.type === 'file') return { ...schema, type: 'string', format: 'binary' }
  return isTree(schema.items) && schema.items.type === 'file'
    ? { ...schema, items: schemaOf(schema.items) }
    : schema
}

/** A list is joined by commas unless it says otherwise, whereas OpenAPI 3 repeats its key. */
function styleOf(parameter: Tree, lose: Lose): Tree {
  const { type, items } = schemaOf(parameter)
  if (type !== 'array' || treeOf(items).format === 'binary') return {}
  const format = typeof parameter.collectionFormat === 'string' ? parameter.collectionFormat : 'csv'
  const hasKey = parameter.in === 'query' || parameter.in === 'formData'
  const style = hasKey ? STYLES.get(format) : format === 'csv' ? 'simple' : undefined
  if (style && treeOf(items).type !== 'array') return { style, explode: format === 'multi' }
  lose(
    'parameter',
    `"${String(parameter.name)}" is a list in a form that has no style (${format}), so it is text that you join yourself`,
  )
  return { schema: { type: 'string' } }
}

/** Of any parameter outside the body, or a response's header. */
export function parameterOf(parameter: Tree, lose: Lose): Tree {
  const own = Object.entries(parameter).filter(
    ([key]) => OF_PARAMETER.test(key) && key !== 'collectionFormat',
  )
  return {
    ...Object.fromEntries(own),
    schema: schemaOf(parameter),
    ...(parameter.in !== undefined && styleOf(parameter, lose)),
  }
}

export function bodyOf(
  parameters: readonly Tree[],
  consumes: readonly string[],
  lose: Lose,
): Tree | undefined {
  const body = parameters.find((own) => own.in === 'body')
  const fields = parameters.filter((own) => own.in === 'formData')
  if (!body) return fields.length > 0 ? formOf(fields, consumes, lose) : undefined
  if (fields.length > 0) lose('body', 'it has both a body and form fields, of which only the body is kept')
  const schema = body.schema ?? schemaOf(body)
  const { type, format } = treeOf(schema)
  const fallback = type === 'file' || format === 'binary' ? 'application/octet-stream' : 'application/json'
  const types = (consumes.length > 0 ? consumes : [fallback]).map((own) =>
    own.endsWith('*/*') ? fallback : own,
  )
  return {
    description: body.description,
    required: body.required,
    content: Object.fromEntries(types.map((own) => [own, { schema }])),
  }
}

function formOf(fields: readonly Tree[], consumes: readonly string[], lose: Lose): Tree {
  const parts = fields.map((field) => {
    const { schema = schemaOf(field), ...encoding } = styleOf(field, lose)
    return {
      name: String(field.name),
      schema: treeOf({ ...treeOf(schema), description: field.description }),
      encoding,
    }
  })
  const hasFile = parts.some(
    ({ schema }) => schema.format === 'binary' || treeOf(schema.items).format === 'binary',
  )
  const offered = consumes.filter(
    (own) => /^multipart\/form-data/i.test(own) || (!hasFile && /urlencoded/i.test(own)),
  )
  const types =
    offered.length > 0 ? offered : [hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded']
  const required = fields.filter((field) => field.required === true).map(({ name }) => String(name))
  const media = {
    schema: {
      type: 'object',
      properties: Object.fromEntries(parts.map(({ name, schema }) => [name, schema])),
      required,
    },
    encoding: Object.fromEntries(
      parts.filter(({ encoding }) => encoding.style).map(({ name, encoding }) => [name, encoding]),
    ),
  }
  return { required: required.length > 0, content: Object.fromEntries(types.map((own) => [own, media])) }
}
