import { describe, expect, it } from 'vitest'
import { pagination } from '../../src/config/pagination.ts'
import { generate } from '../../src/generate/generate.ts'
import {
  arrayOf,
  imported,
  inQuery,
  integer,
  json,
  objectOf,
  reads,
  text,
  typeErrors,
  writes,
} from './support.ts'

const items = arrayOf(objectOf({ id: text }))
const all = ['a', 'b', 'c'].map((id) => ({ id }))
const limit = inQuery('limit', integer)
const optional = (properties: object) => objectOf(properties, { required: [] })
const described = (parameter: object, description: string) => ({ ...parameter, description })
const get = (parameters: object[], schema: object, more = {}) => ({
  get: reads(schema, { parameters, ...more }),
})
const post = (body: object, schema: object, more = {}) => ({ post: writes(body, schema, more) })

function describing(item: object, operationId = 'find') {
  const operations = Object.entries(item).map(([method, own]) => [method, { operationId, ...own }])
  return { openapi: '3.1.0', paths: { '/things': Object.fromEntries(operations) } }
}

function guessOf(description: Record<string, unknown>) {
  const { message } = generate(description).report.guesses.find(({ topic }) => topic === 'pagination') ?? {}
  const [, style, options] = /^paginate\.(\w+)\((.*)\)$/.exec(message ?? '') ?? []
  return style && { style, ...JSON.parse(options!) }
}

const inBody = post(
  optional({ owner: text, NextToken: text, MaxResults: integer }),
  optional({ Things: items, NextToken: text }),
  {
    parameters: [inQuery('NextToken')],
  },
)
const withVersion = get(
  [inQuery('continue'), inQuery('resourceVersion'), inQuery('resourceVersionMatch')],
  objectOf({ items, metadata: optional({ continue: text }) }),
)

describe('the importer recognises', () => {
  it.each<[string, object, object]>([
    ['a page with no first number', get([inQuery('page', integer)], items), { style: 'page', page: 'page' }],
    [
      'a required page',
      get([{ ...inQuery('page', integer), required: true }], items),
      { style: 'page', page: 'page', firstPage: 0 },
    ],
    [
      'numbers typed as strings',
      get([inQuery('offset'), inQuery('limit')], items),
      { style: 'offset', offset: 'offset', limit: 'limit' },
    ],
    [
      'an offset with no limit',
      get([inQuery('skip', integer)], items),
      { style: 'offset', offset: 'skip', limit: false, firstOffset: 0 },
    ],
    [
      'an index from 1',
      get(
        [
          described(inQuery('startIndex', integer), 'The 1-based index of the first result'),
          inQuery('count', integer),
        ],
        items,
      ),
      { style: 'offset', offset: 'startIndex', limit: 'count', firstOffset: 1 },
    ],
    [
      'a response that is not described',
      get([inQuery('page', integer)], {}),
      { style: 'page', page: 'page' },
    ],
    [
      'a nested list',
      get(
        [inQuery('cursor')],
        objectOf({ payload: objectOf({ things: items, next_cursor: text, took: integer }) }),
      ),
      { style: 'cursor', items: 'payload.things', cursor: 'cursor', next: 'payload.next_cursor' },
    ],
    [
      'the list that the path names',
      get([inQuery('pageToken')], objectOf({ things: items, owners: items, nextPageToken: text })),
      { style: 'cursor', items: 'things', cursor: 'pageToken', next: 'nextPageToken' },
    ],
    [
      'a cursor in headers',
      {
        get: {
          parameters: [{ name: 'X-Next-Token', in: 'header', schema: text }],
          responses: { 200: { ...json(items), headers: { 'X-Next-Token': {} } } },
        },
      },
      { style: 'cursor', cursor: 'X-Next-Token', next: { header: 'x-next-token' }, in: 'header' },
    ],
    [
      'a cursor in a body',
      inBody,
      {
        style: 'cursor',
        items: 'Things',
        cursor: 'NextToken',
        next: 'NextToken',
        size: 'MaxResults',
        in: 'body',
      },
    ],
    [
      'an offset in an object of a body',
      post(objectOf({ paging: objectOf({ offset: integer, limit: integer }) }), items),
      { style: 'offset', offset: 'paging.offset', limit: 'paging.limit', defaultSize: 20, in: 'body' },
    ],
    [
      'a cursor under "next"',
      get([inQuery('after')], objectOf({ items, paging: optional({ next: optional({ after: text }) }) })),
      { style: 'cursor', items: 'items', cursor: 'after', next: 'paging.next.after' },
    ],
    [
      'the next cursor beside one that repeats the request',
      get(
        [inQuery('continuationToken')],
        objectOf({ items, continuationToken: text, nextContinuationToken: text }),
      ),
      { style: 'cursor', items: 'items', cursor: 'continuationToken', next: 'nextContinuationToken' },
    ],
    [
      'a cursor of the response before the id of an item',
      get([inQuery('after')], objectOf({ items, after: text, has_more: { type: 'boolean' } })),
      { style: 'cursor', items: 'items', cursor: 'after', next: 'after', hasMore: 'has_more' },
    ],
    [
      'the total beside a cursor',
      get([inQuery('cursor')], objectOf({ items, next_cursor: text, total: integer })),
      { style: 'cursor', items: 'items', cursor: 'cursor', next: 'next_cursor', total: 'total' },
    ],
    [
      'an offset that is a cursor',
      get([inQuery('offset')], objectOf({ items, offset: text })),
      { style: 'cursor', items: 'items', cursor: 'offset', next: 'offset' },
    ],
    [
      'an offset beside a marker',
      get([inQuery('offset', integer), inQuery('marker'), limit], objectOf({ items, next_marker: text })),
      { style: 'offset', items: 'items', offset: 'offset', limit: 'limit' },
    ],
    [
      'a cursor of any name',
      get([inQuery('start_name')], objectOf({ items, next_start_name: text })),
      { style: 'cursor', items: 'items', cursor: 'start_name', next: 'next_start_name' },
    ],
    [
      'a cursor that is an object',
      post(
        optional({ ExclusiveStartKey: optional({ id: text }) }),
        optional({ items, LastEvaluatedKey: optional({ id: text }) }),
      ),
      { style: 'cursor', items: 'items', cursor: 'ExclusiveStartKey', next: 'LastEvaluatedKey', in: 'body' },
    ],
    [
      'an object of paging values in the query',
      get([{ ...inQuery('page', optional({ number: integer, size: integer })), style: 'deepObject' }], items),
      { style: 'page', page: 'page[number]', size: 'page[size]' },
    ],
    [
      'that the last of pages from 0 is not their count',
      get([inQuery('page', { ...integer, default: 0 })], objectOf({ items, last_page: integer })),
      { style: 'page', items: 'items', page: 'page', firstPage: 0 },
    ],
    [
      'x-ms-pageable',
      get([], objectOf({ value: items }), { 'x-ms-pageable': { nextLinkName: 'more' } }),
      { style: 'link', items: 'value', next: 'more' },
    ],
    [
      'parameters that a continue token replaces',
      withVersion,
      {
        style: 'cursor',
        items: 'items',
        cursor: 'continue',
        next: 'metadata.continue',
        firstOnly: ['resourceVersion', 'resourceVersionMatch'],
      },
    ],
  ])('%s, and writes the same code when the guess is given back', (_, item, expected) => {
    const description = describing(item)
    const guess = guessOf(description)
    expect(guess).toEqual({ ...expected, confirm: true })
    pagination(guess, 'pagination')
    const again = generate(description, { operations: { find: { pagination: guess } } })
    expect(again.files).toEqual(generate(description).files)
  })
})

