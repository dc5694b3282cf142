import type { EntityField } from '../../../entity/model.ts'
import { DefinitionError } from '../../../errors/errors.ts'
import type { Operator } from '../../../model/input/criteria.ts'
import { condition, type Test } from './conditions.ts'

const OPERATORS = new Map<string | undefined, Operator>(
  Object.entries({
    eq: 'eq',
    ne: 'ne',
    gt: 'gt',
    ge: 'gte',
    lt: 'lt',
    le: 'lte',
    contains: 'contains',
    startswith: 'startsWith',
    endswith: 'endsWith',
  } as const),
)

/** Reads the part of `$filter` that `odataDialect` writes: comparisons, text functions, `and`, `or` and brackets. */
export function odataFilter(text: string, fieldAt: (key: string) => EntityField): Test {
  const tokens: string[] = text.match(/'(?:[^']|'')*'|[(),]|[^\s(),]+/g) ?? []
  const unreadable = (): DefinitionError => new DefinitionError('fakeBackend cannot read this $filter')
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined

  function comparison(property = '', word?: string, literal?: string): Test {
    const operator = OPERATORS.get(word)
    if (!operator || literal === undefined) throw unreadable()
    const operand = literal.startsWith("'") ? literal.slice(1, -1).replaceAll("''", "'") : literal
    return condition(fieldAt(property.replaceAll('/', '.')), operator, [literal === 'null' ? null : operand])
  }

  function term(): Test {
    if (take('(')) {
      const inner = anyOf()
      if (!take(')')) throw unreadable()
      return inner
    }
    if (tokens[1] !== '(') return comparison(...tokens.splice(0, 3))
    const [name, , property, , literal, end] = tokens.splice(0, 6)
    if (end !== ')') throw unreadable()
    return comparison(property, name, literal)
  }

  function joined(word: string, part: () => Test, method: 'some' | 'every'): Test {
    const tests = [part()]
    while (take(word)) tests.push(part())
    return (row) => tests[method]((test) => test(row))
  }

  const anyOf = (): Test => joined('or', () => joined('and', term, 'every'), 'some')
  const whole = anyOf()
  if (tokens.length > 0) throw unreadable()
  return whole
}
