/**
 * What a value of a description is. A kind with `[]` is a map or list of that kind, whose keys are names and not
 * keywords. `data` is an example or the like, in which a `$ref` means nothing.
 */
export type Kind = Single | `${Single}[]` | 'data'

type Single = 'schema' | 'parameter' | 'response' | 'requestBody' | 'example' | 'components' | 'other'

const each = (kind: Kind, keys: string): [string, Kind][] => keys.split(' ').map((key) => [key, kind])

const IN_SCHEMA = new Map([
  ...each(
    'schema[]',
    'properties patternProperties dependentSchemas definitions $defs allOf anyOf oneOf prefixItems',
  ),
  ...each(
    'schema',
    'items additionalItems additionalProperties unevaluatedProperties unevaluatedItems propertyNames',
  ),
  ...each('schema', 'not if then else contains contentSchema'),
  ...each('other', 'description'),
])

const ELSEWHERE = new Map([
  ...each('schema', 'schema itemSchema items'),
  ...each('schema[]', 'schemas definitions'),
  ...each('parameter[]', 'parameters'),
  ...each('response[]', 'responses'),
  ...each('requestBody', 'requestBody'),
  ...each('requestBody[]', 'requestBodies'),
  ...each('example[]', 'examples'),
  ...each('components', 'components'),
  ...each('other[]', 'headers content encoding securitySchemes securityDefinitions pathItems'),
  ...each('data', 'example default enum links security'),
])

export function kindOfChild(parent: Kind, key: string, isInList: boolean): Kind {
  if (parent.endsWith('[]')) return parent.slice(0, -2) as Kind
  if (isInList) return parent
  if (parent === 'schema') return IN_SCHEMA.get(key) ?? 'data'
  return parent === 'example' || key.startsWith('x-') ? 'data' : (ELSEWHERE.get(key) ?? 'other')
}

/** Where the values that keep a name are declared. Any other takes the place of its reference. */
export function sectionsOf(isSwagger: boolean): ReadonlyMap<Kind, readonly string[]> {
  return new Map<Kind, string[]>(
    isSwagger
      ? [
          ['schema', ['definitions']],
          ['parameter', ['parameters']],
          ['response', ['responses']],
        ]
      : [
          ['schema', ['components', 'schemas']],
          ['parameter', ['components', 'parameters']],
          ['response', ['components', 'responses']],
          ['requestBody', ['components', 'requestBodies']],
        ],
  )
}