it.each<[string, object]>([
  ['an offset that is a time', get([described(inQuery('offset', integer), 'A timestamp'), limit], items)],
  ['an offset that is a token', get([described(inQuery('offset'), 'An offset token'), limit], items)],
  ['a field that only starts with "next"', get([inQuery('run')], objectOf({ items, next_run: text }))],
  ['a range', get([inQuery('start', integer), inQuery('end', integer), limit], items)],
  ['an item that has a list', get([inQuery('page', integer)], objectOf({ id: text, tags: items }))],
  [
    'a cursor that repeats the request',
    get([inQuery('cursor')], objectOf({ items, cursor: described(text, 'The current cursor') })),
  ],
])('does not guess for %s', (_, item) => {
  expect(guessOf(describing(item))).toBeUndefined()
})

it('pages a POST only where its name says that it reads', () => {
  const names = [
    'listImportJobs',
    'things_search',
    'createThings',
    'getOrCreateThings',
    'listAdd',
    'deleteByQuery',
    'things',
  ]
  expect(names.filter((name) => guessOf(describing(inBody, name)))).toEqual([
    'listImportJobs',
    'things_search',
  ])
})

it('sends the cursor in the body, beside what the caller gives', async () => {
  let count = 0
  const { client, requests, dir } = await imported(describing(inBody), {}, () =>
    count++ % 2 === 0 ? { Things: all.slice(0, 2), NextToken: 't' } : { Things: all.slice(2) },
  )
  expect([
    await client.things.find.all({ body: { owner: 'me' }, pageSize: 2 }),
    await client.things.find.all(),
  ]).toEqual([all, all])
  expect(requests.map((request) => [request.line, JSON.parse(request.text)])).toEqual([
    ['POST /things', { owner: 'me', MaxResults: 2 }],
    ['POST /things', { owner: 'me', MaxResults: 2, NextToken: 't' }],
    ['POST /things', {}],
    ['POST /things', { NextToken: 't' }],
  ])
  expect(await typeErrors(dir)).toBe('')
}, 60_000)

it('does not send resourceVersion with continue', async () => {
  const { client, lines } = await imported(describing(withVersion), {}, ({ searchParams }) =>
    searchParams.has('continue')
      ? { items: all.slice(2), metadata: {} }
      : { items: all.slice(0, 2), metadata: { continue: 'c' } },
  )
  expect(
    await client.things.find.all({ query: { resourceVersion: '7', resourceVersionMatch: 'Exact' } }),
  ).toEqual(all)
  expect(lines()).toEqual([
    'GET /things?resourceVersion=7&resourceVersionMatch=Exact',
    'GET /things?continue=c',
  ])
})
