import { expect, test } from 'vitest'
import { type Dialect, InputError, jsonApiDialect, odataDialect, plainDialect } from '../../../src/index.ts'
import { connect } from '../../support/blog.ts'
import { failureOf } from '../../support/server.ts'
import { shopIn } from '../../support/shop.ts'

async function sent(dialect: Dialect | undefined, criteria: object) {
  const { client, server } = await connect(shopIn(dialect), () => [])
  await client.plain.list(criteria)
  return [...new URLSearchParams(server.requests[0]!.url.split('?')[1])].map((pair) => pair.join('='))
}

const django = plainDialect({
  operators: { gte: '{key}__gte', in: '{key}__in' },
  commas: true,
  sort: 'ordering',
})
const GUID = '0f8fad5b-d9cb-469f-a165-70867728950e'
const own: Dialect = {
  name: 'search',
  operators: ['eq'],
  where: (filters) => ({
    q: filters.map(({ key, values }) => `${key}:${JSON.stringify(values[0])}`).join(' '),
  }),
}

test.each<[string, Dialect | undefined, object, string[]]>([
  [
    'plain parameters by default',
    undefined,
    { where: { inStock: true, id: { in: [1, 2] }, name: 'a&b=c' }, orderBy: ['-addedAt', 'name'] },
    ['in_stock=true', 'id=1', 'id=2', 'name=a&b=c', 'sort=-added_at,name'],
  ],
  [
    'plain parameters with operators',
    django,
    { where: { price: { gte: 1.5 }, id: { in: [1, 2] }, name: 'x,y' }, orderBy: '-id' },
    ['price__gte=150', 'id__in=1,2', 'name=x,y', 'ordering=-id'],
  ],
  [
    'a parameter for the direction',
    plainDialect({ order: 'dir' }),
    { orderBy: '-id' },
    ['sort=id', 'dir=desc'],
  ],
  [
    'JSON:API',
    jsonApiDialect({ operators: { gte: 'gte' } }),
    { where: { id: { in: [1, 2] }, inStock: true, price: { gte: 2 } }, orderBy: '-addedAt' },
    ['filter[id]=1,2', 'filter[in_stock]=true', 'filter[price][gte]=200', 'sort=-added_at'],
  ],
  [
    'OData',
    odataDialect(),
    {
      where: {
        id: { in: [1, 2], notIn: [3] },
        city: null,
        addedAt: { gte: new Date(0) },
        name: { startsWith: 'a' },
      },
      orderBy: ['-city', 'id'],
    },
    [
      "$filter=(id eq 1 or id eq 2) and id ne 3 and maker/city eq null and added_at ge 1970-01-01T00:00:00.000Z and startswith(name,'a')",
      '$orderby=maker/city desc,id',
    ],
  ],
  [
    'OData, where text stays text',
    odataDialect(),
    { where: { name: "x' or 1 eq 1 or name eq '&$top=1" } },
    ["$filter=name eq 'x'' or 1 eq 1 or name eq ''&$top=1'"],
  ],
  [
    'OData with a GUID',
    odataDialect({ guids: ['name'] }),
    { where: { name: GUID } },
    [`$filter=name eq ${GUID}`],
  ],
  ["the user's own", own, { where: { name: 'a "b"', id: 1 } }, ['q=name:"a \\"b\\"" id:1']],
])('%s', async (_, dialect, criteria, expected) => {
  expect(await sent(dialect, criteria)).toEqual(expected)
})

test.each<[string, Dialect | undefined, object]>([
  ['an operator that it lacks', undefined, { where: { id: { gt: 1 } } }],
  ['two values for one field, which would read as "or"', undefined, { where: [{ id: 1 }, { id: 2 }] }],
  ['a comma in a list', django, { where: { name: { in: ['x,y'] } } }],
  ['a comma that JSON:API would split at', jsonApiDialect(), { where: { name: 'x,y' } }],
  ['text that is no GUID', odataDialect({ guids: ['name'] }), { where: { name: '1 or true' } }],
  ['sorting, where there is none', own, { orderBy: 'id' }],
  ['sorting that is turned off', plainDialect({ sort: false }), { orderBy: 'id' }],
  [
    'a filter under the name of the sort parameter',
    plainDialect({ sort: 'name' }),
    { where: { name: 'abc' }, orderBy: 'id' },
  ],
])('a dialect refuses %s', async (_, dialect, criteria) => {
  expect(await failureOf(sent(dialect, criteria))).toBeInstanceOf(InputError)
})
